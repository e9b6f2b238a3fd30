import { css } from 'lit';

export const inputStyles = css`
  [part='input'] {
    box-sizing: border-box;
    width: 100%;
    min-height: 2.4em;
    padding: 0 10px;
    border: 1px solid color-mix(in srgb, var(--_text) 45%, transparent);
    border-radius: calc(var(--_radius) * 0.6);
    outline-offset: -1px;
    background: none;
    color: inherit;
    font: inherit;
  }

  [aria-invalid='true'] {
    --_accent: var(--_danger);
    border-color: var(--_danger);
  }
`;
