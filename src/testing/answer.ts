// Ends a dialog without showing it.

import type { Attempt } from '../core/index.js';
import { isDialog, type HookedDialog } from '../core/internal.js';
import { dotted, writePath } from '../dom/data-path.js';
import type { Data } from '../dom/objects.js';
import { orElse } from '../dom/maybe-async.js';
import type { WxDialog } from '../elements/wx-dialog.js';
import { DIALOG_FORMS, FORMS } from './contents.js';
import { describe } from './describe.js';
import { valueFor } from './field-values.js';
import { controlsOf, flatten } from './fill.js';
import { idOfReply, NO_VALUE, type Reply, type Values } from './vocabulary.js';

type Subject = HookedDialog & { data?: Data; fieldNames?: string[] };

const GIVE_VALUE = 'give { answer, value }, or use { press }';

/** A select that is still empty may get its options when the dialog is shown. */
function checkedValue(dialog: Subject, path: string, value: unknown): unknown {
  const controls = isDialog(dialog) ? controlsOf(dialog as WxDialog, path) : [];
  const isUnfilled =
    controls[0]?.localName === 'select' && !controls[0].querySelector('option:not([value=""])');
  return isUnfilled ? value : valueFor(path, controls, value);
}

function putInData(dialog: Subject, values: Values): void {
  const { data = {}, fieldNames = [] } = dialog;
  const known = [...new Set([...fieldNames, ...flatten(data, fieldNames).map(([path]) => path)])];
  const entries = flatten(values, known).map(([path, value]) => {
    if (!known.map(dotted).includes(dotted(path)))
      throw new Error(`it has no field "${path}"; its fields are: ${known.join(', ') || 'none'}`);
    return [path, checkedValue(dialog, path, value)] as const;
  });
  for (const [path, value] of entries) {
    if (!writePath(data, path, value)) throw new Error(`its field "${path}" is read-only`);
  }
}

function sendsForm(dialog: WxDialog): boolean {
  if ((dialog.form ?? false) !== false || describe(dialog).src) return true;
  const formOfOK = (): unknown =>
    dialog.extension(DIALOG_FORMS).sending.formFor({ ends: true } as Attempt, []);
  return !!dialog.querySelector('form') && !!orElse(formOfOK);
}

/** An OK that skips the save would let the test pass, whether or not the save works. */
function checkNothingIsSkipped(dialog: WxDialog, reply: Reply): void {
  if (sendsForm(dialog)) throw new Error('{ answer } sends no form; use { press }');
  if (!('value' in reply) && orElse(() => dialog.extension(FORMS).hasSaver))
    throw new Error(`{ answer } does not call onSave; ${GIVE_VALUE}`);
}

/** Returns the id that `reply` answers with. `failLater` hears of a value that the app misses. */
export function answer(dialog: Subject, reply: Reply, failLater: (error: Error) => void): number {
  const id = idOfReply(reply);
  const element = dialog as WxDialog;
  if (!isDialog(dialog) && reply.value !== undefined) throw new Error(NO_VALUE);
  if (id === element.affirmativeId) checkNothingIsSkipped(element, reply);
  if (reply.values) putInData(dialog, reply.values);
  const onMissingValue = (): void => {
    if (!('value' in reply)) failLater(new Error(`the app has read its value; ${GIVE_VALUE}`));
  };
  // A hook's answer is an id alone, so the value is put on the event, ahead of the app's listeners.
  const addValue = (event: Event): unknown =>
    Object.assign(event, { value: reply.value, onMissingValue });
  if (isDialog(dialog)) dialog.addEventListener('wx-end', addValue, { capture: true, once: true });
  return id;
}
