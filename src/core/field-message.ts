import type { Control } from '../dom/controls.js';
import { overrideAttribute, undoAll } from '../dom/override.js';
import { uniqueId } from '../dom/unique-id.js';
import { DANGER } from './tokens.js';

// Inline, because no style sheet of the dialog reaches this deep into the author's content.
const STYLE = `display:block;grid-column:1/-1;flex-basis:100%;font-size:.875em;color:${DANGER}`;

const INNER =
  'input:not([type=hidden]),select,textarea,[contenteditable],[role=combobox],[role=listbox],[role=textbox]';

/** What takes focus in a custom control, and so what a screen reader describes. */
export const innerControlsOf = (control: Element): Element[] =>
  [control, control.shadowRoot].flatMap((root) => [...(root?.querySelectorAll(INNER) ?? [])]);

/** Puts a message after a field and ties it to the field's controls. */
export function showFieldMessage(
  controls: Control[],
  text: string,
): { message: HTMLElement; hide(): void } {
  const message = document.createElement('span');
  message.id = uniqueId('message');
  message.role = 'alert';
  message.dataset.wxMessage = '';
  message.style.cssText = STYLE;
  message.textContent = text;

  // Inside a label, the message would become part of the control's name.
  const last = controls.at(-1)!;
  const label = last.closest('label');
  const next = last.nextElementSibling;
  (label ?? ((next as HTMLLabelElement | null)?.control === last ? next! : last)).after(message);

  const describe = (control: Element): (() => void) => {
    // An id does not reach into a shadow root.
    if (control.getRootNode() !== message.getRootNode())
      return overrideAttribute(control, 'aria-description', text);
    const ids = `${control.getAttribute('aria-describedby') ?? ''} ${message.id}`.trim();
    return overrideAttribute(control, 'aria-describedby', ids);
  };
  const undos = controls
    .flatMap((control) => [control, ...innerControlsOf(control)])
    .flatMap((control) => [overrideAttribute(control, 'aria-invalid', 'true'), describe(control)]);
  return { message, hide: undoAll([() => message.remove(), ...undos]) };
}
