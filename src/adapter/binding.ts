import { activeWindow, type ShowModalOptions } from '../core/index.js';
import { isObject, type Data } from '../dom/data-path.js';
import { badArgument } from '../dom/errors.js';
import { listen, onAbort } from '../dom/listen.js';
import { orElse } from '../dom/maybe-async.js';
import { overrideMember } from '../dom/override.js';
import { sameSnapshot, snapshot } from '../dom/snapshot.js';
import type { BasicDialog } from '../elements/basic-dialog.js';
import type { WxDialog } from '../elements/wx-dialog.js';
import { focus } from '../extensions/focus/index.js';
import { copyData, EVENT_OF, isHandler } from './props.js';

/** What a binding tells its component, and asks of it. */
export interface BindingHost {
  /** The content is to be mounted after `true`, and may go after `false`. */
  setShown(shown: boolean): void;
  /** It has opened or ended, and not because of the `open` prop. Or the user asks to end it. */
  openChanged(open: boolean): void;
  /** Whether the `open` prop holds it open until the component's owner agrees. */
  isControlled(): boolean;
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
  /** The user's ending, while it waits for the `open` prop. */
  #end?: () => void;

  constructor(element: WxDialog) {
    this.#element = element;
  }

  /** What the `open` prop last asked for. */
  get isOpen(): boolean {
    return this.#open;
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
        this.#end = undefined;
        if (!this.#byProp) host.openChanged(false);
      },
      'wx-after-hide': () => host.setShown(false),
    });
    // An edit shows that the user has moved on, and was not part of what passed the checks.
    listen(element, signal, { input: () => (this.#end = undefined) }, true);
    const { onEnding } = element;
    const ask = (end: () => void): void => {
      if (!host.isControlled()) return end();
      this.#end = end;
      host.openChanged(false);
    };
    onAbort(
      signal,
      overrideMember(element, 'onEnding', (end: () => void) =>
        onEnding.call(element, () => ask(end)),
      ),
    );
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
      if (isHandler(name) || name === 'as' || sameSnapshot(value, this.#applied.get(name)))
        continue;
      this.#applied.set(name, value);
      this.#set(name, props[name]);
    }
  }

  /** Gives the run, if this has begun a modal one. */
  setOpen(open: boolean, options?: ShowModalOptions): Promise<number> | undefined {
    const element = this.#element;
    if (open === this.#open) return;
    this.#open = open;
    if (!open) {
      this.#byProp = true;
      this.#end?.();
      element.hide();
      this.#byProp = false;
    } else if (!this.#running) {
      this.#giveData();
      if (this.#props.modal === false) element.show();
      else return element.showModal(options);
    }
  }

  /** For content that has come after the dialog has opened, or come back after it was suspended. */
  focusContent(isNew: boolean): void {
    const element = this.#element;
    if (!element.isShown() || activeWindow()?.dialog !== element) return;
    // Its class may have been made without that extension.
    orElse(() => element.extension(focus)[isNew ? 'start' : 'resume']());
  }

  #giveData(): void {
    if (this.#props.data) this.#element.data = copyData(this.#props.data);
  }

  #set(name: string, value: unknown): void {
    const element = this.#element;
    if (name === 'data') {
      if (!this.#running) return;
      // Assigning it shows the new values, in the fields that the user has not changed.
      element.data = Object.assign(element.data, copyData(value));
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

const bindings = new WeakMap<Element, Binding>();

/** Each element has one, however often a framework renders or mounts its component. */
export function bindingOf(element: WxDialog): Binding {
  if (!bindings.has(element)) bindings.set(element, new Binding(element));
  return bindings.get(element)!;
}

/** The element that an entry of an adapter renders unless it is told another. */
export type DefaultElement = typeof BasicDialog;

/** The class for a tag. Constructing registers the default one, in case nothing else has. */
export function dialogClass(Default: DefaultElement, tag = Default.tag): typeof WxDialog {
  const found = customElements.get(tag) ?? (tag === Default.tag && new Default().constructor);
  if (!found) throw badArgument('as', tag, 'the tag of a dialog that has been defined');
  return found as typeof WxDialog;
}
