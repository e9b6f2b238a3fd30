import { askUser } from '../ask/index.js';
import { askFirstWith, type AskYesOrNo } from '../confirm/ask-first.js';
import { NO_DEFAULT } from '../core/index.js';

const ask: AskYesOrNo = (message, destructive) =>
  askUser(message, { destructive, style: destructive ? NO_DEFAULT : 0 });

/** Makes `data-wx-confirm` work in a window. The question is a `<wx-dialog>` in the library's own window. */
export const listenForConfirmations = (target?: Window): void => askFirstWith(ask, target);
