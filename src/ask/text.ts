import { css, html, nothing } from 'lit';
import { RADIUS, SURFACE, TEXT, TINT } from '../core/index.js';

/** The look of the texts in a question, light or stock. */
export const textStyles = css`
  p {
    margin: 0;
  }

  .message {
    display: block;
    white-space: pre-wrap;
    overflow-wrap: anywhere;
  }

  .stack {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 10px;
  }

  pre {
    contain: inline-size;
    max-height: 12em;
    margin: 8px 0 0;
    padding: 8px 10px;
    overflow: auto;
    border-radius: calc(${RADIUS} / 2);
    background: ${TINT};
    font-size: 0.85em;
    white-space: pre-wrap;
  }

  .muted {
    color: color-mix(in srgb, ${TEXT} 75%, ${SURFACE});
  }
`;

export const messageTemplate = (message: string): unknown =>
  message ? html`<p part="message" class="message">${message}</p>` : nothing;

/** A long text behind a disclosure. */
export const detailsTemplate = (label: string, text?: string): unknown =>
  text
    ? html`<details part="details">
        <summary>${label}</summary>
        <pre tabindex="0" .textContent=${text}></pre>
      </details>`
    : nothing;
