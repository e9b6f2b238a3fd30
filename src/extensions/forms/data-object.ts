import { dotted, readPath, writePath } from '../../dom/data-path.js';
import { isObject, type Data } from '../../dom/objects.js';
import { badArgument } from '../../dom/errors.js';
import { orElse } from '../../dom/maybe-async.js';
import { sameSnapshot, sameValue, snapshot } from '../../dom/snapshot.js';
import { isDisabled } from '../../dom/tree.js';
import { forField, type Field } from './fields.js';

/** A value that a transfer has put into a `data` object. */
interface Result {
  value: unknown;
  /**
   * The control that the value came from. It is held weakly, because `data` may outlast the dialog.
   */
  source?: WeakRef<Element>;
}

/**
 * The results are kept by `data` object, because a program may hand one object to one dialog after
 * another.
 */
const results = new WeakMap<Data, Map<string, Result>>();

/** The dialog's `data`. It tells what transfers have put there from what the program has. */
export class DataObject {
  object: Data = {};
  /** Whether the caller has supplied `data`. If not, something else may own the controls. */
  isSupplied = false;
  /** The functions that undo the writes of an attempt, for as long as it may still fail. */
  undos?: (() => void)[];

  /** The `id` that `data` had when it was last assigned. */
  #id?: unknown;

  /** Returns whether `data` has another `id` than the object before it. No object at all is no record. */
  isAnotherRecord(data: Data | null | undefined): boolean {
    // A program may change one object and assign it again.
    const id = (data === this.object ? undefined : this.object.id) ?? this.#id;
    return (
      isObject(data) &&
      id != null &&
      !sameValue(id, data.id) &&
      (isObject(id) || `${id}` !== `${data.id}`)
    );
  }

  replace(data: Data | null | undefined): void {
    if (data != null && !isObject(data)) throw badArgument('data', data, 'an object');
    if (data) this.#id = data.id;
    this.object = data ?? {};
    this.isSupplied = !!data;
  }

  /** What `data` holds for a field. A getter that throws gives nothing. */
  read({ name }: Field): unknown {
    return orElse(() => readPath(this.object, name));
  }

  /** Puts `value` in the place of `stored`, and returns whichever of them `data` then holds. */
  write(field: Field, value: unknown, stored: unknown): unknown {
    if (sameValue(value, stored)) return stored;
    const isWritten = forField(field, () => {
      if (writePath(this.object, field.name, value)) return true;
      if (!field.controls.some((each) => each.readOnly || isDisabled(each)))
        throw new TypeError('it is read-only in data');
    });
    this.#noteResult(field, value);
    return isWritten ? value : stored;
  }

  /** The transfer that has left the field's value in `data`. There is none if the program has put it there. */
  resultOf(field: Field): Result | undefined {
    const result = results.get(this.object)?.get(dotted(field.name));
    return result && sameSnapshot(result.value, snapshot(this.read(field))) ? result : undefined;
  }

  #noteResult({ name, controls }: Field, value: unknown): void {
    const byPath = results.get(this.object) ?? new Map<string, Result>();
    const path = dotted(name);
    const before = byPath.get(path);
    results.set(this.object, byPath);
    byPath.set(path, { value: snapshot(value), source: controls[0] && new WeakRef(controls[0]) });
    this.undos?.unshift(() => (before ? byPath.set(path, before) : byPath.delete(path)));
  }
}
