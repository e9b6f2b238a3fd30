import { css } from '../../dom/css.js';
import {
  ACCENT,
  BACKDROP,
  DANGER,
  LINE,
  ON_ACCENT,
  PADDING,
  RADIUS,
  SURFACE,
  TEXT,
  TINT,
} from '../token-values.js';

/** The path of the close box's glyph, in a box of 16 by 16. */
export const CROSS = 'm4 4 8 8m0-8-8 8';

/** Short names for the tokens. `<wx-button-sizer>` has them too, as it may stand outside any frame. */
export const baseCss = css`
  dialog,
  .row {
    --_surface: ${SURFACE};
    --_text: ${TEXT};
    --_line: ${LINE};
    --_accent: ${ACCENT};
    --_on-accent: ${ON_ACCENT};
    --_danger: ${DANGER};
    --_radius: ${RADIUS};
    --_tint: ${TINT};
  }

  button {
    font: inherit;
    color: inherit;
    unicode-bidi: plaintext;
  }

  :focus-visible {
    outline: 2px solid var(--_accent);
    outline-offset: 2px;
  }

  button:is(:disabled, [aria-disabled='true']) {
    opacity: 0.5;
  }
`;

const boxCss = css`
  :host {
    display: contents !important;
  }

  /*
   * WebKit tells screen readers of the frame and its content only if the element and the layer have
   * boxes. This one is out of the flow, and shows nothing of what the page's rules paint on it.
   * Test tools would take an empty box for hidden.
   */
  :host([open]) {
    display: block !important;
    position: fixed !important;
    inset: 0 !important;
    width: 1px !important;
    height: 1px !important;
    clip-path: inset(50%) !important;
  }

  [hidden] {
    display: none !important;
  }

  /* It must take up no room, in the page or in the top layer. */
  .layer {
    all: unset;
    display: block;
    position: absolute;
    inset: 0;
    width: 0;
    height: 0;
    /* What a script or an extension sets for this frame must not reach a nested one. */
    --_time: initial;
    --_usual-time: initial;
    --_enter: initial;
    --_exit: initial;
    --_inset: initial;
    --_top: initial;
    --_room-top: initial;
    --_room-width: initial;
    --_room-height: initial;
  }

  /* A viewport of its own, so that a change in one window does not lay out all the others. */
  @media screen {
    .layer:popover-open:not(.backdrop) {
      position: fixed;
      inset: 0;
      width: 100%;
      height: 100%;
      contain: size layout;
      pointer-events: none;
    }
  }

  /* Modal, but out of the native modal. The frame keeps its box, and so its focus and scroll position. */
  .backdrop {
    position: fixed;
    inset: 0;
    display: block;
    width: auto;
    height: auto;
    pointer-events: auto;
  }

  .backdrop::backdrop {
    background: var(--_backdrop);
    backdrop-filter: var(--_backdrop-filter);
  }

  dialog {
    position: fixed;
    z-index: 999;
    inset: var(--_inset, 0);
    top: calc(var(--_room-top, 0px) + var(--_top, 0px));
    /* This is a length only if the frame is pinned, and then takes the place of the margin that centres it. */
    --_pinned-margin: calc(var(--_top) * 0);
    margin-top: var(--_pinned-margin, auto);
    flex-direction: column;
    box-sizing: border-box;
    width: var(--_width, max-content);
    min-width: min-content;
    max-width: min(var(--_width, calc(36 * var(--_rem))), var(--_room-width, 100%) - 16px);
    max-height: calc(var(--_room-height, 100%) - var(--_top, 8px) - 8px);
    padding: 0;
    overflow: visible;
    visibility: visible;
    pointer-events: auto;
    border: 1px solid var(--_line);
    border-radius: var(--_radius);
    outline: none !important;
    background: var(--_surface);
    color: var(--_text);
    box-shadow: var(--wx-dialog-shadow, 0 2px 6px #0001, 0 6px 32px #0002);
    font: var(
      --wx-dialog-font,
      calc(var(--_font-share) * var(--_rem)) / 1.45 system-ui,
      sans-serif
    );
    text-align: start;
    white-space: normal;
    overflow-wrap: break-word;
    accent-color: var(--_accent);
    --_font-share: 0.9375;
    --_padding: ${PADDING};
    --_width: var(--wx-dialog-width);
  }

  /* iOS zooms in on a field whose font is smaller than 16px. */
  @media (pointer: coarse) {
    dialog {
      --_font-share: 1;
    }
  }

  .modal {
    --_top: var(--wx-dialog-top);
    --_width: var(--wx-dialog-width, var(--wx-dialog-width-default));
  }

  dialog[open],
  :is(.backdrop, .leaving) dialog {
    display: flex;
  }

  :host(:state(active)) dialog {
    box-shadow: var(--wx-dialog-shadow, 0 2px 6px #0001, 0 18px 32px #0002);
  }

  dialog::backdrop {
    background: ${BACKDROP};
  }

  /* Wide content widens the frame, but not past the viewport. */
  dialog > div {
    flex: none;
    box-sizing: border-box;
    max-width: calc(var(--_room-width, 100vw) - 2px);
  }

  /*
   * Sets the least width of a frame that nothing else has sized. With a pseudo-element, Chromium would
   * keep the frame's accessible object under another modal dialog, and Orca would not announce that one.
   */
  .least-width {
    width: min(var(--_width, calc(20 * var(--_rem))) - 2px, var(--_room-width, 100vw) - 34px);
  }

  [part='content'] {
    flex: auto;
    min-height: 0;
    padding: var(--_padding);
    overflow: auto;
    overscroll-behavior: contain;
    outline-offset: -2px;
  }

  /* A text keeps its own direction on a page that has the other, but lies at the page's start. */
  .message,
  [part='caption'] > *,
  [part='description'],
  [part='error'],
  [part='help-tip'] {
    unicode-bidi: plaintext;
    text-align: -webkit-match-parent;
    text-align: match-parent;
  }

  /* A fixed frame would be cut off after one page. */
  @media print {
    dialog[open] {
      position: absolute;
      inset: 0 0 auto;
      display: block;
      max-height: none;
    }

    #content {
      overflow: visible;
    }

    .backdrop {
      position: absolute;
    }
  }

  .bar-only + [part='content'] {
    padding-top: calc(var(--_padding) * 0.4);
  }
`;

