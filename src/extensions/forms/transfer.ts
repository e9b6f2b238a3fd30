import { contentsOf, type Context } from '../../core/index.js';
import { isControl, isNative, type Control } from '../../dom/controls.js';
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
import { sameValue } from '../../dom/snapshot.js';
import { isDisabled } from '../../dom/tree.js';
import { checkpoint, type Checkpoint } from './checkpoint.js';
import { Entry } from './entry.js';
import {
  fieldsOf,
  forField,
  readField,
  writeField,
  type Field,
  type FieldBinding,
} from './fields.js';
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
  readonly #entries = new Map<string, Entry>();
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
  }

  /** The fields that are mounted now. */
  get fields(): Field[] {
    return fieldsOf(contentsOf(this.#context.frame), this.#bindings);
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
      (field) => this.#supplied && this.#held(field) === undefined,
    );
    const note = (event: Event): void => {
      for (const node of event.composedPath()) {
        const entry = this.#entries.get(
          node instanceof Element && isControl(node)
            ? (node.getAttribute('name') ?? node.name)
            : '',
        );
        if (entry?.field.controls.includes(node as Control) && entry.hasShape(entry.field))
          entry.note();
      }
    };
    listen(this.#context.frame, run, { input: note, change: note }, true);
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

  /** Brings the entries up to date with the controls, and fills those that are new. Gives the fields. */
  sync(): Field[] {
    const { fields } = this;
    const named = fields.filter(({ name }) => name);
    const names = new Set(named.map(({ name }) => name));
    const gone = [...this.#entries.values()].filter(
      ({ mounted, field }) => mounted && !names.has(field.name),
    );
    for (const entry of gone) {
      entry.mounted = false;
      // A native control that was taken out whole still has what a script put in it.
      const { controls } = entry.field;
      const intact =
        controls.every((each) => isNative(each) && !each.isConnected) && !entry.field.binding;
      if (intact && entry.hasShape(entry.field)) entry.note();
    }
    const changed = named.filter((field) => {
      const entry = this.#entries.get(field.name);
      if (!entry?.mounted || !entry.hasShape(field)) return true;
      entry.note();
    });
    const answering = !!changed.length && [...this.#entries.values()].some(({ edited }) => edited);
    const vacated = new Map(gone.map((entry) => [entry.field.controls[0], entry]));
    for (const field of changed) this.#mount(field, answering, vacated.get(field.controls[0]));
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
      this.#open(field, !this.#initialValues.takeChange(field.name) || this.#supplied);
    }
    this.#loaded = true;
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
    const changes = this.#inUse().filter((entry) =>
      forField(entry.field, () => this.#changesData(entry)),
    );
    const { rollBack } = this.checkpoint();
    try {
      for (const { field, value } of changes) {
        void forField(field, () => {
          const forDisplay = field.controls.some((each) => each.readOnly || isDisabled(each));
          if (!writePath(data, field.name, value) && !forDisplay)
            throw new TypeError('it is read-only in data');
        });
        this.#results.set(field.name, value);
      }
    } catch (error) {
      rollBack();
      throw error;
    }
  }

  checkpoint(): Checkpoint {
    this.sync();
    return checkpoint(this.#data, [...this.#entries.keys()]);
  }

  markClean(): void {
    this.sync();
    for (const entry of this.#entries.values())
      entry.markClean(this.#data, this.#held(entry.field));
  }

  isDirty(): boolean {
    return this.#inUse().some((entry) => {
      const stored = this.#held(entry.field);
      return (entry.edited || !sameValue(stored, entry.held)) && !sameValue(entry.value, stored);
    });
  }

  /** The entries that count: of those that are gone, only what the user has edited. */
  #inUse(): Entry[] {
    this.sync();
    return [...this.#entries.values()].filter(
      (entry) => (entry.mounted || entry.edited) && this.uses(entry.field),
    );
  }

  #changesData(entry: Entry): boolean {
    const value = this.valueOf(entry.field);
    const stored = readPath(this.#data, entry.field.name);
    // What the app has stored meanwhile stays, unless the user has edited the field and still sees it.
    const appChanged = entry.source === this.#data && !sameValue(stored, entry.held);
    if (appChanged && !(entry.mounted && (entry.edited || stored === undefined))) return false;
    return value !== undefined && !sameValue(value, stored);
  }

  #held({ name }: Field): unknown {
    return orElse(() => readPath(this.#data, name));
  }

  #mount(field: Field, answering: boolean, vacated?: Entry): void {
    const entry = this.#entries.get(field.name);
    const held = this.#held(field);
    const isOldResult = !this.#supplied && sameValue(held, this.#results.get(field.name));
    const takesData = this.#loaded && held !== undefined && !isOldResult;
    if (entry && this.#loaded && (entry.edited || (takesData && entry.mounted))) {
      return this.#guard(field, () => entry.moveTo(field, answering));
    }
    // A reused control must not hand the value of its last name to the new one.
    if (!takesData && vacated?.lingersIn(field))
      this.#guard(field, () => writeField(field, field.controls[0].defaultValue));
    if (!entry && this.#loaded) this.#initialValues.note(field);
    this.#open(field, takesData);
  }

  #open(field: Field, showsData: boolean): void {
    const held = this.#held(field);
    const given = showsData && held !== undefined;
    if (showsData)
      this.#guard(
        field,
        () => readPath(this.#data, field.name) !== undefined && writeField(field, held),
      );
    this.#entries.set(field.name, new Entry(field, this.#data, held, given));
  }

  /** One broken field must not keep the others from showing. */
  #guard(field: Field, work: () => unknown): void {
    void catching(
      () => forField(field, work),
      (error) => this.#context.setError(messageOf(error)),
    );
  }
}
