import { isNative, textOf } from '../../dom/controls.js';
import type { Data } from '../../dom/data-path.js';
import { orElse } from '../../dom/maybe-async.js';
import { sameSnapshot, snapshot } from '../../dom/snapshot.js';
import { choicesOf, readField, writeField, type Field } from './fields.js';
import { losesNothing } from './value-rules.js';

/** What a control that throws shows. */
const UNREADABLE = Symbol();

export const shownBy = (field: Field): unknown =>
  orElse(() => snapshot(readField(field)), UNREADABLE);

/** Changes when a field's controls or options come and go. */
const shapeOf = (field: Field): unknown[] => [
  field.binding,
  ...field.controls.map((control) => [
    control,
    isNative(control) || !!field.binding || control.childElementCount,
  ]),
  orElse(() => choicesOf(field)),
];

/** One field in one run: what `data` held, what was shown, and what the user has made of it. */
export class Entry {
  field: Field;
  mounted = true;
  /** The value that `data` had for it, and the object that had it. */
  held: unknown;
  source: Data;
  /** What the field stands for now. */
  #value: unknown;
  #shown: unknown;
  /** The same two before any edit. */
  #clean!: { value: unknown; snapshot: unknown; shown: unknown };
  /** What a select has fallen back to, while the option for its value is away. */
  #standIn?: { value: unknown };
  #shape: unknown[];

  /** `given` tells that `held` has just been put into the field. */
  constructor(field: Field, source: Data, held: unknown, given: boolean) {
    this.field = field;
    this.source = source;
    this.held = held;
    const read = orElse(() => readField(field, held));
    this.#value = given && !losesNothing(held, read) ? held : read;
    this.#shown = shownBy(field);
    this.#shape = shapeOf(field);
    this.markClean(source, held);
  }

  get value(): unknown {
    return this.#standIn ? this.#standIn.value : this.#value;
  }

  get edited(): boolean {
    return !sameSnapshot(snapshot(this.value), this.#clean.snapshot);
  }

  markClean(source: Data, held: unknown): void {
    this.source = source;
    this.held = held;
    this.#clean = { value: this.value, snapshot: snapshot(this.value), shown: this.#shown };
  }

  hasShape(field: Field): boolean {
    return sameSnapshot(this.#shape, shapeOf(field));
  }

  /** Whether `field` is this one's control under another name, as frameworks reuse elements. */
  lingersIn(field: Field): boolean {
    return (
      field.controls[0] === this.field.controls[0] && sameSnapshot(this.#shown, shownBy(field))
    );
  }

  /** Takes note of a change in what the controls show. */
  note(): void {
    const shown = shownBy(this.field);
    if (shown === UNREADABLE || sameSnapshot(shown, this.#shown)) return;
    this.#shown = shown;
    this.#standIn = undefined;
    const undone = sameSnapshot(shown, this.#clean.shown);
    this.#value = undone
      ? this.#clean.value
      : this.#withUnoffered(readField(this.field, this.held));
    // A framework's control may show the value that it was given a moment late.
    if (!this.edited) this.#clean.shown = shown;
  }

  /** Gives it a value while it is unmounted. */
  put(value: unknown): void {
    this.#value = value;
    this.#standIn = undefined;
  }

  /** Shows its value in controls that have come back or changed. `answering`: the user has edited something. */
  moveTo(field: Field, answering: boolean): void {
    const { edited } = this;
    const stayed =
      this.mounted && field.controls.some((each) => this.field.controls.includes(each));
    const wasShown = stayed && (!!this.#standIn || this.#wasOffered);
    this.field = field;
    this.mounted = true;
    this.#shape = shapeOf(field);
    this.#standIn = undefined;
    if (!wasShown || !this.#followApp(answering)) writeField(field, this.#value);
    this.#shown = shownBy(field);
    // What was shown at first cannot be told from the new controls, unless they show it now.
    this.#clean.shown = edited || this.edited ? undefined : this.#shown;
  }

  get #wasOffered(): boolean {
    const choices = this.#shape.at(-1) as string[] | undefined;
    const values = [this.#value ?? []].flat();
    return choices
      ? values.every((each) => choices.includes(textOf(each)))
      : values.length <= this.field.controls.length;
  }

  /**
   * The app has changed the options or rows of a field whose value was on show, and may have chosen
   * among them. Tells whether the controls are right as they are.
   */
  #followApp(answering: boolean): boolean {
    const choices = choicesOf(this.field);
    const read = readField(this.field, this.held);
    const value = this.#value;
    if (!choices) {
      if (this.field.controls[1] || Array.isArray(value)) this.#value = [read].flat();
      return isNative(this.field.controls[0]);
    }
    if (Array.isArray(value)) {
      const known = new Set(value.map(textOf));
      this.#value = [...value, ...[read].flat().filter((each) => !known.has(textOf(each)))];
      return false;
    }
    // A browser falls back to the first option by itself; any other was chosen.
    if (choices.indexOf(textOf(read)) > 0) this.#value = read;
    // As when the cities follow the country: the old value would contradict what the user sees.
    else if (answering && read !== null && !choices.includes(textOf(value)))
      this.#standIn = { value: read };
    else return false;
    return true;
  }

  /** Members of a list that no control offers are not the user's to drop. */
  #withUnoffered(read: unknown): unknown {
    const before = this.#value;
    if (!Array.isArray(read) || !Array.isArray(before)) return read;
    const { controls } = this.field;
    const choices = choicesOf(this.field);
    if (!choices) return controls[1] ? [...read, ...before.slice(controls.length)] : read;
    const offered = new Set(choices);
    return [...read, ...before.filter((each) => !offered.has(textOf(each)))];
  }
}
