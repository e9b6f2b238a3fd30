import { readPath, type Data } from '../dom/data-path.js';
import { invalidState } from '../dom/errors.js';
import { sameValue } from '../dom/snapshot.js';
import type { WxDialog } from '../elements/wx-dialog.js';

/** The value of one `useField()`, which all the components that name it share. */
export class FieldStore {
  readonly #element: WxDialog;
  readonly #name: string;
  readonly #listeners = new Set<() => void>();
  #value: unknown;
  #users = 0;

  static readonly #stores = new WeakMap<object, Map<string, FieldStore>>();

  /** One that nothing uses yet starts with what `data` has, so that the first render is right. */
  static of(element: WxDialog, name: string, data: Data = {}): FieldStore {
    if (typeof element.bindField !== 'function')
      throw invalidState('useField() needs a dialog with the extension "forms"');
    const stores = FieldStore.#stores.get(element) ?? new Map<string, FieldStore>();
    const store = stores.get(name) ?? new FieldStore(element, name);
    FieldStore.#stores.set(element, stores.set(name, store));
    if (!store.#users) store.#value = readPath(data, name);
    return store;
  }

  constructor(element: WxDialog, name: string) {
    this.#element = element;
    this.#name = name;
  }

  readonly get = (): unknown => this.#value;

  /** An edit of the user's. It goes through the dialog, which then checks its messages again. */
  readonly edit = (value: unknown): void => {
    if (!this.#users || !this.#element.isShown()) return this.#set(value);
    this.#element.fill({ [this.#name]: value });
    // Whoever listens for edits hears of this one too.
    this.#element.dispatchEvent(new Event('input'));
  };

  readonly subscribe = (listener: () => void): (() => void) => {
    this.#listeners.add(listener);
    return () => void this.#listeners.delete(listener);
  };

  /** Makes it a field of the dialog. Returns the undo. */
  bind(): () => void {
    if (!this.#users++)
      this.#element.bindField(this.#name, { get: this.get, set: (value) => this.#set(value) });
    return () => void (--this.#users || this.#element.bindField(this.#name, null));
  }

  #set(value: unknown): void {
    if (sameValue(value, this.#value)) return;
    this.#value = value;
    for (const listener of this.#listeners) listener();
  }
}
