import { enclosingDialog } from '../core/index.js';
import { isCheckable, isControl, isIgnored, isStandIn, type Control } from '../dom/controls.js';
import { readPath } from '../dom/data-path.js';
import { isObject, type Data } from '../dom/objects.js';
import { afterListeners, listen, listenToAll, onAbort } from '../dom/listen.js';
import { sameSnapshot, sameValue, snapshot } from '../dom/snapshot.js';
import { copyOf } from '../dom/copy.js';
import { after } from '../dom/timers.js';
import { matches } from '../dom/tree.js';
import type { WxDialog } from '../elements/wx-dialog.js';
import { readField } from '../extensions/forms/fields.js';
import type { FieldBinding } from '../extensions/forms/index.js';
import { requireForms } from './errors.js';
import { isStandInDialog } from './stand-in.js';
import { onFormChange, Store } from './store.js';

/** Whether the framework decides what a control shows, as `value={…}` and `v-model` make it do. */
type IsControlled = (control: Control) => boolean;

/** A widget's inner control shows a search or a rendering of the value, and not the value itself. */
const isPartOfWidget = (control: Control): boolean =>
  isStandIn(control) ||
  matches(control, '[hidden],[tabindex="-1"],[aria-hidden=true] > *') ||
  (control.hasAttribute('role') && !isCheckable(control));

/**
 * The value of one `useField()`, which all the components that name it share.
 * It is bound as the dialog's field, unless a plain control of that name is the field already.
 * The store then follows that control.
 */
export class FieldStore extends Store<unknown> {
  readonly #element: WxDialog;
  readonly #name: string;
  readonly #isControlled: IsControlled;
  #users = 0;
  #inUse?: AbortController;
  #binding?: FieldBinding;
  /** The latest event that may have changed a control of its name. */
  #controlEvent?: Event;
  /**
   * Whether the app has answered such an event with an edit, which shows that the control belongs
   * to this store.
   */
  #ownsControls = false;
  /** An object of `data`, and a snapshot of what the widget has made of its copy while rendering it. */
  #given?: { value: unknown; rendered?: unknown };

  static readonly #stores = new WeakMap<object, Map<string, FieldStore>>();

