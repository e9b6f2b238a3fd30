import { isObject, type Data } from '../dom/data-path.js';
import { badArgument } from '../dom/errors.js';
import { listen } from '../dom/listen.js';
import { sameSnapshot, snapshot } from '../dom/snapshot.js';
import type { BasicDialog } from '../elements/basic-dialog.js';
import type { WxDialog } from '../elements/wx-dialog.js';
import { copyData, EVENT_OF } from './props.js';

/** What a binding tells its component. */
export interface BindingHost {
  /** The content must be mounted by the time that this returns `true`, and may go after `false`. */
  setShown(shown: boolean): void;
  /** It has opened or ended, and not because of the `open` prop. */
  openChanged(open: boolean): void;
}

/** Keeps an element in step with a component's props. Only a prop that has changed is set. */
export class Binding {
  readonly #element: WxDialog;
  readonly #applied = new Map<string, unknown>();
  /** What each property was before a prop first set it. */
  readonly #initial = new Map<string, unknown>();
  #props: Data = {};
  #open = false;
  #running = false;
  /** Whether the `open` prop is what shows or hides it now. */
  #byProp = false;

  constructor(element: WxDialog) {
    this.#element = element;
  }

  listen(host: BindingHost, signal: AbortSignal): void {
    const element = this.#element;
    listen(element, signal, {
      'wx-init-dialog': () => {
        this.#running = true;
        if (!this.#open) this.#giveData();
        host.setShown(true);
        if (!this.#open) host.openChanged(true);
      },
      'wx-end': () => {
        this.#running = false;
        if (!this.#byProp) host.openChanged(false);
      },
      'wx-after-hide': () => host.setShown(false),
    });
    for (const [name, type] of EVENT_OF) {
      listen(element, signal, {
        [type]: (event: Event) =>
          [this.#props[name] ?? []].flat().forEach((handle) => handle(event)),
      });
    }
  }

  update(props: Data): void {
    const names = new Set([...Object.keys(this.#props), ...Object.keys(props)]);
    this.#props = props;
    for (const name of names) {
      const value = snapshot(props[name]);
      if (EVENT_OF.has(name) || name === 'as' || sameSnapshot(value, this.#applied.get(name)))
        continue;
      this.#applied.set(name, value);
      this.#set(name, props[name]);
    }
  }

  /** Gives the run, if this has begun a modal one. */
  setOpen(open: boolean): Promise<number> | undefined {
    const element = this.#element;
    if (open === this.#open) return;
    this.#open = open;
    if (!open) {
      this.#byProp = true;
      element.hide();
      this.#byProp = false;
    } else if (!this.#running) {
      this.#giveData();
      if (this.#props.modal === false) element.show();
      else return element.showModal();
    }
  }

  #giveData(): void {
    if (this.#props.data) this.#element.data = copyData(this.#props.data);
  }

  #set(name: string, value: unknown): void {
    const element = this.#element;
    if (name === 'data') {
      if (!this.#running) return;
      // Values that arrive late are shown, but never over what the user has typed.
      const isDirty = element.isDirty();
      Object.assign(element.data, copyData(value));
      if (!isDirty) void element.transferDataToWindow();
    } else if (name === 'style') {
      element.style.cssText = typeof value === 'string' ? value : '';
      for (const [key, each] of Object.entries(isObject(value) ? value : {})) {
        if (key.includes('-')) element.style.setProperty(key, each);
        else Reflect.set(element.style, key, each);
      }
    } else if (name in element) {
      if (!this.#initial.has(name)) this.#initial.set(name, Reflect.get(element, name));
      Reflect.set(element, name, value ?? this.#initial.get(name));
    } else if (value === undefined || value === null) {
      element.removeAttribute(name);
    } else {
      element.setAttribute(name, String(value));
    }
  }
}

/** The element that an entry of an adapter renders unless it is told another. */
export type DefaultElement = typeof BasicDialog;

/** The class for a tag. Constructing registers the default one, in case nothing else has. */
export function dialogClass(Default: DefaultElement, tag = Default.tag): typeof WxDialog {
  const found = customElements.get(tag) ?? (tag === Default.tag && new Default().constructor);
  if (!found) throw badArgument('as', tag, 'the tag of a dialog that has been defined');
  return found as typeof WxDialog;
}
