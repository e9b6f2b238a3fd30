import type { Extension } from '../core/index.js';
import { backdrop } from './backdrop/index.js';
import { basicSetup } from './basic-setup.js';
import { confirmDiscard } from './confirm-discard/index.js';
import { confirmResend } from './confirm-resend/index.js';
import { dialogForms } from './dialog-forms/index.js';
import { forms } from './forms/index.js';
import { guests } from './guests/index.js';
import { innerPopups } from './inner-popups/index.js';
import { slottedButtons } from './slotted-buttons/index.js';

/** The extensions that a modal form needs, without windows, drawers and history. */
export const formSetup: readonly Extension[] = [
  ...basicSetup,
  backdrop,
  guests,
  innerPopups,
  confirmResend,
  dialogForms,
  slottedButtons,
  forms,
  confirmDiscard,
];
