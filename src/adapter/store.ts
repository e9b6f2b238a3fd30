import { sameValue } from '../dom/snapshot.js';
import type { WxDialog } from '../elements/wx-dialog.js';
import type { forms } from '../extensions/forms/index.js';

// The extension is looked up by its name alone, because the element may belong to another copy of
// the library.
const FORMS = { name: 'forms' } as typeof forms;

/** Calls `listener` whenever the values, messages or state of a dialog may have changed. Returns the undo. */
export const onFormChange = (element: WxDialog, listener: () => void): (() => void) =>
  element.extension(FORMS).subscribe(listener);

/** A value that components render. It stays the same object until its content changes. */
export class Store<Value> {
  readonly #listeners = new Set<() => void>();
  #value: Value;

  constructor(value: Value) {
    this.#value = value;
  }

  readonly get = (): Value => this.#value;

  readonly subscribe = (listener: () => void): (() => void) => {
    this.#listeners.add(listener);
    return () => {
      this.#listeners.delete(listener);
    };
  };

  set(value: Value): void {
    if (sameValue(value, this.#value)) return;
    this.#value = value;
    for (const listener of this.#listeners) listener();
  }
}
