import { css } from 'lit';

/** The frame has its width and its top edge from the start, so the page only lengthens it. */
export const serverStyles = css`
  :host(:state(server)) dialog:not([data-dock]) {
    --_top: clamp(8px, 12vh - 40px, 96px);
    width: var(--_width, 32rem);
    max-height: calc(var(--_room-height, 100%) - var(--_top) - 8px);
    margin-top: var(--_top);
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

  dialog:has([part~='retry']) [part='content'] {
    padding-block: 0;
  }
`;
