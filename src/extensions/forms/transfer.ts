import { contentsOf, type Context } from '../../core/index.js';
import { isControl } from '../../dom/controls.js';
import {
  dotted,
  isObject,
  isSafePath,
  readPath,
  writePath,
  type Data,
} from '../../dom/data-path.js';
import { badArgument, messageOf } from '../../dom/errors.js';
import { listen, onAbort } from '../../dom/listen.js';
import { catching, orElse } from '../../dom/maybe-async.js';
import { undoAll } from '../../dom/override.js';
import { sameValue } from '../../dom/snapshot.js';
import { isDisabled } from '../../dom/tree.js';
import { checkpoint } from './checkpoint.js';
import { Entries } from './entries.js';
import { Entry } from './entry.js';
import {
  fieldsOf,
  forField,
  readField,
  writeField,
  type Field,
  type FieldBinding,
} from './fields.js';
import { overlookFocusChanges } from './focus-changes.js';
import { InitialValues } from './initial-values.js';

export type TransferContext = Context<{ usesField(control: Element): boolean }>;

/** Moves values between the caller's object and the fields, by way of an entry for each field. */
export class Transfer {
  readonly #context: TransferContext;
  #data: Data = {};
  /** Whether the caller has supplied `data`. If not, something else may own the controls. */
  #supplied = false;
  /** Whether `data` has been shown in this run, so that a field that comes later gets it too. */
  #loaded = false;
  /** What earlier runs have put in `data`. */
  readonly #results = new Map<string, unknown>();
  readonly #entries = new Entries();
  /** What undoes the syncs of an attempt that may yet fail. Meanwhile, fields do not follow `data`. */
  #undos?: (() => void)[];
  readonly #bindings = new Map<string, FieldBinding>();
  readonly #initialValues = new InitialValues();

  constructor(context: TransferContext) {
    this.#context = context;
  }

  get object(): Data {
    return this.#data;
  }

