import { css } from 'lit';

export const windowStyles = css`
  /* A class for each side that the handle touches. */
  [part='resize-handle'] {
    position: absolute;
    inset: 10px;

    --_out: -6px;
  }

  dialog > .n {
    top: var(--_out);
    bottom: calc(100% - 4px);
    cursor: ns-resize;
  }

  dialog > .s {
    top: calc(100% - 4px);
    bottom: var(--_out);
    cursor: ns-resize;
  }

  dialog > .w {
    left: var(--_out);
    right: calc(100% - 4px);
    cursor: ew-resize;
  }

  dialog > .e {
    left: calc(100% - 4px);
    right: var(--_out);
    cursor: ew-resize;
  }

  :is(.n, .s):is(.w, .e) {
    margin: -4px;
    cursor: nesw-resize;
  }

  .n.w,
  .s.e {
    cursor: nwse-resize;
  }

  @media (pointer: coarse) {
    [part='resize-handle'] {
      --_out: -18px;
    }
  }

  :host(:is(:state(maximized), :state(iconized))) dialog {
    translate: none !important;
  }

  :host(:state(maximized)) dialog {
    inset: 0 !important;
    width: auto !important;
    height: auto !important;
    min-width: 0 !important;
    max-width: none !important;
    max-height: none !important;
    margin: 0 !important;
    border-radius: 0;
  }

  :host(:state(iconized)) dialog {
    inset: auto auto var(--_tray-bottom) var(--_tray-start) !important;
    width: 208px !important;
    height: 50px !important;
    min-width: 0 !important;
    min-height: 0 !important;
    margin: 0 !important;
    overflow: clip;
  }

  /* Hidden, not removed, so that scroll positions and nested dialogs survive. */
  :host(:state(iconized)) dialog > :not([part='header']),
  :host(:state(iconized)) [part='description'],
  :host(:state(hidden-with-owner)) dialog {
    visibility: hidden;
  }

  :host(:state(iconized)) :is([part='header'], [part='title-bar']) {
    height: 100%;
  }

  :host(:state(iconized)) [part='caption'] > * {
    -webkit-line-clamp: 1;
    word-break: break-all;
  }

  [part='toolbar'] {
    padding: 6px var(--_padding);
    border-block: 1px solid var(--_line);
  }

  /* Without a description and a toolbar, the content lies right under the title bar. */
  .bar-only + [part='toolbar'][hidden] + [part='content'] {
    padding-top: calc(var(--_padding) * 0.4);
  }

  :host([metal]) dialog {
    background:
      repeating-linear-gradient(#fff1 0 1px, #0000 0 3px),
      linear-gradient(light-dark(#f1f2f4, #44484f), light-dark(#d0d3d9, #26282c));
  }

  :host([no-3d]) dialog {
    --wx-dialog-radius: 0px;
    border-color: currentColor;
    box-shadow: none;
  }

  :host(:state(attention)) [part='title-bar'] {
    background: var(--_accent);
    color: var(--_on-accent);
  }

  :host(:state(attention)) [part='caption'] {
    opacity: 1;
  }

  @media (prefers-reduced-motion: no-preference) {
    :host(:state(attention)) [part='title-bar'] {
      animation: flash 0.6s 3;
    }
  }

  @keyframes flash {
    50% {
      opacity: 0.5;
    }
  }

  /* A modal dialog is no window, so a menu with little in it waits to be pointed at. */
  .modal .optional {
    order: -1;
    opacity: 0;
  }

  .modal .optional + [part='caption'] {
    order: -2;
    padding-inline-start: calc(var(--_padding) - 8px);
  }

  dialog .chrome:hover .optional,
  dialog .chrome .optional:is(:focus-visible, [aria-expanded='true']) {
    opacity: 1;
  }

  @media (pointer: coarse) {
    .modal .optional + [part='caption'] {
      padding-inline-start: calc(var(--_padding) - 2px);
    }
  }

  .chrome [part='ok-box'] {
    padding: 0 8px;
    font-weight: 600;
  }

  [part='icon'] > * > *,
  [name='icon']::slotted(*) {
    width: 16px;
    height: 16px;
  }

  .chrome [role='menuitem'] {
    display: block;
    width: 100%;
    min-width: 9em;
    padding: 5px 10px;
    text-align: start;
  }

  /* The caption gives way to the hint for the arrow keys. */
  [part='caption-text']:has(+ [role='status']:not(:empty)) {
    display: none;
  }
`;

/** The rules for `no-3d`. They are in a layer, so that any rule of the page's own wins. */
export const flatControls = css`
  @layer {
    [data-wx-kind][no-3d]
      :is(
        button,
        select,
        textarea,
        fieldset,
        input:not([type='checkbox'], [type='radio'], [type='range'])
      ) {
      border: 1px solid;
      border-radius: 0;
    }
  }
`;
