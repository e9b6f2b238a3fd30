import type { Control } from '../shared/controls.js';
import { overrideAttribute, undoAll } from '../shared/override.js';
import { shared } from '../shared/state.js';
import { DANGER } from '../shared/tokens.js';

// Inline, because no style sheet of the dialog reaches this deep into the author's content.
const STYLE = `display:block;grid-column:1/-1;flex-basis:100%;font-size:.875em;color:${DANGER}`;

/** Puts a message after a field and ties it to the field's controls. Returns the undo. */
export function showFieldMessage(controls: Control[], text: string): () => void {
  const message = document.createElement('span');
  message.id = `wx-message-${++shared().clock}`;
  message.role = 'alert';
  message.dataset.wxMessage = '';
  message.style.cssText = STYLE;
  message.textContent = text;

  // Inside a label, the message would become part of the control's name.
  const last = controls.at(-1)!;
  const label = last.closest('label');
  const next = last.nextElementSibling;
  (label ?? ((next as HTMLLabelElement | null)?.control === last ? next! : last)).after(message);

  return undoAll([
    () => message.remove(),
    ...controls.flatMap((control) => {
      const described = `${control.getAttribute('aria-describedby') ?? ''} ${message.id}`.trim();
      return [
        overrideAttribute(control, 'aria-invalid', 'true'),
        overrideAttribute(control, 'aria-describedby', described),
      ];
    }),
  ]);
}
