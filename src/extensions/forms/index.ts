import type { Extension } from '../../core/index.js';
import { dialogForms } from '../dialog-forms/index.js';
import { FORMS, type Forms } from './forms.js';
import { formMembers, type FormMembers } from './members.js';

export { WxRevealEvent, type FormEventMap } from './events.js';
export type { FieldErrors, FieldName, FieldValue, FieldValues } from './field-types.js';
export type { FieldBinding } from './fields.js';
export type { FormMembers } from './members.js';
export type { Saver } from './saving.js';
export type { StandardSchema } from './schema-rules.js';
export { Validator, type ValidatorFunction, type Verdict } from './validator.js';

/** Adds `data`, validators, messages at the fields, saving, and the attribute `form`. */
export const forms: Extension<Forms, FormMembers> = {
  ...FORMS,
  requires: [dialogForms],
  members: formMembers,
  labels: {
    invalid: 'This value is not valid.',
    progress: 'Please wait',
    unreadable: 'This value cannot be read, so nothing was saved.',
  },
};
