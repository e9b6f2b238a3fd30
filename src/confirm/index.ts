// `wx-dialog/confirm`. Importing it makes `data-wx-confirm` work.

import { listenForConfirmations } from './ask-first.js';
import { listenForTraversals } from './on-route.js';

export type { ConfirmOptions } from './ask.js';
export { alert, confirm, prompt } from './questions.js';

if (globalThis.document) {
  listenForConfirmations();
  listenForTraversals();
}
