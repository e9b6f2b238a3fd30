// The look of a question. The stock dialogs have these rules too.

import { ACCENT, RADIUS, TEXT } from '../core/token-values.js';
import { css } from '../dom/css.js';

export const textCss = css`
  p {
    margin: 0;
  }

  .message {
    display: block;
    white-space: pre-wrap;
    overflow-wrap: anywhere;
  }

  .modal [part='lead'] {
    font-size: 1.0625em;
    font-weight: 600;
    line-height: 1.4;
  }

  .modal:has([part='lead']) :is(.bar-only, [part='title-bar']) {
    display: none;
  }

  .modal:has([part='lead']) > #content {
    padding-top: calc(var(--_padding) * 1.2);
  }

  .stack {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 10px;
  }
`;

export const messageCss = css`
  .with-icon {
    display: flex;
    gap: 14px;
  }

  .with-icon > .stack {
    flex: 1;
    gap: 6px;
    align-content: center;
    max-width: calc(28 * var(--_rem));
  }

  [part='message-icon'] {
    flex: none;
    box-sizing: border-box;
    width: 40px;
    height: 40px;
    padding: 8px;
    border-radius: 50%;
    background: color-mix(in srgb, currentColor 13%, transparent);
    fill: none;
    stroke: currentColor;
    stroke-width: 1.6;
    stroke-linecap: round;
    stroke-linejoin: round;
    color: ${ACCENT};
  }

  /* An icon that nobody has asked for says nothing. The desktop themes show it. */
  [data-implied] {
    display: none;
  }
`;

export const inputCss = css`
  [part='input'] {
    box-sizing: border-box;
    width: 100%;
    min-height: 2.4em;
    padding: 0 10px;
    border: 1px solid color-mix(in srgb, ${TEXT} 45%, transparent);
    border-radius: calc(${RADIUS} * 0.6);
    outline-offset: -1px;
    background: none;
    color: inherit;
    font: inherit;
  }

  /* iOS zooms in on a field whose font is smaller. */
  @media (pointer: coarse) {
    [part='input'] {
      font-size: max(1em, 16px);
    }
  }
`;
