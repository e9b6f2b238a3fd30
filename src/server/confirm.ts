import { askUser } from '../ask/index.js';
import { askFirstWith, type AskYesOrNo } from '../confirm/ask-first.js';
import { NO_DEFAULT } from '../core/index.js';

const ask: AskYesOrNo = (message, destructive) =>
  askUser(message, { destructive, style: destructive ? NO_DEFAULT : 0 });

/** Makes `data-wx-confirm` work in a window. It asks in this one, with the question that extensions can reach. */
export const listenForConfirmations = (target?: Window): void => askFirstWith(ask, target);
