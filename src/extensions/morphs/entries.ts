import { isCheckable, type Control } from '../../dom/controls.js';
import { undoAll } from '../../dom/override.js';
import { matches } from '../../dom/tree.js';

/** The property that holds a control's state, and the one that holds what its markup says. */
function keysOf(control: Control): [string, string] {
  if (control.localName === 'option') return ['selected', 'defaultSelected'];
  return isCheckable(control) ? ['checked', 'defaultChecked'] : ['value', 'defaultValue'];
}

function noteEntry(control: Control): () => void {
  const [key, defaultKey] = keysOf(control);
  const { name, selectionStart, selectionEnd } = control as HTMLInputElement;
  const entry = Reflect.get(control, key);
  const isEntered = entry !== Reflect.get(control, defaultKey);
  return () => {
    // A morph may have given the element to another field.
    if (!isEntered || control.name !== name || Reflect.get(control, key) === entry) return;
    Reflect.set(control, key, entry);
    if (selectionStart != null && matches(control, ':focus'))
      (control as HTMLInputElement).setSelectionRange(selectionStart, selectionEnd);
  };
}

/** Notes what the controls hold in place of their markup's values. Returns the function that puts it back. */
export const noteEntries = (root: Element): (() => void) =>
  undoAll(
    [...root.querySelectorAll<Control>('input:not([type=file]),textarea,option')].map(noteEntry),
  );
