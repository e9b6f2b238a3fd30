import { contentsOf } from '../../core/index.js';
import type { Control } from '../../dom/controls.js';
import { dotted, groupsOf } from '../../dom/data-path.js';
import { onAbort } from '../../dom/listen.js';
import { orElse } from '../../dom/maybe-async.js';
import { formOf } from '../../dom/radio-groups.js';
import { sameSnapshot, snapshot } from '../../dom/snapshot.js';
import { closest, matches } from '../../dom/tree.js';
import { isSearch } from '../buttons/index.js';
import type { DataObject } from './data-object.js';
import type { FieldModel, ModelHost } from './field-model.js';
import { readField, shownBy, writeField, type Field, type FieldBinding } from './fields.js';
import { isSwapped } from './swaps.js';

/** What is known of one field. It belongs to the controls, and goes with them. */
interface State {
  binding?: FieldBinding;
  /** What the controls showed when they were last clean. */
  clean: unknown;
  /** A value of the program's, which the controls may not show in full, and what they show for it. */
  given?: { value: unknown; shown: unknown };
}

/** Each control is read by itself, because a server may give one name to controls of several kinds. */
const stateOfControls = (field: Field): unknown =>
  field.binding
    ? shownBy(field)
    : field.controls.map((control) => shownBy({ name: field.name, controls: [control] }));

const isHidden = ({ controls, binding }: Field): boolean =>
  !binding && controls.every(({ type }) => type === 'hidden');

/**
 * The fields that a server has rendered: those of a loaded page, and of a form that was swapped in.
 * They take no part in the merge. Their controls are the truth, and no value is remembered for them.
 */
export class LoadedFields implements FieldModel {
  /** The forms that are being sent. Where several forms have a name, it means the field of these. */
  sending: Element[] = [];
  readonly #data: DataObject;
  readonly #host: ModelHost;
  #fields: Field[] = [];
  #states = new WeakMap<Element, State>();
  /**
   * The values of `data` that have been offered to a field. Each fills its field only once, so that
   * it never covers a server's reply.
   */
  readonly #offered = new Map<string, unknown>();
  /** The pages that are not in the dialog's own content, as that of an iframe is not. */
  readonly #pages = new Set<Element>();

  constructor(data: DataObject, host: ModelHost) {
    this.#data = data;
    this.#host = host;
  }

