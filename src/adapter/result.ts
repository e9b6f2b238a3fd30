import { ID_OK, type ShowModalOptions, type WxEndEvent } from '../core/index.js';
import type { Data } from '../dom/objects.js';

export interface OpenOptions extends ShowModalOptions {
  /** While a dialog with the same key is open, the same call returns its promise, and any other rejects. */
  key?: unknown;
  /** The tag of the element to use, such as `wx-wizard`. You must have defined that element. */
  as?: string;
}

/** What `openDialog` resolves with. */
export interface DialogResult<T = Data, Value = unknown> {
  /** The id that ended the dialog. */
  id: number;
  /** The dialog's copy of `data`, with the edits that were accepted. */
  data: T;
  /** What `onSave` returned, or what `resolve()` was given. A cancelled dialog has no value. */
  value?: Value;
}

/** Tells TypeScript what a component's dialog resolves with. */
export interface DialogTypes<Value, T> {
  /** Carries the types for TypeScript. The property does not exist at run time. */
  readonly '~dialog': { value: Value; data: T };
}

const NO_VALUE =
  "wx-dialog: a hook has answered OK, so the dialog has not run and has no value; reply with { answer: 'ok', value }, or with { press: 'ok' }";

/** The hook that has answered may want to hear of a value that the caller misses. */
type Ending = WxEndEvent & { onMissingValue?: () => void };

export function resultOf({ id, reason, value, onMissingValue }: Ending, data: Data): DialogResult {
  if (value !== undefined) return { id, data, value };
  if (reason !== 'hook' || id !== ID_OK) return { id, data };
  // Only a caller that reads the value misses it, so the warning waits for that.
  return Object.defineProperty({ id, data }, 'value', {
    configurable: true,
    get: onMissingValue ?? (() => console.warn(NO_VALUE)),
  });
}
