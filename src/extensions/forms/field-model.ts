import type { Field } from './fields.js';

/**
 * One way of knowing the values of fields. `MergedFields` remembers a value for each of the program's
 * own fields, and merges it with `data`. `LoadedFields` reads a server's fields as they are.
 */
export interface FieldModel {
  /** The field that each name stands for, including those that are not mounted now. */
  readonly named: Field[];
  /** Follows the model's fields that are mounted now: their edits, and their coming and going. */
  follow(fields: Field[]): void;
  /** Shows the program's changes to `data` in the fields that the user has left alone. */
  followData(): void;
  /** A field's value, in the type that `data` has for it. Throws if its control does. */
  valueOf(field: Field): unknown;
  /** Puts a value into a field, as the user would. */
  enter(field: Field, value: unknown): void;
  /** Gives `take` the name and the value of each field that counts. */
  forEachValue(take: (name: string, value: unknown) => unknown): void;
  /** Writes the fields into `data`. */
  store(): void;
  isDirty(): boolean;
  /** Makes what the fields hold now the state that `isDirty()` compares with: those of `form`, or all of them. */
  accept(form?: Element): void;
  /** Forgets every edit, and shows the fields' first values. */
  dropEdits(): void;
}

/** What a model needs of its dialog. */
export interface ModelHost {
  /** Whether the field is validated and transferred. */
  uses(field: Field): boolean;
  /** Runs the app's code for a field, and shows its failure, so that the other fields go on. */
  guard(field: Field, work: () => unknown): void;
  /** Hears that a field shows a value of `data` now, which is no edit of the user's. */
  noteShown(field: Field): void;
}
