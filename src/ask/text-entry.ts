// What the light text dialog and the stock ones share.

import { html, nothing, type TemplateResult } from 'lit';
import type { DialogCore } from '../core/index.js';
import { messageTemplate, type Asking } from './text.js';

export interface TextEntryOptions {
  /** The text that the field starts with. */
  value?: string;
  /** The hint that the field shows while it is empty. */
  placeholder?: string;
  /** Refuses an empty text. */
  required?: boolean;
  /** The greatest number of characters that the user can enter. */
  maxLength?: number;
  /** Allows line breaks. Ctrl+Enter then presses OK. */
  multiline?: boolean;
}

/** A message over one input with the attributes of `input`. */
export function entryTemplate(
  dialog: DialogCore & Asking & { doOK(): boolean },
  input: Record<string, unknown>,
): TemplateResult {
  const name = dialog.message || (dialog.caption ?? '');
  const { type, placeholder, required, maxLength, min, max, step } = input;
  if (type === 'text' && input.multiline) {
    const onKey = ({ key, ctrlKey, metaKey }: KeyboardEvent): void => {
      if (key === 'Enter' && (ctrlKey || metaKey)) dialog.doOK();
    };
    return html`<div class="stack">
      ${messageTemplate(dialog)}
      <textarea
        part="input"
        name="value"
        rows="6"
        cols="40"
        aria-label=${name}
        placeholder=${placeholder ?? nothing}
        maxlength=${maxLength ?? nothing}
        ?required=${required}
        @keydown=${onKey}
      ></textarea>
    </div>`;
  }
  return html`<div class="stack">
    ${messageTemplate(dialog)}
    <input
      part="input"
      name="value"
      type=${type}
      aria-label=${name}
      autocomplete=${type === 'password' ? 'current-password' : 'off'}
      placeholder=${placeholder ?? nothing}
      maxlength=${maxLength ?? nothing}
      min=${min ?? nothing}
      max=${max ?? nothing}
      step=${step ?? nothing}
      ?required=${required}
    />
  </div>`;
}

export const entryOf = (dialog: Element): HTMLInputElement =>
  dialog.shadowRoot!.querySelector('[part=input]')!;
