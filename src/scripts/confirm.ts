import { askFirstWith } from '../confirm/ask-first.js';
import { ask } from '../confirm/ask.js';
import * as questions from '../confirm/index.js';
import * as ids from '../core/ids.js';
import { ModalDialogHook, setLabels, toId } from '../core/index.js';
import { shared } from '../core/internal.js';
import { publish } from './publish.js';

publish({ ...questions, ...ids, ModalDialogHook, setLabels, toId });

// A copy that serves pages asks already.
if (!shared().servesPages) {
  askFirstWith(async (message, destructive) => {
    const { id } = await ask({ message, buttons: ['yes', 'no'] }, { destructive });
    return id === ids.ID_YES;
  });
}
