import { contentsOf, ID_CANCEL, ID_CLOSE, ID_NO, type Context } from '../../core/index.js';
import { PASSWORD, writeControls, type Control } from '../../dom/controls.js';
import { matches } from '../../dom/tree.js';
import type { SpecialIds } from '../buttons/index.js';

/** Keeps a password from staying in a dialog that has ended without being accepted. */
export function emptyPasswords(context: Context<SpecialIds>): void {
  const { element: dialog } = context;
  let emptied: Control[] | undefined;

  context.onRun(() => {
    // A value from the page's markup comes back, or the next OK would erase it.
    for (const each of emptied ?? []) {
      if (!each.value && each.defaultValue) writeControls([each], each.defaultValue);
    }
    emptied = [];
  });
  context.on('end', (id) => {
    const declines = [ID_CANCEL, ID_CLOSE, ID_NO, dialog.escapeId].includes(id);
    // If a hook has answered before the first run, there is no frame.
    if (!emptied || !declines || id === dialog.affirmativeId) return;
    const passwords = contentsOf(context.frame).filter((each) => matches(each, PASSWORD));
    emptied = passwords as Control[];
    for (const each of emptied) writeControls([each], '');
  });
}