const titleBarCss = css`
  [part='header'],
  [part='title-bar'] {
    border-top-left-radius: inherit;
    border-top-right-radius: inherit;
  }

  [part='title-bar'] {
    display: flex;
    align-items: center;
    box-sizing: border-box;
    min-height: 32px;
    padding: 8px;
    background: var(--wx-dialog-title-background, none);
    color: var(--wx-dialog-title-color, inherit);
    cursor: default;
  }

  .chrome {
    touch-action: none;
    -webkit-user-select: none;
    user-select: none;
  }

  /* As a grid, it asks for room for the whole title but can do with none. */
  [part='caption'] {
    display: grid;
    flex: 1;
    padding: 0 4px;
    font-weight: 600;
    opacity: 0.7;
    /* Keeps its layer at full opacity, so that activating needs no layout. */
    isolation: isolate;
  }

  [part='caption']:first-child {
    padding-inline-start: calc(var(--_padding) - 8px);
  }

  [part='caption'] > * {
    display: -webkit-box;
    -webkit-box-orient: vertical;
    -webkit-line-clamp: 2;
    overflow: hidden;
    overflow-wrap: anywhere;
  }

  :host(:state(active)) [part='caption'],
  .leaving [part='caption'] {
    opacity: 1;
  }

  @media (pointer: fine) {
    .modal [part='title-bar'] {
      padding-top: 12px;
    }
  }

  .modal [part='caption'] {
    font-size: 1.125em;
    line-height: 1.3;
  }

  .box {
    display: grid;
    flex: none;
    place-content: center;
    min-width: 32px;
    height: 32px;
  }

  @media (pointer: coarse) {
    [part='title-bar'] {
      padding: 2px;
    }

    /* One line is centred beside the boxes, but two would reach the edge. */
    [part='caption'] {
      padding-block: 10px;
    }

    [part='caption']:first-child {
      padding-inline-start: calc(var(--_padding) - 2px);
    }

    button.box {
      min-width: 44px;
      height: 44px;
    }
  }

  .chrome button {
    padding: 0;
    border: 0;
    border-radius: calc(var(--_radius) / 2);
    outline-offset: -2px;
    background: none;
  }

  .chrome button:hover:enabled {
    background: var(--_tint);
  }

  .box > svg {
    width: 16px;
    height: 16px;
  }

  .glyph {
    fill: none;
    stroke: currentColor;
    stroke-width: 1.5;
    stroke-linecap: round;
    stroke-linejoin: round;
    opacity: 0.65;
  }
`;

const motionCss = css`
  @media (prefers-reduced-motion: no-preference) {
    dialog[open],
    .backdrop dialog,
    dialog[open]::backdrop,
    .leaving,
    .leaving dialog,
    .leaving::backdrop {
      animation: var(--_enter, appear)
        var(--_time, var(--wx-dialog-duration, var(--_usual-time, 0.16s)))
        var(--wx-dialog-easing, ease-out);
    }

    dialog[open]::backdrop {
      animation-name: appear;
    }

    /* It takes over from the backdrop of a dialog that was leaving, so the page must not flash through. */
    .follows dialog[open]::backdrop {
      animation-name: none;
    }

    .layer.leaving {
      animation-name: wait;
    }

    .layer.leaving dialog {
      animation-name: var(--_exit, disappear);
      animation-fill-mode: forwards;
    }

    .layer.leaving::backdrop {
      animation-name: disappear;
      animation-fill-mode: forwards;
    }
  }

  @keyframes appear {
    from {
      opacity: 0;
    }
  }

  @keyframes disappear {
    to {
      opacity: 0;
    }
  }

  @keyframes wait {
    to {
      --_waited: 1;
    }
  }
`;

export const frameCss = [baseCss, boxCss, titleBarCss, motionCss].join('');
