import { DialogCore, type Outcome } from '../../core/index.js';
import { declareAttributes } from '../../dom/attributes.js';
import type { Data } from '../../dom/data-path.js';
import type { FieldErrors, FieldName, FieldValue, FieldValues } from './field-types.js';
import type { FieldBinding } from './fields.js';
import { FORMS } from './forms.js';
import type { StandardSchema } from './schema-rules.js';
import type { AnyValidator } from './validator.js';

/**
 * @fires {WxRevealEvent} wx-reveal - A message is about to be shown at a field that is out of sight.
 */
export abstract class FormMembers<T extends object = Data> extends DialogCore {
  static {
    declareAttributes(this, { form: null });
  }

  /**
   * The id of the form that OK and Enter submit. Empty means the form inside or around the dialog.
   * @attr form
   */
  declare form: string | boolean | null;

  /** The messages on show, by field name. That of the `error` part is under `''`. */
  override get errors(): Record<string, string> {
    return { ...super.errors, ...this.extension(FORMS).validation.messages.byName };
  }

  /** The caller's object, which the named controls show and an accepted dialog fills. */
  get data(): T {
    return this.extension(FORMS).transfer.object as T;
  }

  set data(data: T | null | undefined) {
    this.extension(FORMS).transfer.object = data;
  }

  /** A Standard Schema for the whole of `values`. It checks, and does not transform. */
  get schema(): StandardSchema | null {
    return this.extension(FORMS).validation.schema;
  }

  set schema(schema: StandardSchema | null | undefined) {
    this.extension(FORMS).validation.schema = schema;
  }

  /** What has been entered so far, as a new object. */
  get values(): Partial<T> {
    return this.extension(FORMS).transfer.values as Partial<T>;
  }

  /** The names of its fields. */
  get fieldNames(): string[] {
    return this.extension(FORMS).transfer.named.map(({ name }) => name);
  }

  /** Checks HTML's constraints and then the validators, and shows their messages. */
  validate(): Outcome {
    return this.extension(FORMS).validation.validate();
  }

  /** Calls `validate()` for the fields inside `element` alone. */
  validateWithin(element: Element): Outcome {
    return this.extension(FORMS).validate({ within: element });
  }

  /** Copies `data` into the named controls. */
  transferDataToWindow(): Outcome {
    this.extension(FORMS).transfer.toWindow();
    return true;
  }

  /** Copies the named controls into `data`, all or nothing. */
  transferDataFromWindow(): Outcome {
    this.extension(FORMS).transfer.fromWindow();
    return true;
  }

  /** Puts values into fields by name, as the user would, and leaves `data` alone. */
  fill(values: FieldValues<T>): void {
    this.extension(FORMS).fill(values);
  }

  /** Makes a field of anything that has a value, such as a rich-text editor; `null` unbinds it. */
  bindField<Name extends FieldName<T>>(
    name: Name,
    binding: FieldBinding<FieldValue<T, Name>> | null,
  ): void {
    this.extension(FORMS).transfer.bind(name, binding);
  }

  /** Whether a control's field is validated and transferred. A subclass may leave some out. */
  usesField(_control: Element): boolean {
    return true;
  }

  /** Whether the fields differ from what they were at the opening, or at the last Apply, or a server has refused them. */
  isDirty(): boolean {
    return this.extension(FORMS).isDirty();
  }

  /** Sets a field's validator, which may be a Standard Schema; `null` removes it. */
  setValidator<Name extends FieldName<T>>(
    control: Name | Element,
    validator: AnyValidator<FieldValue<T, Name>> | null,
  ): void {
    this.extension(FORMS).validation.setValidator(control, validator);
  }

  /** Shows messages at their fields. During a save, this keeps the dialog open. */
  setErrors(errors?: FieldErrors<T> | null): void {
    this.extension(FORMS).validation.setErrors(errors as FieldErrors<Data>);
  }
}
