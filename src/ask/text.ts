import { css, html, nothing, unsafeCSS } from 'lit';
import { textCss } from '../confirm/styles.js';
import { RADIUS, SURFACE, TEXT, TINT } from '../core/index.js';

/** The look of the texts in a question, light or stock. */
export const textStyles = css`
  ${unsafeCSS(textCss)}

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

export interface Asking {
  readonly message: string;
  readonly caption: string | null;
  /** The caption that stands in because the caller gave none, if it says no more than "Message". */
  readonly fillerCaption?: string;
}

/**
 * Returns the template of the message. If the caption is only a filler, the message is shown first
 * in its place.
 */
export function messageTemplate({ message, caption, fillerCaption }: Asking): unknown {
  if (!message) return nothing;
  const text = html`<p part="message" class="message">${message}</p>`;
  return caption === fillerCaption ? html`<div part="lead">${text}</div>` : text;
}

/** Returns the template of a long text that the user can unfold. */
export const detailsTemplate = (label: string, text?: string): unknown =>
  text
    ? html`<details part="details">
        <summary>${label}</summary>
        <pre tabindex="0" .textContent=${text}></pre>
      </details>`
    : nothing;