  /**
   * Returns the store for a field. A store that nothing uses yet starts with what `data` has, so
   * that the first render is right.
   */
  static of(
    element: WxDialog,
    name: string,
    data: Data | undefined,
    isControlled: IsControlled,
  ): FieldStore {
    requireForms(element, 'useField()');
    const stores = FieldStore.#stores.get(element) ?? new Map<string, FieldStore>();
    const store = stores.get(name) ?? new FieldStore(element, name, isControlled);
    FieldStore.#stores.set(element, stores.set(name, store));
    if (!store.#users) store.set(readPath(data ?? {}, name));
    return store;
  }

  constructor(element: WxDialog, name: string, isControlled: IsControlled) {
    super(undefined);
    this.#element = element;
    this.#name = name;
    this.#isControlled = isControlled;
  }

  /** Takes an edit by the user, which the app reports. */
  readonly edit = (value: unknown): void => {
    if (!this.#users || !this.#element.isShown()) return this.set(value);
    if (this.#controlEvent?.eventPhase) this.#ownsControls = true;
    if (this.#showsGiven && sameValue(value, this.get())) return;
    this.#chooseSource(value);
    this.#enter(value);
  };

  /** Makes the store a field of the dialog. Returns the undo. */
  use(): () => void {
    if (isStandInDialog(this.#element)) return () => {};
    this.#users += 1;
    if (this.#users === 1) this.#start();
    return () => {
      this.#users -= 1;
      if (!this.#users) this.#inUse!.abort();
    };
  }

  get #named(): Element[] {
    const named = this.#element.querySelectorAll(`[name=${JSON.stringify(this.#name)}]`);
    return [...named].filter((each) => !isIgnored(each) && enclosingDialog(each) === this.#element);
  }

  get #controls(): Control[] {
    return this.#named.filter(isControl);
  }

  get #showsGiven(): boolean {
    const given = this.#given;
    return !!given && (!given.rendered || sameSnapshot(given.rendered, snapshot(this.get())));
  }

  #start(): void {
    const element = this.#element;
    this.#inUse = new AbortController();
    const { signal } = this.#inUse;
    this.#chooseSource();
    // Vue puts the controls into the element after its components have called the hook.
    listen(element, signal, { 'wx-init-dialog': () => this.#chooseSource() });
    listenToAll(element, signal, ['click', 'input', 'change'], (event) => this.#note(event));
    const unsubscribe = onFormChange(element, () => this.#refresh());
    onAbort(signal, () => {
      unsubscribe();
      this.#setBound(false);
    });
    this.#refresh();
  }

  #refresh(): void {
    if (!this.#element.isShown()) return;
    this.#chooseSource();
    if (!this.#binding) this.set(readPath(this.#element.values, this.#name));
  }

  #chooseSource(value = this.get()): void {
    const controls = this.#controls;
    const holdsValue = (control: Control): boolean =>
      !isPartOfWidget(control) &&
      !this.#isControlled(control) &&
      !(control.type === 'text' && isObject(value));
    this.#setBound(this.#ownsControls || !controls.length || !controls.every(holdsValue));
  }

  #setBound(bound: boolean): void {
    // A widget that puts no name into the DOM gets its messages at a `<fieldset>` of that name around it.
    const element = bound
      ? this.#named.find(({ localName }) => localName === 'fieldset')
      : undefined;
    if (bound === !!this.#binding && element === this.#binding?.element) return;
    const get = (): unknown => (this.#showsGiven ? this.#given!.value : this.get());
    const set = (value: unknown): void => this.#show(value);
    this.#binding = bound ? { get, set, element } : undefined;
    this.#element.bindField(this.#name, this.#binding ?? null);
  }

  /** A widget may complete an object in place, as an uploader gives each file an id. That is no edit. */
  #show(value: unknown): void {
    const isData = isObject(value) && sameValue(value, readPath(this.#element.data, this.#name));
    const given = isData ? { value, rendered: undefined as unknown } : undefined;
    this.#given = given;
    this.set(given ? copyOf(value) : value);
    if (given)
      after(0, () => {
        given.rendered = snapshot(this.get());
      });
  }

  /** Enters a value through the dialog, which then checks its messages again. */
  #enter(value: unknown): void {
    this.#element.fill({ [this.#name]: value });
    this.set(value);
    // Whoever listens for edits hears of this one too.
    this.#element.dispatchEvent(new Event('input'));
  }

  #note(event: Event): void {
    const control = event.target as Control;
    if (control.name !== this.#name) return;
    // React reports a change of a checkbox on its click.
    if (event.type === 'click' && !isCheckable(control)) return;
    this.#controlEvent = event;
    // An uploader hears only of `change`, and reports its own list of files once it has rendered.
    const { signal } = this.#inUse!;
    const before = this.get();
    const takeFiles = (): unknown => this.get() === before && this.#takeUnreportedEdit(control);
    if (control.type === 'file') {
      if (event.type === 'change') after(0, takeFiles, signal);
    } else if (event.type !== 'click') {
      afterListeners(event, signal, () => this.#takeUnreportedEdit(control));
    }
  }

  /** A control whose state the app keeps elsewhere never calls `edit`, and its input must not be lost. */
  #takeUnreportedEdit(control: Control): void {
    if (!this.#binding || this.#ownsControls || !this.#element.isShown()) return;
    const controls = this.#controls;
    const like = this.get();
    // A date picker's text is a draft, which the picker reports once it is whole.
    const isDraft = control.type === 'text' && typeof like !== 'string';
    if (isDraft || isPartOfWidget(control) || !controls.includes(control)) return;
    this.#enter(readField({ name: this.#name, controls }, like));
  }
}
