import { css, unsafeCSS } from 'lit';
import { inputCss } from '../confirm/styles.js';
import { DANGER } from '../core/index.js';

export const inputStyles = css`
  ${unsafeCSS(inputCss)}

  textarea[part='input'] {
    padding-block: 8px;
    resize: vertical;
  }

  [aria-invalid='true'] {
    outline-color: ${DANGER};
    border-color: ${DANGER};
  }
`;
