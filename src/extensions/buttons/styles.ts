import { unsafeCSS } from 'lit';
import { css } from '../../dom/css.js';
import { rowButtonRules, rowCss } from '../../essentials/button-row/row-styles.js';

/**
 * The rules for a sizer in the content, and for the button whose press the dialog is waiting on.
 */
const sizerAndWorkingCss = css`
  /* The content has a tabindex while it scrolls. */
  .has-sizer[tabindex] {
    --_behind-sizer: var(--_surface);
    scroll-padding-bottom: 80px;
  }

  .row ::slotted(wx-button-sizer) {
    flex: auto;
  }

  /* The label keeps its room and its place in the button's name. */
  .row button[data-wx-working],
  .row ::slotted(button[data-wx-working]) {
    position: relative;
    opacity: 1;
    -webkit-text-fill-color: #0000;
  }

  .row [data-wx-working]::before,
  .row ::slotted(button[data-wx-working])::before {
    content: '';
    position: absolute;
    inset: 0;
    box-sizing: border-box;
    width: 1.2em;
    height: 1.2em;
    margin: auto;
    border: 2px solid;
    border-top-color: #0000;
    border-radius: 50%;
    forced-color-adjust: preserve-parent-color;
  }

  @media (prefers-reduced-motion: no-preference) {
    .row [data-wx-working]::before,
    .row ::slotted(button[data-wx-working])::before {
      animation: spin 0.7s linear infinite;
    }
  }

  @keyframes spin {
    to {
      rotate: 1turn;
    }
  }
`;

const slottedCss = rowButtonRules((more = '') => `.row ::slotted(button${more})`);

/** The frame and `<wx-button-sizer>` share these. */
export const buttonStyles = unsafeCSS(rowCss + slottedCss + sizerAndWorkingCss);
