import { catching, orElse } from '../../dom/maybe-async.js';
import { sameSnapshot, snapshot } from '../../dom/snapshot.js';
import { forField, readField, shownBy, writeField, type Field } from './fields.js';

/** Keeps one run's input out of the next, and tells it from what a program has put in the controls. */
export class InitialValues {
  /** What each control held before any run touched it. */
  readonly #initial = new Map<string, unknown>();
  /** What the last run left in each control. */
  #left = new Map<string, unknown>();
  readonly #changedByProgram = new Set<string>();

  /** `resets` tells which fields go back to their first value. */
  begin(fields: Field[], resets: (field: Field) => boolean): void {
    for (const field of fields) {
      const { name } = field;
      if (this.#left.has(name) && sameSnapshot(shownBy(field), this.#left.get(name))) {
        if (resets(field)) this.restore(field);
      } else {
        if (this.#left.has(name)) this.#changedByProgram.add(name);
        this.note(field);
      }
    }
  }

  /** Shows the first value of a field again. A control that throws is reported when its value is needed. */
  restore(field: Field): void {
    if (this.#initial.has(field.name))
      orElse(() => writeField(field, this.#initial.get(field.name)));
  }

  /** Notes the first value of a field. */
  note(field: Field): void {
    this.#initial.set(
      field.name,
      orElse(() => readField(field)),
    );
  }

  end(fields: Field[]): void {
    const read = (field: Field): unknown =>
      catching(() => forField(field, () => snapshot(readField(field))), reportError);
    this.#left = new Map(fields.map((field) => [field.name, read(field)]));
  }

  /**
   * Returns whether the program has changed a control since the last run. It reports each change
   * only once.
   */
  takeChange(name: string): boolean {
    return this.#changedByProgram.delete(name);
  }
}