  get elementsOfPages(): Element[] {
    return [...this.#pages].flatMap((page) => contentsOf(page));
  }

  /** The one field that each name stands for in `values`, `fill()` and `data`. */
  get named(): Field[] {
    const edited = new Set(this.#edited().map(({ loadedIn }) => loadedIn));
    const rankOf = (field: Field): number => {
      const formRank = this.sending.includes(field.loadedIn!)
        ? 4
        : edited.has(field.loadedIn)
          ? 2
          : 0;
      return formRank + (isHidden(field) ? 0 : 1);
    };
    const byPath = new Map<string, Field>();
    for (const field of this.#fields) {
      const path = dotted(field.name);
      const rival = byPath.get(path);
      if (path && (!rival || rankOf(field) > rankOf(rival))) byPath.set(path, field);
    }
    // A server takes `tags` beside `tags[a]`, but an object cannot hold both.
    const groups = groupsOf(byPath.keys());
    return [...byPath].flatMap(([path, field]) => (groups.has(path) ? [] : field));
  }

  get #inUse(): Field[] {
    return this.named.filter((field) => this.#host.uses(field));
  }

  addPage(page: Element, signal: AbortSignal): void {
    this.#pages.add(page);
    onAbort(signal, () => this.#pages.delete(page));
  }

  /** The loaded form that an element belongs to, or its page if it has no form. */
  ownerOf(element: Element): Element | undefined {
    const form = formOf(element as Control);
    const holder = closest(element, '[data-wx-loaded],[data-wx-kind]');
    const page = holder?.hasAttribute('data-wx-loaded')
      ? holder
      : [...this.#pages].find((each) => each.contains(element));
    if (page) return form ?? page;
    return form && isSwapped(form) ? form : undefined;
  }

  /** Takes what the controls show now as the server's, and lets `data` fill them again. */
  restart(): void {
    this.#states = new WeakMap();
    this.#offered.clear();
  }

  /** Follows the fields that are there now. A new one is clean. */
  follow(fields: Field[]): void {
    this.#fields = fields;
    if (!fields.length) this.#offered.clear();
    for (const field of fields) this.#stateOf(field);
  }

  /** Takes a field over from the merge, which has shown `data` in it already. */
  takeOver(field: Field, isEdited: boolean): void {
    this.#offered.set(field.name, snapshot(this.#data.read(field)));
    if (isEdited) this.#stateOf(field).clean = undefined;
  }

  followData(): void {
    for (const field of this.named)
      this.#host.guard(field, () => this.#offer(field, this.#ownValue(field)));
  }

  valueOf(field: Field): unknown {
    const { given } = this.#stateOf(field);
    const showsGiven = given && sameSnapshot(given.shown, stateOfControls(field));
    return showsGiven ? given.value : readField(field, this.#data.read(field));
  }

  enter(field: Field, value: unknown): void {
    writeField(field, value);
  }

  /** The server is to get a loaded form, whether or not its names fit into an object. */
  forEachValue(take: (name: string, value: unknown) => unknown): void {
    for (const field of this.#inUse) orElse(() => take(field.name, this.valueOf(field)));
  }

  store(): void {
    const data = this.#data;
    for (const field of this.#inUse)
      orElse(() => data.write(field, this.valueOf(field), data.read(field)));
  }

  /**
   * Returns whether a loaded field has been edited. Search forms do not count, because their text
   * is not meant to be saved.
   */
  isDirty(): boolean {
    return this.#edited().some(({ loadedIn }) => !isSearch(loadedIn!));
  }

  accept(form?: Element): void {
    for (const field of this.#fields) {
      if (!form || field.loadedIn === form) this.#stateOf(field).clean = stateOfControls(field);
    }
  }

  /** Puts back what the server rendered. */
  dropEdits(): void {
    for (const owner of new Set(this.#fields.map(({ loadedIn }) => loadedIn!))) {
      if (matches(owner, 'form')) HTMLFormElement.prototype.reset.call(owner);
    }
    this.restart();
  }

  /**
   * Returns what the program itself has put in `data` for a field. The result of an earlier transfer
   * does not count.
   */
  #ownValue(field: Field): unknown {
    const data = this.#data;
    const result = data.resultOf(field);
    const isItsOwn = data.isSupplied && result?.source?.deref() === field.controls[0];
    return !result || isItsOwn ? data.read(field) : undefined;
  }

  /** Shows a value of the program's own in a visible field, unless the user has edited that field. */
  #offer(field: Field, value: unknown): void {
    if (value === undefined || isHidden(field)) return;
    if (sameSnapshot(this.#offered.get(field.name), snapshot(value))) return;
    this.#offered.set(field.name, snapshot(value));
    if (this.#isEdited(field)) return;
    writeField(field, value);
    this.#host.noteShown(field);
    const shown = stateOfControls(field);
    Object.assign(this.#stateOf(field), { clean: shown, given: { value, shown } });
  }

  #edited(): Field[] {
    return this.#fields.filter((field) => field.name && this.#isEdited(field));
  }

  #isEdited(field: Field): boolean {
    return !sameSnapshot(this.#stateOf(field).clean, stateOfControls(field));
  }

  #stateOf(field: Field): State {
    const { controls, binding } = field;
    const known = controls.map((control) => this.#states.get(control)).find(Boolean);
    const state =
      known && known.binding === binding ? known : { binding, clean: stateOfControls(field) };
    for (const control of controls) this.#states.set(control, state);
    return state;
  }
}
