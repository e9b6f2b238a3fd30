import { css } from 'lit';

export const drawerStyles = css`
  dialog[data-dock] {
    --_side: 100%;
    min-width: 0;
    max-width: none;
    max-height: none;
    margin: 0;
    padding: env(safe-area-inset-top) env(safe-area-inset-right) env(safe-area-inset-bottom)
      env(safe-area-inset-left);
    border-width: 0;
    border-radius: 0;
  }

  dialog[data-dock]:dir(rtl) {
    --_side: -100%;
  }

  dialog[data-dock]::before {
    width: 0;
  }

  dialog:is([data-dock='start'], [data-dock='end']) {
    width: min(var(--wx-dialog-width, 24rem), 100% - 32px);
    height: 100%;
  }

  dialog[data-dock='start'] {
    --_away: calc(var(--_side) * -1);
    margin-inline-end: auto;
    border-inline-end-width: 1px;
  }

  dialog[data-dock='end'] {
    --_away: var(--_side);
    margin-inline-start: auto;
    border-inline-start-width: 1px;
  }

  dialog:is([data-dock='top'], [data-dock='bottom']) {
    width: 100%;
    max-height: calc(100% - 32px);
  }

  dialog[data-dock='top'] {
    --_away: 0 -100%;
    margin-bottom: auto;
    border-bottom-width: 1px;
    border-radius: 0 0 var(--_radius) var(--_radius);
  }

  dialog[data-dock='bottom'] {
    --_away: 0 100%;
    margin-top: auto;
    padding-top: 0;
    border-top-width: 1px;
    border-radius: var(--_radius) var(--_radius) 0 0;
  }

  dialog[data-dock='full'] {
    --_away: 0 100%;
    width: 100%;
    height: 100%;
  }

  [data-dock]:not([data-dock='bottom']) [part='title-bar'] {
    border-radius: 0;
  }

  @media (prefers-reduced-motion: no-preference) {
    dialog[data-dock][open],
    .down dialog[data-dock] {
      animation: slide var(--wx-dialog-duration, 0.24s) ease-out;
    }

    .modal[data-dock]:not([open]) {
      opacity: 1;
      translate: var(--_away);
      transition-property: translate, display, overlay;
    }
  }

  @keyframes slide {
    from {
      translate: var(--_away);
    }
  }
`;
