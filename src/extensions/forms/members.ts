import { type DialogCore, type Mixin, type Outcome } from '../../core/index.js';
import { declareAttributes } from '../../dom/attributes.js';
import type { Data } from '../../dom/data-path.js';
import type { FieldErrors, FieldName, FieldValue, FieldValues } from './field-types.js';
import type { FieldBinding } from './fields.js';
import { FORMS } from './forms.js';
import type { Saver } from './saving.js';
import type { StandardSchema } from './schema-rules.js';
import type { AnyValidator } from './validator.js';

/**
 * @fires {WxRevealEvent} wx-reveal - A message is about to be shown at a field that is out of sight.
 */
export declare class FormMembers<T extends object = Data> extends DialogCore {
  /**
   * The id of the form that OK and Enter submit. Empty means the form inside or around the dialog.
   * @attr form
   */
  form: string | boolean | null;

  /** The messages on show, by field name. That of the `error` part is under `''`. */
  override get errors(): Record<string, string>;

  /** The caller's object, which the named controls show and an accepted dialog fills. */
  get data(): T;
  set data(data: T | null | undefined);

  /** A Standard Schema for the whole of `values`. What it transforms goes to the saver, and not into `data`. */
  get schema(): StandardSchema | null;
  set schema(schema: StandardSchema | null | undefined);

  /** What has been entered so far, as a new object. */
  get values(): Partial<T>;

  /** The names of its fields. */
  get fieldNames(): string[];

  /** Checks HTML's constraints and then the validators, and shows their messages. */
  validate(): Outcome;

  /** Calls `validate()` for the fields inside `element` alone. */
  validateWithin(element: Element): Outcome;

  /** Copies `data` into the named controls. */
  transferDataToWindow(): Outcome;

  /** Copies the named controls into `data`, all or nothing. */
  transferDataFromWindow(): Outcome;

  /** Puts values into fields by name, as the user would, and leaves `data` alone. */
  fill(values: FieldValues<T>): void;

  /** Makes a field of anything that has a value, such as a rich-text editor; `null` unbinds it. */
  bindField<Name extends FieldName<T>>(
    name: Name,
    binding: FieldBinding<FieldValue<T, Name>> | null,
  ): void;

  /** Whether a control's field is validated and transferred. A subclass may leave some out. */
  usesField(control: Element): boolean;

  /** Whether the fields differ from what they were at the opening, or at the last Apply, or a server has refused them. */
  isDirty(): boolean;

  /** Sets a field's validator, which may be a Standard Schema; `null` removes it. */
  setValidator<Name extends FieldName<T>>(
    control: Name | Element,
    validator: AnyValidator<FieldValue<T, Name>> | null,
  ): void;

  /** Shows messages at their fields. During a save, this keeps the dialog open. */
  setErrors(errors?: FieldErrors<T> | null): void;

  /**
   * Sets the function that OK and Apply call once the fields are valid; `null` removes it. The function gets
   * the schema's output, or else a copy of `data` with the edits. The dialog is busy until the function has finished. If it fails, the
   * dialog shows the message and keeps the edits. On OK, its result is the `value` of the run.
   */
  setSaver<Values = T>(saver: Saver<Values> | null): void;

  /** Drops the edits and the messages, and shows `data` afresh. Use it to move to another record in one run. */
  reset(): void;
}

export const formMembers: Mixin<FormMembers> = (Base) =>
  class extends Base {
    static {
      declareAttributes(this, { form: null });
    }

    override get errors(): Record<string, string> {
      return { ...super.errors, ...this.extension(FORMS).validation.messages.byName };
    }

    override get data(): Data {
      return this.extension(FORMS).transfer.object;
    }

    override set data(data: Data | null | undefined) {
      this.extension(FORMS).transfer.object = data;
    }

    override get schema(): StandardSchema | null {
      return this.extension(FORMS).validation.schema;
    }

    override set schema(schema: StandardSchema | null | undefined) {
      this.extension(FORMS).validation.schema = schema;
    }

    override get values(): Partial<Data> {
      return this.extension(FORMS).transfer.values;
    }

    override get fieldNames(): string[] {
      return [...new Set(this.extension(FORMS).transfer.named.map(({ name }) => name))];
    }

    override validate(): Outcome {
      return this.extension(FORMS).validation.validate();
    }

    override validateWithin(element: Element): Outcome {
      return this.extension(FORMS).validate({ within: element });
    }

    override transferDataToWindow(): Outcome {
      this.extension(FORMS).transfer.toWindow();
      return true;
    }

    override transferDataFromWindow(): Outcome {
      this.extension(FORMS).transfer.fromWindow();
      return true;
    }

    override fill(values: FieldValues<Data>): void {
      this.extension(FORMS).fill(values);
    }

    override bindField(name: string, binding: FieldBinding<unknown> | null): void {
      this.extension(FORMS).transfer.bind(name, binding);
    }

    override usesField(_control: Element): boolean {
      return true;
    }

    override isDirty(): boolean {
      return this.extension(FORMS).isDirty();
    }

    override setValidator(
      control: string | Element,
      validator: AnyValidator<unknown> | null,
    ): void {
      this.extension(FORMS).validation.setValidator(control, validator);
    }

    override setErrors(errors?: FieldErrors<Data> | null): void {
      this.extension(FORMS).validation.setErrors(errors);
    }

    override setSaver<Values>(saver: Saver<Values> | null): void {
      this.extension(FORMS).setSaver(saver as Saver | null);
    }

    override reset(): void {
      this.extension(FORMS).reset();
    }
  };
