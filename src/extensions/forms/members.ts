import { DialogCore, type Mixin, type Outcome } from '../../core/index.js';
import type { Data } from '../../dom/objects.js';
import { copyMembers } from '../../dom/override.js';
import type { FieldErrors, FieldName, FieldValue, FieldValues } from './field-types.js';
import type { FieldBinding } from './fields.js';
import { FORMS } from './forms.js';
import type { Saver } from './saving.js';
import type { StandardSchema } from './schema-rules.js';
import type { AnyValidator } from './validator.js';

/**
 * What the `forms` extension adds to a dialog.
 *
 * @fires {WxRevealEvent} wx-reveal - Fires before a message is shown at a field that is out of sight.
 */
export class FormMembers<T extends object = Data> extends DialogCore {
  /**
   * Your object with the values to edit. The named controls show them, and OK or Apply writes the
   * edits back. If you assign an object with another `id`, the edits are dropped.
   */
  get data(): T {
    return this.extension(FORMS).transfer.data.object as T;
  }

  set data(data: T | null | undefined) {
    this.extension(FORMS).setData(data);
  }

  /**
   * A Standard Schema that checks all the `values` together. Its output goes to the saver, and not
   * into `data`.
   */
  get schema(): StandardSchema | null {
    return this.extension(FORMS).validation.schema;
  }

  set schema(schema: StandardSchema | null | undefined) {
    this.extension(FORMS).validation.schema = schema;
  }

  /** The values that the fields have now, as a new object. */
  get values(): Partial<T> {
    return this.extension(FORMS).transfer.values as Partial<T>;
  }

  /** The names of the dialog's fields. */
  get fieldNames(): string[] {
    return [...new Set(this.extension(FORMS).transfer.named.map(({ name }) => name))];
  }

  /** Checks HTML's constraints and then your validators, and shows their messages. */
  validate(): Outcome {
    return this.extension(FORMS).validation.validate();
  }

  /** Does what `validate()` does, but only for the fields inside `element`. */
  validateWithin(element: Element): Outcome {
    return this.extension(FORMS).validate({ within: element });
  }

  /** Copies `data` into the named controls. */
  transferDataToWindow(): Outcome {
    this.extension(FORMS).transfer.toWindow();
    return true;
  }

  /** Copies the values of the named controls into `data`. If one cannot be copied, none is. */
  transferDataFromWindow(): Outcome {
    this.extension(FORMS).transfer.fromWindow();
    return true;
  }

  /** Puts values into the fields by name, as the user would. It does not change `data`. */
  fill(values: FieldValues<T>): void {
    this.extension(FORMS).fill(values);
  }

  /**
   * Makes a field of anything that has a value, such as a rich-text editor. `null` removes the
   * binding.
   */
  bindField<Name extends FieldName<T>>(
    name: Name,
    binding: FieldBinding<FieldValue<T, Name>> | null,
  ): void {
    this.extension(FORMS).transfer.bind(name, binding);
  }

  /**
   * Returns whether a control's field is validated and transferred. Override it to leave some
   * fields out.
   */
  usesField(_control: Element): boolean {
    return true;
  }

  /**
   * Returns whether the fields have changed since the dialog opened or was last applied. It is also
   * true after a server has refused them.
   */
  isDirty(): boolean {
    return this.extension(FORMS).isDirty();
  }

  /**
   * Sets a field's validator, which may be a function or a Standard Schema. `null` removes the
   * validator.
   */
  setValidator<Name extends FieldName<T>>(
    control: Name | Element,
    validator: AnyValidator<FieldValue<T, Name>> | null,
  ): void {
    this.extension(FORMS).validation.setValidator(control, validator);
  }

  /** Shows error messages at their fields. If you call it during a save, the dialog stays open. */
  setErrors(errors?: FieldErrors<T> | null): void {
    this.extension(FORMS).validation.setErrors(errors);
  }

  /**
   * Sets the function that OK and Apply call once the fields are valid, or removes it with `null`.
   * The function gets the schema's output, or else a copy of `data` with the edits. The dialog is
   * busy until the function has finished. If it throws, or gives `false` or a `Response` that is
   * not `ok`, the dialog shows why and keeps the edits. On OK, its result is the `value` of `wx-end`.
   */
  setSaver<Values = T>(saver: Saver<Values> | null): void {
    this.extension(FORMS).setSaver(saver as Saver | null);
  }

  /**
   * Drops the edits and the messages, and shows `data` afresh. Use it to show another record in a
   * dialog that stays open.
   */
  reset(): void {
    this.extension(FORMS).reset();
  }
}

export const formMembers: Mixin<FormMembers> = (Base) =>
  class extends Base {
    static {
      copyMembers(FormMembers, this);
    }

    override get errors(): Record<string, string> {
      return { ...super.errors, ...this.extension(FORMS).validation.messages.byName };
    }
  };
