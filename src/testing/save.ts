// An app may close a dialog during its save, and the dialog then no longer tells how that went.

import { listen } from '../dom/listen.js';
import { orElse } from '../dom/maybe-async.js';
import { overrideMember } from '../dom/override.js';
import { hasSucceeded } from '../dom/server-words.js';
import type { WxDialog } from '../elements/wx-dialog.js';
import { FORMS } from './contents.js';

/**
 * Call this before a press. The function that it returns waits for the save of a dialog that the app
 * has closed, and gives what has gone wrong.
 */
export function followSave(dialog: WxDialog, over: AbortSignal): () => Promise<string | undefined> {
  const forms = orElse(() => dialog.extension(FORMS));
  const hadSaver = forms?.hasSaver;
  const earlierSave = forms?.latestSave;
  const waits: unknown[] = [];
  let wasAsked = false;
  listen(
    dialog,
    over,
    {
      'wx-before-end'(event) {
        wasAsked = true;
        const { waitUntil } = event;
        overrideMember(event, 'waitUntil', (promise: PromiseLike<unknown>) => {
          waits.push(promise);
          waitUntil.call(event, promise);
        });
      },
    },
    true,
  );
  return async () => {
    const save = forms?.latestSave === earlierSave ? undefined : forms?.latestSave;
    if (wasAsked && hadSaver && !save) return 'it was closed before its saver was called';
    const outcomes = [...waits, save?.outcome].map(async (each) => hasSucceeded(await each));
    const answers = await Promise.all(outcomes).catch(() => [false]);
    if (answers.includes(false)) return 'it was closed during its save, which then failed';
  };
}
