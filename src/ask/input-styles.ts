import { css } from 'lit';
import { DANGER, RADIUS, TEXT } from '../core/index.js';

export const inputStyles = css`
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

  textarea[part='input'] {
    padding-block: 8px;
    resize: vertical;
  }

  [aria-invalid='true'] {
    outline-color: ${DANGER};
    border-color: ${DANGER};
  }
`;
