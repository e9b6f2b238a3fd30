// What `useValues()` and `useDialogState()` read.

import type { Data } from '../dom/objects.js';
import { copyOf } from '../dom/copy.js';
import type { WxDialog } from '../elements/wx-dialog.js';
import { isStandInDialog } from './stand-in.js';
import { onFormChange, type Store } from './store.js';

/** What `useDialogState()` returns. */
export interface DialogState {
  /** Whether the dialog is waiting for a validator or a save. */
  busy: boolean;
  /** Whether the fields have edits that have not been saved. */
  dirty: boolean;
  /**
   * The error messages that are shown, by field name. The message of a failed save is under `''`.
   */
  errors: Record<string, string>;
}

export const initialState = (): DialogState => ({ busy: false, dirty: false, errors: {} });

export const stateOf = (element: WxDialog): DialogState => ({
  busy: element.isBusy(),
  dirty: element.isDirty(),
  errors: element.errors,
});

/**
 * Returns a copy of the values, so that a list that is later changed in place still counts as a
 * change.
 */
export const valuesOf = (element: WxDialog): Data => copyOf(element.values);

/** Keeps `store` up to date with what `read` finds in the dialog. Returns the undo. */
export function follow<Value>(
  element: WxDialog,
  store: Store<Value>,
  read: (element: WxDialog) => Value,
): () => void {
  if (isStandInDialog(element)) return () => {};
  // Before the dialog is shown, its controls have not been given `data`.
  let hasBeenShown = false;
  const refresh = (): void => {
    hasBeenShown ||= element.isShown();
    if (hasBeenShown) store.set(read(element));
  };
  refresh();
  return onFormChange(element, refresh);
}
