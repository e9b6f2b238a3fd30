import { activeWindow, type ShowModalOptions, type WxEndEvent } from '../core/index.js';
import { isObject, type Data } from '../dom/objects.js';
import { andThen, isThenable, orElse } from '../dom/maybe-async.js';
import { overrideMember } from '../dom/override.js';
import { isFailure } from '../dom/server-words.js';
import { sameSnapshot, sameValue, snapshot } from '../dom/snapshot.js';
import { copyOfData } from '../dom/copy.js';
import { after } from '../dom/timers.js';
import type { WxDialog } from '../elements/wx-dialog.js';
import { focus } from '../essentials/focus/index.js';
import { checkFormProps } from './errors.js';
import { EVENT_OF, isHandler } from './props.js';

/** What a binding tells its component, and asks of it. */
export interface BindingHost {
  /** The content is to be mounted after `true`, and may go after `false`. */
  setShown(shown: boolean): void;
  /**
   * Tells the component that the dialog has opened or ended without the `open` prop, or that the
   * user asks to end it.
   */
  openChanged(open: boolean): void;
  /** Returns whether the `open` prop holds the dialog open until the component's owner agrees. */
  isControlled(): boolean;
  /**
   * Whether the dialog comes back with its component after React's `<Activity>` has hidden both. If not,
   * the owner is told then that the dialog has ended.
   */
  reopens?: boolean;
}

/**
 * Calls a prop's handlers, of which Vue gives a list where a wrapper has added its own. Returns the
 * result of one that has failed, or else that of the first.
 */
function callEach(handlers: Data[string], ...parameters: unknown[]): unknown {
  const results = [handlers ?? []].flat().map((handle) => handle(...parameters));
  const pick = (all: unknown[]): unknown => all.find(isFailure) ?? all[0];
  return results.some(isThenable) ? Promise.all(results).then(pick) : pick(results);
}

/** Keeps an element in step with a component's props. Only a prop that has changed is set. */
export class Binding {
  readonly #element: WxDialog;
  readonly #applied = new Map<string, unknown>();
  /** What each property was before a prop first set it. */
  readonly #initial = new Map<string, unknown>();
  /** The mounted component. There is none once it has been unmounted. */
  #host?: BindingHost;
  #isListening = false;
  #reopens = false;
  /** Whether the dialog has ended while no component was there to be told. */
  #hasUntoldEnd = false;
  #props: Data = {};
  #open = false;
  #running = false;
  /** Whether the component's owner is closing the dialog now, and so need not be told. */
  #closedByOwner = false;
  /**
   * The function that ends the dialog for the user. It is kept while the ending waits for the
   * owner.
   */
  #pendingEnd?: () => void;
  #lastSave?: { values: unknown; result: unknown };

  constructor(element: WxDialog) {
    this.#element = element;
  }

