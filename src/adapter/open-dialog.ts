// `openDialog` of `wx-dialog`, for any framework or none.

import type { WxEndEvent } from '../core/index.js';
import type { Data } from '../dom/objects.js';
import { badArgument } from '../dom/errors.js';
import { reporting } from '../dom/maybe-async.js';
import { copyOfData } from '../dom/copy.js';
import { warnOnce } from '../dom/warn.js';
import { WxDialog, type DialogOptions } from '../elements/wx-dialog.js';
import type { Saver } from '../extensions/forms/index.js';
import type { AnySchema, WithSchema } from './checked-props.js';
import { dialogClass } from './dialog-class.js';
import { checkFormProps } from './errors.js';
import { resultOf, type DialogResult, type OpenOptions } from './result.js';
import { joinable, type Join } from './same-call.js';

type Unmount = (() => unknown) | void;
type Mount<T extends object> = (dialog: WxDialog<T>) => Unmount | PromiseLike<Unmount>;

interface MountOptions<T> extends DialogOptions, OpenOptions {
  /** The values to edit. The dialog works on a copy, so this object is never changed. */
  data?: T;
  onSave?: Saver<Data>;
}

const callsByKey = new Map<unknown, Join<DialogResult>>();

/**
 * Creates a dialog, lets `mount` render into it, and shows it modally. `mount` returns a function
 * that unmounts the content, which is called after the closing animation. Each attribute of
 * `<wx-dialog>` is an option.
 */
export function openDialog<
  T extends object = Data,
  Value = unknown,
  Schema extends AnySchema = AnySchema,
>(
  mount: Mount<T>,
  options?: WithSchema<MountOptions<T>, T, Schema, Value>,
): Promise<DialogResult<T, Value>>;
export function openDialog(
  mount: Mount<Data>,
  options: MountOptions<Data> = {},
): Promise<DialogResult> {
  const { key } = options;
  if (key === undefined) return mountAndShow(mount, options);
  // These two may be made anew for each call, and say nothing of the record.
  const props = { ...options, signal: undefined, schema: undefined };
  const join = callsByKey.get(key);
  if (join) return join(mount, props);
  const result = mountAndShow(mount, options).finally(() => callsByKey.delete(key));
  callsByKey.set(key, joinable(result, mount, props));
  return result;
}

function createDialog({ as, data, onSave, ...options }: MountOptions<Data>): WxDialog {
  const dialog = new (dialogClass(WxDialog, as))(options);
  checkFormProps(dialog, { data, onSave, schema: options.schema });
  if (data !== undefined) dialog.data = copyOfData(data);
  if (onSave !== undefined) dialog.setSaver(onSave);
  return dialog;
}

async function mountAndShow(
  mount: Mount<Data>,
  options: MountOptions<Data>,
): Promise<DialogResult> {
  if (typeof mount !== 'function')
    throw badArgument('mount', mount, 'a function that renders into the dialog');
  const dialog = createDialog(options);
  let unmount: Unmount;
  const dispose = (): void => {
    const undo = unmount;
    unmount = undefined;
    if (typeof undo === 'function') reporting(undo);
    dialog.destroy();
  };
  let end: WxEndEvent | undefined;
  dialog.addEventListener('wx-end', (event) => {
    end = event;
  });
  dialog.addEventListener('wx-after-hide', dispose);

  // A component may measure itself, or look for a provider among its ancestors.
  (document.body ?? document.documentElement).append(dialog);
  try {
    // Waiting also lets the effects run that Svelte and Lit queue for their first render.
    unmount = await mount(dialog);
    if (unmount !== undefined && typeof unmount !== 'function')
      warnOnce(dialog, 'result of mount', typeof unmount, 'a function that unmounts, or nothing');
    await dialog.showModal({ signal: options.signal });
  } catch (error) {
    dispose();
    throw error;
  }
  return resultOf(end!, dialog.data);
}
