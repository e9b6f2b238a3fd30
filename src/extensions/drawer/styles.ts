import { css } from 'lit';

export const drawerStyles = css`
  dialog[data-dock] {
    /* The default width of modal dialogs is not meant for drawers. */
    --_width: var(--wx-dialog-width);
    --_top: initial;
    --_forward: 1;
    --_side: calc(var(--_forward) * 100%);
    --_enter: slide-in;
    --_exit: slide-out;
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
    --_forward: -1;
  }

  [data-dock] > .least-width {
    width: 0;
  }

  dialog:is([data-dock='start'], [data-dock='end']) {
    width: min(var(--_width, calc(24 * var(--_rem))), var(--_room-width, 100%) - 32px);
    height: var(--_room-height, 100%);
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
    width: var(--_room-width, 100%);
    max-height: calc(var(--_room-height, 100%) - 32px);
  }

  dialog[data-dock].snaps,
  .ruler {
    --_room: var(--_room-height, 100%);
    min-height: min(var(--_share) * var(--_room) + var(--_length), var(--_room));
    max-height: none;
  }

  /* It stands in for the frame while a snap point is measured. */
  .ruler {
    position: fixed;
  }

  /* The backdrop fades as a swipe takes the drawer out of view. A container's backdrop is \`::before\`. */
  dialog[data-dock]::backdrop,
  .layer:has(> [data-dock])::backdrop,
  .layer:has(> [data-dock])::before {
    opacity: var(--_in-view, 1);
  }

  /* Otherwise each move would restyle all of the content, and fade the backdrops of nested drawers. */
  [data-dock] > * {
    --_in-view: initial;
  }

  /* A drawer has no side borders to leave room for. */
  [data-dock] > div {
    max-width: none;
  }

  /* So its natural height, and the least it can have, is that of the title bar and the buttons. */
  .snaps > [part='content'] {
    contain: size;
  }

  [data-dock] .chrome {
    touch-action: pinch-zoom;
  }

  /* The bar is its background, so that a theme can colour it and the target stays large. */
  [part='handle'] {
    position: absolute;
    inset: 0 0 auto;
    box-sizing: border-box;
    width: 64px;
    height: 24px;
    margin: auto;
    padding: 7px 14px 13px;
    border-radius: 16px / 9px 9px 15px 15px;
    background: color-mix(in srgb, currentColor 30%, transparent) content-box;
    outline-offset: -3px;
    cursor: grab;
  }

  [data-dock='top'] > [part='handle'] {
    inset: auto 0 0;
    scale: 1 -1;
  }

  :is([data-dock='start'], [data-dock='end']) > [part='handle'] {
    inset-block: 0;
    inset-inline: -20px auto;
    rotate: calc(var(--_forward) * -90deg);
  }

  dialog[data-dock='start'] > [part='handle'] {
    inset-inline: auto -20px;
    rotate: calc(var(--_forward) * 90deg);
  }

  [data-dock='bottom']:has(> [part='handle']) [part='title-bar'] {
    padding-top: 14px;
  }

  @media (forced-colors: active) {
    [part='handle'] {
      background-color: CanvasText;
    }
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
    width: var(--_room-width, 100%);
    height: var(--_room-height, 100%);
  }

  .layer:has(> [data-dock]) {
    --_usual-time: 0.24s;
  }

  @media (prefers-reduced-motion: no-preference) {
    :not(.swiped) > dialog[data-dock][open] {
      transition: var(--wx-dialog-duration, 0.24s) var(--wx-dialog-easing, ease-out);
      transition-property: translate;
    }

    :not(.swiped) > dialog[data-dock][open].snaps {
      transition-property: translate, min-height;
    }

    :not(.swiped) > dialog[data-dock]::backdrop,
    .layer:not(.swiped):has(> [data-dock])::backdrop,
    .layer:not(.swiped):has(> [data-dock])::before {
      transition: opacity var(--wx-dialog-duration, 0.24s);
    }
  }

  @keyframes slide-in {
    from {
      translate: var(--_away);
    }
  }

  @keyframes slide-out {
    to {
      translate: var(--_away);
    }
  }
`;
