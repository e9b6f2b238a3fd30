import type { Host } from '../modal/feature.js';
import {
  checkpoint,
  isObject,
  readPath,
  sameValue,
  writePath,
  type Data,
} from '../shared/data-path.js';
import { badArgument } from '../shared/errors.js';
import { contentsOf } from '../shared/tree.js';
import { fieldsOf, readField, writeField, type Field } from './fields.js';

type Values = Map<string, unknown>;

/** Moves values between the caller's object and the named controls. */
export class Transfer {
  readonly #host: Host;
  #data: Data = {};
  /** Whether the caller has supplied `data`. If not, something else may own the controls. */
  #supplied = false;
  /** What each control, and `data`, held when the two were last in step. */
  #clean?: Map<string, unknown[]>;
  /** What each control held before any run touched it. */
  readonly #pristine: Values = new Map();
  /** What the last run left in each control. */
  #leftOver: Values = new Map();
  readonly #changedByProgram = new Set<string>();

  constructor(host: Host) {
    this.#host = host;
  }

  get object(): Data {
    return this.#data;
  }

  set object(data: Data | null | undefined) {
    if (data != null && !isObject(data)) throw badArgument('data', data, 'an object');
    this.#data = data ?? {};
    this.#supplied = !!data;
  }

  get fields(): Field[] {
    return fieldsOf(contentsOf(this.#host.frame));
  }

  get named(): Field[] {
    return this.fields.filter(({ name }) => name);
  }

  /** A field's value, in the type that `data` has for it. */
  valueOf(field: Field): unknown {
    return readField(field, readPath(this.#data, field.name));
  }

  /** Keeps the last run's input out of this one. */
  begin(): void {
    for (const field of this.named) {
      const { name } = field;
      const value = readField(field);
      if (!this.#leftOver.has(name) || !sameValue(value, this.#leftOver.get(name))) {
        if (this.#leftOver.has(name)) this.#changedByProgram.add(name);
        this.#pristine.set(name, value);
      } else if (this.#supplied && readPath(this.#data, name) === undefined) {
        writeField(field, this.#pristine.get(name));
      }
    }
  }

  end(): void {
    this.#leftOver = new Map(this.named.map((field) => [field.name, readField(field)]));
  }

  toWindow(): void {
    for (const field of this.named) {
      const value = readPath(this.#data, field.name);
      // An earlier result must not overwrite the state of a framework that never uses `data`.
      const outdated = this.#changedByProgram.delete(field.name) && !this.#supplied;
      if (value !== undefined && !outdated) writeField(field, value);
    }
    this.markClean();
  }

  fill(values: Data): void {
    const { named } = this;
    const pair = ([name, value]: [string, unknown]): [Field, unknown][] => {
      const field = named.find((each) => each.name === name);
      if (field) return [[field, value]];
      const isGroup = isObject(value) && named.some((each) => each.name.startsWith(`${name}.`));
      if (isGroup)
        return Object.entries(value).flatMap(([key, inner]) => pair([`${name}.${key}`, inner]));
      throw badArgument('field', name, `one of: ${named.map((each) => each.name).join(', ')}`);
    };
    // Every name is checked before any field is written.
    for (const [field, value] of Object.entries(values).flatMap(pair)) writeField(field, value);
  }

  /** All or nothing. */
  fromWindow(): void {
    const rollBack = this.checkpoint();
    try {
      for (const field of this.named) writePath(this.#data, field.name, this.valueOf(field));
    } catch (error) {
      rollBack();
      throw error;
    }
  }

  checkpoint(): () => void {
    return checkpoint(
      this.#data,
      this.named.map(({ name }) => name),
    );
  }

  markClean(): void {
    this.#clean = new Map(this.named.map((field) => [field.name, this.#bothSides(field)]));
  }

  isDirty(): boolean {
    const clean = this.#clean;
    return (
      !!clean &&
      this.named.some((field) => {
        const [shown, stored] = this.#bothSides(field);
        const before = clean.get(field.name);
        // A field that appeared later is clean while it is empty.
        const changed = before ? !sameValue(before, [shown, stored]) : shown || stored;
        return changed && !sameValue(this.valueOf(field), stored);
      })
    );
  }

  #bothSides(field: Field): unknown[] {
    return [readField(field), readPath(this.#data, field.name)];
  }
}
