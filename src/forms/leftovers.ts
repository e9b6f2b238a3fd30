import { attempt, orElse } from '../shared/maybe-async.js';
import { sameSnapshot, snapshot } from '../shared/snapshot.js';
import { shownBy } from './entry.js';
import { forField, readField, writeField, type Field } from './fields.js';

/** Keeps one run's input out of the next, and tells it from what a program has put in the controls. */
export class Leftovers {
  /** What each control held before any run touched it. */
  readonly #pristine = new Map<string, unknown>();
  /** What the last run left in each control. */
  #left = new Map<string, unknown>();
  readonly #changedByProgram = new Set<string>();

  /** `resets` tells which fields go back to their first value. */
  begin(fields: Field[], resets: (field: Field) => boolean): void {
    for (const field of fields) {
      const { name } = field;
      if (this.#left.has(name) && sameSnapshot(shownBy(field), this.#left.get(name))) {
        // A control that throws is reported when its value is needed.
        orElse(
          () =>
            this.#pristine.has(name) &&
            resets(field) &&
            writeField(field, this.#pristine.get(name)),
        );
      } else {
        if (this.#left.has(name)) this.#changedByProgram.add(name);
        this.meet(field);
      }
    }
  }

  /** Notes the first value of a field. */
  meet(field: Field): void {
    this.#pristine.set(
      field.name,
      orElse(() => readField(field)),
    );
  }

  end(fields: Field[]): void {
    const read = (field: Field): unknown =>
      attempt(() => forField(field, () => snapshot(readField(field))), reportError);
    this.#left = new Map(fields.map((field) => [field.name, read(field)]));
  }

  /** Tells, once, that the program has changed a control since the last run. */
  takeChange(name: string): boolean {
    return this.#changedByProgram.delete(name);
  }
}
