import type { Extension } from '../core/index.js';
import { backdrop } from './backdrop/index.js';
import { basicSetup } from './basic-setup.js';
import { confirmDiscard } from './confirm-discard/index.js';
import { confirmResend } from './confirm-resend/index.js';
import { container } from './container/index.js';
import { countdown } from './countdown/index.js';
import { dialogForms } from './dialog-forms/index.js';
import { drawer } from './drawer/index.js';
import { endOnNavigate } from './end-on-navigate/index.js';
import { guests } from './guests/index.js';
import { historyEntry } from './history/index.js';
import { innerPopups } from './inner-popups/index.js';
import { invokers } from './invokers/index.js';
import { morphs } from './morphs/index.js';
import { ownedDialogs } from './owned-dialogs/index.js';
import { pauseMedia } from './pause-media/index.js';
import { requests } from './requests/index.js';
import { slottedButtons } from './slotted-buttons/index.js';

/** The extensions of `<wx-modal>`. */
export const modalSetup: readonly Extension[] = [
  ...basicSetup,
  backdrop,
  guests,
  innerPopups,
  confirmResend,
  dialogForms,
  drawer,
  container,
  pauseMedia,
  countdown,
  endOnNavigate,
  historyEntry,
  requests,
  morphs,
  slottedButtons,
  invokers,
  ownedDialogs,
  confirmDiscard,
];
