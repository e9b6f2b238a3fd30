import * as ask from '../ask/index.js';
import * as flags from '../core/flags.js';
import * as ids from '../core/ids.js';
import { DialogCore, ModalDialogHook, setLabels, toId } from '../core/index.js';
import { basicSetup } from '../extensions/basic-setup.js';
import { publish } from './publish.js';

publish({
  ...ask,
  ...ids,
  ...flags,
  ask,
  basicSetup,
  DialogCore,
  ModalDialogHook,
  setLabels,
  toId,
});
