import { isNative, textOf } from '../../dom/controls.js';
import { optionsOf } from '../../dom/field-values.js';
import { orElse } from '../../dom/maybe-async.js';
import { sameSnapshot, sameValue } from '../../dom/snapshot.js';
import { isOffered, unshownOf, withNewlyChosen, without, withUnoffered } from './choice-rules.js';
import { choicesOf, readField, shownBy, UNREADABLE, writeField, type Field } from './fields.js';
import { Merge } from './merge-rules.js';
import { losesNothing } from './value-rules.js';

/** Returns a list that changes whenever a field's controls or options come and go. */
const shapeOf = (field: Field): unknown[] => [
  field.binding,
  ...field.controls.map((control) => [
    control,
    isNative(control) || !!field.binding || control.childElementCount,
  ]),
  orElse(() => (field.binding ? [] : optionsOf(field.controls[0]))),
  orElse(() => choicesOf(field)),
];

/** One field in one run: turns what its controls show into the value that it stands for. */
export class FieldState {
  readonly merge: Merge;
  field: Field;
  mounted = true;
  /**
   * While this is set, a change in the controls is no edit. The widget is only showing the same
   * value in another way.
   */
  onRewrite?: () => void;
  /** The value that `data` had for the field. It tells which type the field's text stands for. */
  readonly #like: unknown;
  readonly #readStored: () => unknown;
  #shown: unknown;
  /** A value that the controls may not show in full, and what they show for it. */
  readonly #first: { value: unknown; shown: unknown };
  /** The value to go back to, while a select shows another because its option is away. */
  #displaced?: { value: unknown };
  #shape: unknown[];
  /** The members of a list that a binding has never shown, so that the user cannot have dropped them. */
  #unshown: unknown[] = [];

  /**
   * `readStored` returns what `data` holds for the field. `given` says that this value has just
   * been put into the field.
   */
  constructor(field: Field, readStored: () => unknown, given: boolean) {
    const stored = readStored();
    const read = orElse(() => readField(field, stored));
    const value = given && !losesNothing(stored, read) ? stored : read;
    this.field = field;
    this.merge = new Merge(value, stored);
    this.#readStored = readStored;
    this.#like = stored;
    this.#shown = shownBy(field);
    this.#shape = shapeOf(field);
    this.#first = { value, shown: this.#shown };
    this.#noteUnshown();
  }

  get value(): unknown {
    return this.merge.value;
  }

  /** Whether the field holds anything that `data` or the accepted state lacks. */
  get edited(): boolean {
    return this.merge.isChanged || this.merge.isDirty;
  }

  /**
   * Whether the field is edited, or an edit of it has been applied since it was filled from `data`.
   */
  get isEntered(): boolean {
    return this.edited || !sameValue(this.value, this.#first.value);
  }

  hasShape(field: Field): boolean {
    return sameSnapshot(this.#shape, shapeOf(field));
  }

  /**
   * Returns whether `field` is this field's control under another name. Frameworks reuse elements
   * in that way.
   */
  lingersIn(field: Field): boolean {
    return (
      field.controls[0] === this.field.controls[0] && sameSnapshot(this.#shown, shownBy(field))
    );
  }

  /** Counts a change in what the controls show as an edit. */
  note(): void {
    if (!this.#look()) return;
    if (this.onRewrite) return this.onRewrite();
    const { field } = this;
    const isUndone = sameSnapshot(this.#shown, this.#first.shown);
    const before = this.#displaced?.value ?? this.value;
    const read = readField(field, this.#like);
    this.#unshown = without(this.#unshown, read);
    this.edit(
      isUndone
        ? this.#first.value
        : withUnoffered(
            Array.isArray(read) && this.#unshown.length ? [...read, ...this.#unshown] : read,
            before,
            choicesOf(field),
            field.controls.length,
          ),
    );
    // A framework's control may show the value that it was given a moment late.
    if (sameValue(this.value, this.#first.value)) this.#first.shown = this.#shown;
  }

  /** Records a value that the user has entered. */
  edit(value: unknown): void {
    this.merge.edit(value, this.#readStored());
    this.#displaced = undefined;
  }

  #put(value: unknown): void {
    this.merge.value = value;
    this.#displaced = undefined;
  }

  /**
   * Shows the field's value in controls that have come back or changed. `answering` says that the
   * user has edited some field.
   */
  moveTo(field: Field, answering: boolean): void {
    const { controls } = this.field;
    const stayed = this.mounted && field.controls.some((each) => controls.includes(each));
    const [options, choices] = this.#shape.slice(-2) as [HTMLOptionElement[]?, string[]?];
    const wasShown =
      stayed && (!!this.#displaced || isOffered(this.value, choices, controls.length));
    // While options are replaced, the browser may fall back to any of them. So the value is shown
    // again when its option is back, unless the app has chosen one that it has just added.
    const wasTakenAway =
      !!this.#displaced ||
      (options?.some((each) => each.value === textOf(this.value) && !each.isConnected) &&
        choices?.includes(textOf(readField(field))));
    if (this.#displaced) this.#put(this.#displaced.value);
    const isBack = wasTakenAway && choicesOf(field)?.includes(textOf(this.value));
    this.field = field;
    this.mounted = true;
    this.#shape = shapeOf(field);
    if (!wasShown || isBack || !this.#followApp(answering)) this.#show();
    this.#shown = shownBy(field);
    this.#noteUnshown();
    // What was shown at first cannot be told from the new controls, unless they show it now.
    this.#first.shown = sameValue(this.value, this.#first.value) ? this.#shown : undefined;
  }

  #show(): void {
    const { field, value } = this;
    writeField(field, value);
    // A select that lacks the option announces that it is empty now, which is no edit.
    if (!isOffered(value, choicesOf(field), Infinity)) this.#put(value);
  }

  #noteUnshown(): void {
    const read = orElse(() => this.field.binding?.get());
    this.#unshown = unshownOf(this.value, read);
  }

  #look(): boolean {
    const shown = shownBy(this.field);
    if (shown === UNREADABLE || sameSnapshot(shown, this.#shown)) return false;
    this.#shown = shown;
    return true;
  }

  /**
   * Follows the app when it has changed the options or rows of a shown field, and may have chosen
   * among them. Returns whether the controls are right as they are.
   */
  #followApp(answering: boolean): boolean {
    const { field, value } = this;
    const choices = choicesOf(field);
    const read = readField(field, this.#like);
    if (!choices) {
      if (!field.binding && (field.controls[1] || Array.isArray(value))) this.#put([read].flat());
      return !field.binding && isNative(field.controls[0]);
    }
    if (Array.isArray(value)) {
      this.#put(withNewlyChosen(value, read));
      return false;
    }
    // A browser falls back to the first option by itself; any other was chosen.
    if (choices.indexOf(textOf(read)) > 0) {
      this.#put(read);
      return true;
    }
    // This happens when a list of cities follows the country. The old value would contradict what
    // the user sees.
    if (!answering || read === null || choices.includes(textOf(value))) return false;
    this.#put(read);
    this.#displaced = { value };
    return true;
  }
}
