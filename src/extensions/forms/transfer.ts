import { contentsOf, type Context } from '../../core/index.js';
import { extensionNamed } from '../../core/internal.js';
import { dotted, groupsOf, isSafePath, writePath } from '../../dom/data-path.js';
import { isObject, type Data } from '../../dom/objects.js';
import { badArgument, messageOf } from '../../dom/errors.js';
import { onAbort } from '../../dom/listen.js';
import { catching } from '../../dom/maybe-async.js';
import { undoAll } from '../../dom/override.js';
import { formOf } from '../../dom/radio-groups.js';
import { copyOf } from '../../dom/copy.js';
import type { confirmDiscard, Input } from '../confirm-discard/index.js';
import { checkpoint, type Checkpoint } from './checkpoint.js';
import { DataObject } from './data-object.js';
import type { FieldModel, ModelHost } from './field-model.js';
import type { FieldState } from './field-state.js';
import { fieldsOf, forField, type Field, type FieldBinding } from './fields.js';
import { LoadedFields } from './loaded-fields.js';
import { MergedFields } from './merged-fields.js';

export type TransferContext = Context<{ usesField(control: Element): boolean }>;

export const CONFIRM_DISCARD = extensionNamed<typeof confirmDiscard>('confirmDiscard');

const isMerged = ({ name, loadedIn }: Field): boolean => !!name && !loadedIn;

/** Moves values between the caller's object and the fields, through the model that each field has. */
export class Transfer implements ModelHost {
  readonly data = new DataObject();
  readonly loaded = new LoadedFields(this.data, this);
  readonly #merged = new MergedFields(this.data, this);
  readonly #models: FieldModel[] = [this.#merged, this.loaded];
  readonly #bindings = new Map<string, FieldBinding>();
  readonly #context: TransferContext;
  readonly #onChange: () => void;

