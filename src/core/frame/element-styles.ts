import { unsafeCSS } from 'lit';
import { css } from '../../dom/css.js';
import { baseCss, frameCss } from './styles.js';

/** The rules for an element's attributes, slots and saves, which a plain question has none of. */
const elementCss = css`
  /* It needs a box for WebKit, as the element and the layer do, and must take up no room. */
  .holder {
    position: absolute;
    inset: 0 auto auto 0;
  }

  /*
   * Under a modal dialog, Chromium keeps the accessible objects of slotted content, and Orca remembers
   * their parents. A pseudo-element makes it keep those parents too. A natively modal frame must have
   * none, for the reason given at the rule for its least width.
   */
  dialog[open]:not(:modal)::before,
  dialog[open]:not(:modal) > [part='content']::before {
    content: '';
    position: absolute;
  }

  :host([width='small']) dialog[part] {
    --_width: var(--wx-dialog-width-small, calc(24 * var(--_rem)));
  }

  :host([width='medium']) dialog[part] {
    --_width: var(--wx-dialog-width-medium, calc(32 * var(--_rem)));
  }

  :host([width='large']) dialog[part] {
    --_width: var(--wx-dialog-width-large, calc(50 * var(--_rem)));
  }

  :host([width='full']) dialog[part] {
    --_width: var(--wx-dialog-width-full, 100vw);
  }

  [part='description'] {
    padding: 0 var(--_padding);
    color: color-mix(in srgb, currentColor 75%, var(--_surface));
  }

  [part='description']:first-child {
    padding-top: var(--_padding);
  }

  [name='description']::slotted(p) {
    margin: 0;
  }

  [part='header-actions'] {
    display: flex;
    align-items: center;
    gap: 4px;
    margin-inline: 4px;
  }

  slot:not([name])::slotted(p:nth-child(1 of :not([slot]))) {
    margin-top: 0;
  }

  slot:not([name])::slotted(p:nth-last-child(1 of :not([slot]))) {
    margin-bottom: 0;
  }

  [part='error']:not(:empty) {
    contain: inline-size;
    max-height: 25vh;
    margin: 0 var(--_padding) 16px;
    padding: 8px 12px;
    overflow: auto;
    border-radius: calc(var(--_radius) * 0.6);
    background: var(--_tint);
    color: var(--_danger);
    white-space: pre-line;
  }

  /* A text that is for screen readers alone. */
  .unseen {
    position: absolute;
    width: 1px;
    height: 1px;
    overflow: hidden;
    clip-path: inset(50%);
  }

  :host(:state(busy)) dialog {
    cursor: progress;
  }

  :host(:state(busy)) dialog::after {
    content: '';
    position: absolute;
    inset: auto var(--_radius) 0;
    height: 3px;
    background: linear-gradient(90deg, #0000, var(--_accent), #0000) 50% / 50% no-repeat;
    forced-color-adjust: none;
  }

  /* Under a question, it is waiting for the user and not for work. */
  :host(:state(modal):not(:state(active))) .layer dialog::after {
    content: none;
  }

  @media (prefers-reduced-motion: no-preference) {
    :host(:state(busy)) dialog::after {
      animation: sweep 0.8s ease-in-out infinite alternate;
    }
  }

  @keyframes sweep {
    from {
      background-position: 0;
    }
    to {
      background-position: 100%;
    }
  }
`;

/** Short names for the tokens, and the look of a focused or disabled button. */
export const baseStyles = /* @__PURE__ */ unsafeCSS(baseCss);
export const frameStyles = /* @__PURE__ */ unsafeCSS(frameCss + elementCss);
