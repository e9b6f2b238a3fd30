import { contentsOf, type Context } from '../../core/index.js';
import { isControl } from '../../dom/controls.js';
import {
  dotted,
  groupsOf,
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
import { formOf } from '../../dom/radio-groups.js';
import { copyOf, sameValue } from '../../dom/snapshot.js';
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
import { LoadedFields } from './loaded-fields.js';
import { noteResult, resultIn } from './results.js';
import { writeAndCheck } from './widgets.js';

export type TransferContext = Context<{ usesField(control: Element): boolean }>;

/** A value that is to go into `data`, and what `data` holds in its place. */
interface Write {
  field: Field;
  value: unknown;
  stored: unknown;
}

const isMerged = ({ name, loadedIn }: Field): boolean => !!name && !loadedIn;

/**
 * Moves values between the caller's object and the fields. Each of the program's own fields has an entry,
 * which merges the two. The fields that a server has rendered have none.
 */
export class Transfer {
  readonly loaded = new LoadedFields();
  readonly #context: TransferContext;
  readonly #onChange: () => void;
  #data: Data = {};
  /** Whether the caller has supplied `data`. If not, something else may own the controls. */
  #supplied = false;
  /** Whether `data` has been shown in this run, so that a field that comes later gets it too. */
  #isDataShown = false;
  readonly #entries = new Entries();
  /**
   * The functions that undo the syncs of an attempt that may still fail. Meanwhile, the fields do
   * not follow `data`.
   */
  #undos?: (() => void)[];
  readonly #bindings = new Map<string, FieldBinding>();
  readonly #initialValues = new InitialValues();

  constructor(context: TransferContext, onChange: () => void) {
    this.#context = context;
    this.#onChange = onChange;
  }

  get object(): Data {
    return this.#data;
  }

  set object(data: Data | null | undefined) {
    if (data != null && !isObject(data)) throw badArgument('data', data, 'an object');
    this.#data = data ?? {};
    this.#supplied = !!data;
    for (const { merge, field } of this.#entries.values()) merge.rebase(this.#stored(field));
    if (this.#isDataShown) this.sync();
    this.#onChange();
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

  /** What a transfer would give, as a new object. */
  get values(): Data {
    return this.#writeValuesInto({});
  }

  /**
   * The values together with the parts of the caller's `data` that have no field, such as an id.
   */
  get record(): Data {
    return this.#writeValuesInto(this.#supplied ? copyOf({ ...this.#data }) : {});
  }

  get #merged(): Field[] {
    return this.fields.filter(isMerged);
  }

  attach(run: AbortSignal): void {
    this.#entries.clear();
    this.loaded.restart();
    this.#initialValues.begin(
      this.#merged,
      (field) => this.#supplied && this.#stored(field) === undefined,
    );
    const note = (event: Event): unknown => this.#entryAt(event)?.note();
    listen(this.#context.frame, run, { input: note, change: note }, true);
    overlookFocusChanges(this.#context.frame, run, (event) => this.#entryAt(event));
    // These events are the last chance to read what is shown before the user can change it.
    for (const type of ['pointerdown', 'keydown', 'beforeinput']) {
      this.#context.frame.addEventListener(type, () => this.sync(), {
        signal: run,
        capture: true,
        once: true,
      });
    }
    onAbort(run, () => {
      this.#isDataShown = false;
      this.#initialValues.end(this.#merged);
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
    if (this.#isDataShown) this.sync();
    this.#onChange();
  }

  /**
   * Brings the entries up to date with the controls, and the fields with `data`. Returns the
   * fields.
   */
  sync(): Field[] {
    const { fields } = this;
    this.#followLoaded(fields.filter(({ loadedIn }) => loadedIn));
    this.#entries.follow(fields.filter(isMerged), {
      open: (field, previous) => this.#openLate(field, previous),
      keeps: (entry) =>
        this.#isDataShown && (entry.edited || (entry.mounted && this.#takesData(entry.field))),
      guard: (field, work) => this.#guard(field, work),
    });
    if (this.#isDataShown && !this.#undos) this.#followData();
    return fields;
  }

  /** A field's value, in the type that `data` has for it. Throws if its control does. */
  valueOf(field: Field): unknown {
    if (field.loadedIn) return this.loaded.valueOf(field, this.#stored(field));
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
    for (const field of this.#merged) {
      // An earlier result must not overwrite the state of a framework that never uses `data`.
      this.#entries.set(
        field.name,
        this.#open(field, !this.#initialValues.takeChange(field.name) || this.#supplied),
      );
    }
    this.#isDataShown = true;
  }

  /** Forgets every edit. The fields show their first values, until `toWindow()` shows `data` in them. */
  dropEdits(): void {
    this.sync();
    this.#isDataShown = false;
    this.loaded.reset();
    for (const field of this.#merged) {
      if (this.#stored(field) === undefined) this.#initialValues.restore(field);
    }
    this.#entries.clear();
    this.loaded.restart();
  }

  fill(values: Data): void {
    if (!isObject(values)) throw badArgument('values', values, 'an object of values by name');
    this.sync();
    const known = [...this.loaded.named, ...[...this.#entries.values()].map(({ field }) => field)];
    const byPath = new Map(known.map((field) => [dotted(field.name), field]));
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
    for (const [field, value] of Object.entries(values).flatMap(pair)) this.#enter(field, value);
    this.#onChange();
  }

  /** Writes the fields into `data`. If one cannot be written, none is. */
  fromWindow(): void {
    const data = this.#data;
    // The winners are found first, because a getter may depend on the fields that are written
    // before it.
    const winners = this.#inUse().flatMap((entry) => {
      const { field, merge, mounted } = entry;
      const stored = forField(field, () => {
        this.valueOf(field);
        return readPath(data, field.name);
      });
      const wins = merge.winner(stored, mounted) === 'field';
      return wins ? { field, value: entry.value, stored, merge } : [];
    });
    const { rollBack } = checkpoint(data, this.#paths());
    try {
      for (const winner of winners) this.#write(winner);
    } catch (error) {
      rollBack();
      throw error;
    }
    for (const { merge, stored } of winners) {
      const undo = merge.sync(stored);
      this.#undos?.unshift(undo);
    }
    // The server is to get a loaded form, whether or not its names fit into `data`.
    for (const field of this.#loadedInUse())
      orElse(() => this.#write({ field, value: this.valueOf(field), stored: this.#stored(field) }));
  }

  /** Begins a transfer whose save may fail. `seal` is for the end of the transfer, and `settle` for that of the save. */
  beginAttempt(): { seal(): void; settle(passed: boolean): void } {
    this.sync();
    const { seal, rollBack } = checkpoint(this.#data, this.#paths());
    const undos = [rollBack];
    this.#undos = undos;
    const settle = (passed: boolean): void => {
      if (!passed) undoAll(undos)();
      this.#undos = undefined;
      if (passed) this.accept();
    };
    return { seal, settle };
  }

  /** Makes what the fields hold now the state that `isDirty()` compares with: those of `form`, or all of them. */
  accept(form?: HTMLFormElement): void {
    this.sync();
    for (const { merge, field } of this.#entries.values()) {
      if (!form || formOf(field.controls[0]) === form) merge.accept();
    }
    this.loaded.accept(form);
    this.#onChange();
  }

  /**
   * Is called after `transferDataToWindow()`, which a subclass may have overridden. What that has
   * shown is no edit.
   */
  markLoaded(): void {
    this.accept();
    for (const { merge, field } of this.#entries.values()) merge.sync(this.#stored(field));
  }

  isDirty(): boolean {
    return this.#inUse().some(({ merge }) => merge.isDirty) || this.loaded.isDirty();
  }

  #writeValuesInto(target: Data): Data {
    for (const { field, value } of this.#inUse()) writePath(target, field.name, value);
    for (const field of this.#loadedInUse())
      orElse(() => writePath(target, field.name, this.valueOf(field)));
    return target;
  }

  #paths(): string[] {
    return [...this.#entries.keys(), ...this.loaded.named.map(({ name }) => name)];
  }

  #enter(field: Field, value: unknown): void {
    const entry = field.loadedIn ? undefined : this.#entries.get(field.name);
    if (entry && !entry.mounted) return entry.edit(value);
    void forField(field, () => {
      writeField(entry?.field ?? field, value);
      entry?.note();
    });
  }

  #write(write: Write): void {
    const { field, value } = write;
    if (sameValue(value, write.stored)) return;
    void forField(field, () => {
      if (writePath(this.#data, field.name, value)) write.stored = value;
      else if (!field.controls.some((each) => each.readOnly || isDisabled(each)))
        throw new TypeError('it is read-only in data');
    });
    const undo = noteResult(this.#data, field, value);
    this.#undos?.unshift(undo);
  }

  #loadedInUse(): Field[] {
    return this.loaded.named.filter((field) => this.uses(field));
  }

  /** A form of the program's leaves the merge when a swap replaces it, or some of its fields. */
  #followLoaded(fields: Field[]): void {
    this.loaded.follow(fields);
    if (!fields.length) return;
    const byName = new Map(fields.map((field) => [field.name, field]));
    for (const [name, entry] of this.#entries) {
      const [control] = entry.field.controls;
      const successor = byName.get(name);
      const hasStayed = !!successor?.controls.includes(control);
      const wasReplaced = control?.isConnected === false && (successor || formOf(control));
      if (!hasStayed && !wasReplaced) continue;
      this.#entries.delete(name);
      if (successor)
        this.loaded.takeOver(successor, this.#stored(successor), hasStayed && entry.merge.isDirty);
    }
  }

  /**
   * Returns what the program itself has put in `data` for a loaded field. The result of an earlier
   * transfer does not count.
   */
  #ownValue(field: Field): unknown {
    const stored = this.#stored(field);
    const result = resultIn(this.#data, field.name, stored);
    const isItsOwn = this.#supplied && result?.source?.deref() === field.controls[0];
    return !result || isItsOwn ? stored : undefined;
  }

  /**
   * Returns the entries that count. An entry whose field is gone counts only if the user has
   * entered its value.
   */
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
    for (const field of this.loaded.named)
      this.#guard(field, () => this.loaded.offer(field, this.#ownValue(field)));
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
    const isOldResult = !this.#supplied && !!resultIn(this.#data, field.name, stored);
    return this.#isDataShown && stored !== undefined && !isOldResult;
  }

  #openLate(field: Field, previous?: Entry): Entry {
    const takesData = this.#takesData(field);
    // A reused control must not hand the value of its last name to the new one.
    if (!takesData && previous?.lingersIn(field))
      this.#guard(field, () => writeField(field, field.controls[0].defaultValue));
    if (this.#isDataShown && !this.#entries.has(field.name)) this.#initialValues.note(field);
    return this.#open(field, takesData);
  }

  #open(field: Field, showsData: boolean): Entry {
    const stored = this.#stored(field);
    // The value is read again under guard, so that the user learns of a getter that throws.
    if (showsData)
      this.#guard(field, () => {
        if (readPath(this.#data, field.name) !== undefined) writeAndCheck(field, stored);
      });
    return new Entry(field, () => this.#stored(field), showsData && stored !== undefined);
  }

  /** One broken field must not keep the others from showing. */
  #guard(field: Field, work: () => unknown): void {
    void catching(
      () => forField(field, work),
      (error) => this.#context.setError(messageOf(error)),
    );
  }
}
