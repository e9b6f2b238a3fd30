import { catching, orElse } from '../../dom/maybe-async.js';
import { sameSnapshot, snapshot } from '../../dom/snapshot.js';
import { forField, readField, shownBy, writeField, type Field } from './fields.js';

/** Keeps one run's input out of the next, and tells it from what a program has put in the controls. */
export class InitialValues {
  /** What each control held before any run touched it. */
  readonly #initial = new Map<string, unknown>();
  /** What the last run left in each control. */
  readonly #left = new Map<string, unknown>();
  readonly #changedByProgram = new Set<string>();

  /** `resets` tells which fields go back to their first value. */
  begin(fields: Field[], resets: (field: Field) => boolean): void {
    for (const field of fields) {
      if (!this.open(field, resets(field)) && this.#left.has(field.name))
        this.#changedByProgram.add(field.name);
    }
  }

  /** Starts on a field, and returns whether it still showed what was left in it. */
  open(field: Field, resets: boolean): boolean {
    const { name } = field;
    const isLeftOver = this.#left.has(name) && sameSnapshot(shownBy(field), this.#left.get(name));
    if (!isLeftOver)
      this.#initial.set(
        name,
        orElse(() => readField(field)),
      );
    else if (resets) this.restore(field);
    return isLeftOver;
  }

  /** Shows the first value of a field again. A control that throws is reported when its value is needed. */
  restore(field: Field): void {
    if (this.#initial.has(field.name))
      orElse(() => writeField(field, this.#initial.get(field.name)));
  }

  end(fields: Field[]): void {
    const read = (field: Field): unknown =>
      catching(() => forField(field, () => snapshot(readField(field))), reportError);
    for (const field of fields) this.#left.set(field.name, read(field));
  }

  /**
   * Returns whether the program has changed a control since the last run. It reports each change
   * only once.
   */
  takeChange(name: string): boolean {
    return this.#changedByProgram.delete(name);
  }
}
