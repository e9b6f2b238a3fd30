import { css } from 'lit';
import { BACKDROP } from '../../core/index.js';

export const containerStyles = css`
  .layer.contained:popover-open:not(.backdrop) {
    inset: var(--_container-top) auto auto var(--_container-left);
    width: var(--_container-width);
    height: var(--_container-height);
    overflow: clip;
    border-radius: var(--_container-radius);
    clip-path: inset(var(--_container-view));
  }

  /* The container is too small for the frame. */
  .layer.contained.overflowing:popover-open:not(.backdrop) {
    overflow: visible;
  }

  .overflowing > dialog {
    --_top: initial;
  }

  /* The backdrop. */
  .contained:popover-open:has(> .modal)::before {
    content: '';
    position: absolute;
    inset: 0;
    border-radius: inherit;
    background: ${BACKDROP};
    clip-path: inset(var(--_container-clip));
    pointer-events: auto;
  }

  .layer.contained.leaving::before {
    opacity: 0;
    transition: opacity var(--wx-dialog-duration, 0.16s);
  }

  .contained > * {
    --_inset: var(--_container-room);
    --_room-top: var(--_container-room-top);
    --_room-width: var(--_container-room-width);
    --_room-height: var(--_container-room-height);
  }
`;