  set object(data: Data | null | undefined) {
    if (data != null && !isObject(data)) throw badArgument('data', data, 'an object');
    this.#data = data ?? {};
    this.#supplied = !!data;
    for (const { merge, field } of this.#entries.values()) merge.rebase(this.#stored(field));
    if (this.#loaded) this.sync();
  }

  /** The fields that are mounted now. */
  get fields(): Field[] {
    return fieldsOf(contentsOf(this.#context.frame), this.#bindings, (control) =>
      this.#context.element.usesField(control),
    );
  }

  get named(): Field[] {
    return this.fields.filter(({ name }) => name);
  }

  /** What a transfer would give, as a new object. */
  get values(): Data {
    const values = {};
    for (const { field, value } of this.#inUse()) writePath(values, field.name, value);
    return values;
  }

  attach(run: AbortSignal): void {
    this.#entries.clear();
    this.#initialValues.begin(
      this.named,
      (field) => this.#supplied && this.#stored(field) === undefined,
    );
    const note = (event: Event): unknown => this.#entryAt(event)?.note();
    listen(this.#context.frame, run, { input: note, change: note }, true);
    overlookFocusChanges(this.#context.frame, run, (event) => this.#entryAt(event));
    // The last look at what is shown before the user can change it.
    for (const type of ['pointerdown', 'keydown', 'beforeinput']) {
      this.#context.frame.addEventListener(type, () => this.sync(), {
        signal: run,
        capture: true,
        once: true,
      });
    }
    onAbort(run, () => {
      this.#loaded = false;
      this.#initialValues.end(this.named);
    });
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
    const entry = this.#entries.get(name);
    if (entry?.mounted) entry.note();
    if (binding) this.#bindings.set(name, binding);
    else this.#bindings.delete(name);
    if (this.#loaded) this.sync();
  }

  /** Brings the entries up to date with the controls, and the fields with `data`. Gives the fields. */
  sync(): Field[] {
    const { fields } = this;
    this.#entries.follow(
      fields.filter(({ name }) => name),
      {
        open: (field, previous) => this.#openLate(field, previous),
        keeps: (entry) =>
          this.#loaded && (entry.edited || (entry.mounted && this.#takesData(entry.field))),
        guard: (field, work) => this.#guard(field, work),
      },
    );
    if (this.#loaded && !this.#undos) this.#followData();
    return fields;
  }

  /** A field's value, in the type that `data` has for it. Throws if its control does. */
  valueOf(field: Field): unknown {
    const entry = this.#entries.get(field.name);
    if (entry && !entry.mounted) return entry.value;
    const read = readField(field);
    entry?.note();
    return entry ? entry.value : read;
  }

  /** The fields that are not mounted, but were in this run. */
  unmounted(): Entry[] {
    return [...this.#entries.values()].filter(({ mounted }) => !mounted);
  }

  uses({ controls }: Field): boolean {
    return !controls[0] || this.#context.element.usesField(controls[0]);
  }

  toWindow(): void {
    this.#entries.clear();
    for (const field of this.named) {
      // An earlier result must not overwrite the state of a framework that never uses `data`.
      this.#entries.set(
        field.name,
        this.#open(field, !this.#initialValues.takeChange(field.name) || this.#supplied),
      );
    }
    this.#loaded = true;
  }

  /** Starts over from what the fields show, as after a server has rendered them anew. */
  takeShown(): void {
    this.#entries.clear();
    for (const field of this.named) this.#entries.set(field.name, this.#open(field, false));
  }

  fill(values: Data): void {
    if (!isObject(values)) throw badArgument('values', values, 'an object of values by name');
    this.sync();
    const entries = new Map([...this.#entries].map(([name, entry]) => [dotted(name), entry]));
    const groups = new Set(
      [...entries.keys()].flatMap((path) =>
        [...path.matchAll(/\./g)].map(({ index }) => path.slice(0, index)),
      ),
    );
    const pair = ([name, value]: [string, unknown]): [Entry, unknown][] => {
      const entry = entries.get(dotted(name));
      if (entry) return [[entry, value]];
      if (isObject(value) && groups.has(dotted(name))) {
        return Object.entries(value).flatMap(([key, inner]) => pair([`${name}.${key}`, inner]));
      }
      throw badArgument('field', name, `one of: ${[...this.#entries.keys()].join(', ')}`);
    };
    // Every name is checked before any field is written.
    for (const [entry, value] of Object.entries(values).flatMap(pair)) {
      if (!entry.mounted) entry.put(value);
      else void forField(entry.field, () => (writeField(entry.field, value), entry.note()));
    }
  }

  /** All or nothing. */
  fromWindow(): void {
    const data = this.#data;
    // Found first, because a getter may follow the fields that are written before it.
    const winners = this.#inUse().flatMap((entry) => {
      const { field, merge, mounted } = entry;
      const read = (): unknown => (this.valueOf(field), readPath(data, field.name));
      const stored = forField(field, read);
      return merge.winner(stored, mounted) === 'field' ? { entry, stored } : [];
    });
    const { rollBack } = checkpoint(data, [...this.#entries.keys()]);
    try {
      for (const winner of winners) {
        const { field, value } = winner.entry;
        if (sameValue(value, winner.stored)) continue;
        void forField(field, () => {
          if (writePath(data, field.name, value)) winner.stored = value;
          else if (!field.controls.some((each) => each.readOnly || isDisabled(each)))
            throw new TypeError('it is read-only in data');
        });
        this.#results.set(field.name, value);
      }
    } catch (error) {
      rollBack();
      throw error;
    }
    for (const { entry, stored } of winners) {
      const undo = entry.merge.sync(stored);
      this.#undos?.unshift(undo);
    }
  }

  /** Begins a transfer whose save may fail. `seal` is for the end of the transfer, and `settle` for that of the save. */
  beginAttempt(): { seal(): void; settle(passed: boolean): void } {
    this.sync();
    const { seal, rollBack } = checkpoint(this.#data, [...this.#entries.keys()]);
    const undos = (this.#undos = [rollBack]);
    const settle = (passed: boolean): void => {
      if (!passed) undoAll(undos)();
      this.#undos = undefined;
      if (passed) this.accept();
    };
    return { seal, settle };
  }

  /** Makes what the fields hold now the state that `isDirty()` compares with. */
  accept(): void {
    this.sync();
    for (const { merge } of this.#entries.values()) merge.accept();
  }

  /** After `transferDataToWindow()`, which a subclass may have done in its own way. What it has shown is no edit. */
  markLoaded(): void {
    this.accept();
    for (const { merge, field } of this.#entries.values()) merge.sync(this.#stored(field));
  }

  isDirty(): boolean {
    return this.#inUse().some(({ merge }) => merge.isDirty);
  }

  /** The entries that count: of those that are gone, only what the user has entered. */
  #inUse(): Entry[] {
    this.sync();
    return [...this.#entries.values()].filter(
      (entry) => (entry.mounted || entry.isEntered) && this.uses(entry.field),
    );
  }

  /** Where the app has changed a value that the user has not, the field shows the app's. */
  #followData(): void {
    const outdated = [...this.#entries.values()].filter(
      ({ field, merge, mounted }) => merge.winner(this.#stored(field), mounted) === 'data',
    );
    for (const { field, merge, mounted } of outdated) {
      // The writing fires events, whose listeners may ask for `values` and so come here again.
      merge.sync(this.#stored(field));
      if (mounted) this.#entries.set(field.name, this.#open(field, true));
      else this.#entries.delete(field.name);
    }
  }

  #entryAt(event: Event): Entry | undefined {
    for (const node of event.composedPath()) {
      if (!(node instanceof Element && isControl(node))) continue;
      const entry = this.#entries.get(node.getAttribute('name') ?? node.name);
      if (entry?.field.controls.includes(node) && entry.hasShape(entry.field)) return entry;
    }
  }

  #stored({ name }: Field): unknown {
    return orElse(() => readPath(this.#data, name));
  }

  /** An earlier result must not overwrite the state of a framework that never uses `data`. */
  #takesData(field: Field): boolean {
    const stored = this.#stored(field);
    const isOldResult = !this.#supplied && sameValue(stored, this.#results.get(field.name));
    return this.#loaded && stored !== undefined && !isOldResult;
  }

  #openLate(field: Field, previous?: Entry): Entry {
    const takesData = this.#takesData(field);
    // A reused control must not hand the value of its last name to the new one.
    if (!takesData && previous?.lingersIn(field))
      this.#guard(field, () => writeField(field, field.controls[0].defaultValue));
    if (this.#loaded && !this.#entries.has(field.name)) this.#initialValues.note(field);
    return this.#open(field, takesData);
  }

  #open(field: Field, showsData: boolean): Entry {
    const stored = this.#stored(field);
    // Read again under guard, so that a getter that throws is told of.
    if (showsData)
      this.#guard(
        field,
        () => readPath(this.#data, field.name) !== undefined && writeField(field, stored),
      );
    return new Entry(field, stored, showsData && stored !== undefined);
  }

  /** One broken field must not keep the others from showing. */
  #guard(field: Field, work: () => unknown): void {
    void catching(
      () => forField(field, work),
      (error) => this.#context.setError(messageOf(error)),
    );
  }
}