  constructor(context: TransferContext, onChange: () => void) {
    this.#context = context;
    this.#onChange = onChange;
    context.find(CONFIRM_DISCARD)?.addInputs(() => [
      ...[...this.#bindings].map(([name, binding]): [string, Input] => [
        name,
        { read: () => copyOf(binding.get()), write: (value) => binding.set(value) },
      ]),
      // Only the values as a whole show that a row has been added or removed.
      ['all the values', { read: () => this.#valuesIfEdited() }],
    ]);
  }

  /** The fields that are mounted now. */
  get fields(): Field[] {
    return fieldsOf(
      [...contentsOf(this.#context.frame), ...this.loaded.elementsOfPages],
      this.#bindings,
      (control) => this.#context.element.usesField(control),
      (element) => this.loaded.ownerOf(element),
    );
  }

  get named(): Field[] {
    return this.fields.filter(({ name }) => name);
  }

  /** The program's own fields, as they were last found. */
  get known(): Field[] {
    return this.#merged.named;
  }

  /** What a transfer would give, as a new object. */
  get values(): Data {
    return this.#writeValuesInto({});
  }

  /**
   * The values together with the parts of the caller's `data` that have no field, such as an id.
   */
  get record(): Data {
    const { isSupplied, object } = this.data;
    return this.#writeValuesInto(isSupplied ? copyOf({ ...object }) : {});
  }

  attach(run: AbortSignal): void {
    const { frame } = this.#context;
    this.loaded.restart();
    this.#merged.beginRun(this.fields.filter(isMerged), frame, run);
    // These events are the last chance to read what is shown before the user can change it.
    for (const type of ['pointerdown', 'keydown', 'beforeinput'])
      frame.addEventListener(type, () => this.sync(), { signal: run, capture: true, once: true });
    onAbort(run, () => this.#merged.endRun(this.fields.filter(isMerged)));
  }

  /** Takes another object as `data`. The user's edits outlast that. */
  setData(data: Data | null | undefined): void {
    this.data.replace(data);
    for (const { merge, field } of this.#merged.states) merge.rebase(this.data.read(field));
    this.#afterChange();
  }

  bind(name: string, binding: FieldBinding | null): void {
    if (typeof name !== 'string' || !name || !isSafePath(name))
      throw badArgument('name', name, 'the name of a field');
    if (
      binding !== null &&
      (typeof binding?.get !== 'function' || typeof binding.set !== 'function')
    ) {
      throw badArgument('binding', binding, '{ get, set } or null');
    }
    this.#merged.note(name);
    if (binding) this.#bindings.set(name, binding);
    else this.#bindings.delete(name);
    this.#afterChange();
  }

  /**
   * Brings the models up to date with the controls, and the fields with `data`. Returns the fields.
   */
  sync(): Field[] {
    const { fields } = this;
    const loaded = fields.filter(({ loadedIn }) => loadedIn);
    this.loaded.follow(loaded);
    if (loaded.length) this.#handOver(loaded);
    this.#merged.follow(fields.filter(isMerged));
    // What an attempt has written may still be undone, so the fields do not follow it.
    if (this.#merged.isDataShown && !this.data.undos)
      for (const model of this.#models) model.followData();
    return fields;
  }

  /** A field's value, in the type that `data` has for it. Throws if its control does. */
  valueOf(field: Field): unknown {
    return this.#modelOf(field).valueOf(field);
  }

  /** The fields that are not mounted, but were in this run. */
  unmounted(): FieldState[] {
    return this.#merged.states.filter(({ mounted }) => !mounted);
  }

  uses({ controls }: Field): boolean {
    return !controls[0] || this.#context.element.usesField(controls[0]);
  }

  guard(field: Field, work: () => unknown): void {
    void catching(
      () => forField(field, work),
      (error) => this.#context.setError(messageOf(error)),
    );
  }

  noteShown({ name, controls }: Field): void {
    for (const each of [name, ...controls]) this.#context.find(CONFIRM_DISCARD)?.markClean(each);
  }

  toWindow(): void {
    this.#merged.showData(this.fields.filter(isMerged));
  }

  /** Forgets every edit. The fields show their first values, until `toWindow()` shows `data` in them. */
  dropEdits(): void {
    for (const model of this.#synced()) model.dropEdits();
  }

  fill(values: Data): void {
    if (!isObject(values)) throw badArgument('values', values, 'an object of values by name');
    // Where both models have a name, it means the program's own field.
    const known = this.#synced().flatMap(({ named }) => named);
    const byPath = new Map(known.toReversed().map((field) => [dotted(field.name), field]));
    const groups = groupsOf(byPath.keys());
    const pair = ([name, value]: [string, unknown]): [Field, unknown][] => {
      const field = byPath.get(dotted(name));
      if (field) return [[field, value]];
      if (isObject(value) && groups.has(dotted(name))) {
        return Object.entries(value).flatMap(([key, inner]) => pair([`${name}.${key}`, inner]));
      }
      throw badArgument('field', name, `one of: ${known.map((each) => each.name).join(', ')}`);
    };
    // Every name is checked before any field is written.
    for (const [field, value] of Object.entries(values).flatMap(pair))
      void forField(field, () => this.#modelOf(field).enter(field, value));
    this.#onChange();
  }

  /** Writes the fields into `data`. If one cannot be written, none is. */
  fromWindow(): void {
    const { rollBack } = this.#checkpoint();
    try {
      for (const model of this.#models) model.store();
    } catch (error) {
      rollBack();
      throw error;
    }
  }

  /** Begins a transfer whose save may fail. `seal` is for the end of the transfer, and `settle` for that of the save. */
  beginAttempt(): { seal(): void; settle(passed: boolean): void } {
    const { seal, rollBack } = this.#checkpoint();
    const undos = [rollBack];
    this.data.undos = undos;
    const settle = (passed: boolean): void => {
      if (!passed) undoAll(undos)();
      this.data.undos = undefined;
      if (passed) this.accept();
    };
    return { seal, settle };
  }

  /** Makes what the fields hold now the state that `isDirty()` compares with: those of `form`, or all of them. */
  accept(form?: HTMLFormElement): void {
    for (const model of this.#synced()) model.accept(form);
    this.#onChange();
  }

  /**
   * Is called after `transferDataToWindow()`, which a subclass may have overridden. What that has
   * shown is no edit.
   */
  markLoaded(): void {
    this.accept();
    for (const { merge, field } of this.#merged.states) merge.sync(this.data.read(field));
  }

  isDirty(): boolean {
    return this.#synced().some((model) => model.isDirty());
  }

  /** A server's fields do not count here, because the page's own scripts write to them too. */
  #valuesIfEdited(): Data | undefined {
    const { values } = this;
    return this.#merged.isDirty() ? values : undefined;
  }

  #modelOf({ loadedIn }: Field): FieldModel {
    return loadedIn ? this.loaded : this.#merged;
  }

  #synced(): FieldModel[] {
    this.sync();
    return this.#models;
  }

  #afterChange(): void {
    if (this.#merged.isDataShown) this.sync();
    this.#onChange();
  }

  #writeValuesInto(target: Data): Data {
    for (const model of this.#synced())
      model.forEachValue((name, value) => writePath(target, name, value));
    return target;
  }

  #checkpoint(): Checkpoint {
    const paths = this.#synced().flatMap(({ named }) => named.map(({ name }) => name));
    return checkpoint(this.data.object, paths);
  }

  /** A form of the program's leaves the merge when a swap replaces it, or some of its fields. */
  #handOver(loaded: Field[]): void {
    const byName = new Map(loaded.map((field) => [field.name, field]));
    for (const { field, merge } of this.#merged.states) {
      const [control] = field.controls;
      const successor = byName.get(field.name);
      const hasStayed = !!successor?.controls.includes(control);
      const wasReplaced = control?.isConnected === false && (successor || formOf(control));
      if (!hasStayed && !wasReplaced) continue;
      this.#merged.forget(field.name);
      if (successor) this.loaded.takeOver(successor, hasStayed && merge.isDirty);
    }
  }
}
