import { css } from 'lit';

/** The frame has its width and its top edge from the start, so the page only lengthens it. */
export const serverStyles = css`
  :host(:state(server)) dialog:not([data-dock]) {
    --_top: var(--wx-dialog-top, clamp(8px, 12vh - 40px, 96px));
    width: var(--_width, calc(32 * var(--_rem)));
  }

  [part='loading'] {
    height: 112px;
    margin: 8px var(--_padding) 0;
    background:
      linear-gradient(var(--_tint) 0 0) 0 0 / 30% 12px,
      linear-gradient(var(--_tint) 0 0) 0 20px / 100% 28px,
      linear-gradient(var(--_tint) 0 0) 0 64px / 40% 12px,
      linear-gradient(var(--_tint) 0 0) 0 84px / 100% 28px;
    background-repeat: no-repeat;
  }

  dialog:has(.offer.alone) [part='content'] {
    padding-block: 0;
  }

  /* A whole page is laid out for more room than a form alone. */
  :host(:state(iframe)) dialog:not([data-dock]) {
    width: var(--_width, calc(50 * var(--_rem)));
    max-width: min(var(--_width, calc(50 * var(--_rem))), var(--_room-width, 100%) - 16px);
  }

  /* The iframe shrinks to the screen and scrolls by itself, so that its fixed popups stay in reach. */
  :host(:state(iframe)) dialog [part='content'][id] {
    display: flex;
    flex-direction: column;
    padding: 0;
    border-end-start-radius: inherit;
    border-end-end-radius: inherit;
  }

  :host(:state(iframe)) ::slotted([data-wx-loaded]) {
    position: relative;
    display: flex;
    flex: auto;
    flex-direction: column;
    min-height: 0;
    overflow: hidden;
  }

  :host(:state(iframe)) [part='loading'] {
    margin-bottom: calc(var(--_padding) * 2);
  }
`;