  /** Reports to a mounted component. Returns the undo. */
  connect(host: BindingHost): () => void {
    if (!this.#isListening) this.#listen();
    this.#host = host;
    this.#reopens = !!host.reopens;
    if (this.#hasUntoldEnd) {
      this.#hasUntoldEnd = false;
      host.setShown(false);
      host.openChanged(false);
    }
    return () => {
      this.#host = undefined;
    };
  }

  update(props: Data): void {
    checkFormProps(this.#element, props);
    const names = new Set([...Object.keys(this.#props), ...Object.keys(props)]);
    if (!props.onSave !== !this.#props.onSave) this.#setSaving(!!props.onSave);
    this.#props = props;
    for (const name of names) {
      if (isHandler(name) || name === 'as') continue;
      // An owner that clears its record in order to close must not erase what the user has accepted.
      if (name === 'data' && this.#pendingEnd) continue;
      const value = snapshot(props[name]);
      if (sameSnapshot(value, this.#applied.get(name))) continue;
      this.#applied.set(name, value);
      this.#set(name, props[name]);
    }
  }

  /**
   * Shows the dialog, unless it is open already. Returns the promise of `showModal()`, if this call
   * has begun a modal run.
   */
  open(options?: ShowModalOptions): Promise<number> | undefined {
    if (this.#open) return;
    this.#open = true;
    this.#closedByOwner = false;
    if (this.#running) return;
    this.#giveData();
    if (this.#props.modal !== false) return this.#element.showModal(options);
    this.#element.show();
  }

  close(): void {
    if (!this.#open) return;
    this.#open = false;
    this.#closedByOwner = true;
    const hide = (): void => {
      if (!this.#closedByOwner) return;
      this.#pendingEnd?.();
      this.#element.hide();
      this.#closedByOwner = false;
    };
    // A save whose last statement closes the dialog is about to succeed, and must not count as Cancel.
    if (this.#props.onSave && this.#element.isBusy()) after(0, hide);
    else hide();
  }

  /** Unmounting the component is one way for its owner to agree to the user's ending. */
  finishPendingEnd(): void {
    if (this.#pendingEnd) this.close();
  }

  /**
   * Focuses content that has come after the dialog opened, or has come back after it was suspended.
   */
  focusContent(isNew: boolean): void {
    const element = this.#element;
    if (!element.isShown() || activeWindow()?.dialog !== element) return;
    // The dialog's class may have been made without the `focus` extension.
    orElse(() => element.extension(focus)[isNew ? 'start' : 'resume']());
  }

  /** These listeners stay for the element's life, because a run may end after its component has gone. */
  #listen(): void {
    const element = this.#element;
    this.#isListening = true;
    element.addEventListener('wx-init-dialog', () => {
      this.#running = true;
      this.#closedByOwner = false;
      if (!this.#open) this.#giveData();
      this.#host?.setShown(true);
      if (!this.#open) this.#host?.openChanged(true);
    });
    element.addEventListener('wx-end', () => {
      this.#running = false;
      this.#pendingEnd = undefined;
      this.#lastSave = undefined;
      if (this.#closedByOwner) return;
      if (this.#host) this.#host.openChanged(false);
      else if (this.#reopens) this.#open = false;
      else this.#hasUntoldEnd = true;
    });
    element.addEventListener('wx-after-hide', () => this.#host?.setShown(false));
    // An edit shows that the user has moved on, and was not part of what passed the checks.
    const dropPendingEnd = (): void => {
      this.#pendingEnd = undefined;
    };
    element.addEventListener('input', dropPendingEnd, true);

    const { onEnding } = element;
    overrideMember(element, 'onEnding', (end: () => void) =>
      onEnding.call(element, () => this.#askOwner(end)),
    );
    for (const [name, type] of EVENT_OF)
      element.addEventListener(type, (event) => this.#callHandlers(name, event));
  }

  #askOwner(end: () => void): void {
    if (!this.#host?.isControlled()) return end();
    this.#pendingEnd = end;
    this.#host.openChanged(false);
  }

  #callHandlers(name: string, event: Event): unknown {
    // An unmounted component still gets the result of a save that had begun.
    const isResult = name === 'onEnd' && (event as WxEndEvent).reason !== 'removed';
    if (!this.#host && !isResult) return;
    return callEach(this.#props[name], event);
  }

  #setSaving(on: boolean): void {
    this.#element.setSaver(on ? (values, options) => this.#save(values, options) : null);
  }

  #save(values: Data, options: { signal: AbortSignal }): unknown {
    const given = snapshot(values);
    const last = this.#lastSave;
    // OK may be pressed again while a router is still on its way to closing the dialog.
    if (this.#pendingEnd && last && sameSnapshot(last.values, given)) return last.result;
    this.#lastSave = undefined;
    return andThen(callEach(this.#props.onSave, values, options), (result) => {
      if (!isFailure(result)) this.#lastSave = { values: given, result };
      return result;
    });
  }

  #giveData(): void {
    if (this.#props.data) this.#element.data = copyOfData(this.#props.data);
  }

  #set(name: string, value: unknown): void {
    const element = this.#element;
    if (name === 'data') {
      if (!this.#running) return;
      const data = copyOfData(value as Data | undefined);
      const isAnotherRecord = !!data && !sameValue(data.id, element.data.id);
      // Assigning `data` shows the new values in the fields that the user has not changed.
      element.data = isAnotherRecord ? data : Object.assign(element.data, data);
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

/** Returns the element's one binding, however often a framework renders or mounts its component. */
export function bindingOf(element: WxDialog): Binding {
  if (!bindings.has(element)) bindings.set(element, new Binding(element));
  return bindings.get(element)!;
}
