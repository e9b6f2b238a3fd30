import {
  ID_CANCEL,
  ModalDialogHook,
  toId,
  type Data,
  type HookedDialog,
  type WxDialog,
} from '../index.js';
import { isControl, writeControls } from '../shared/controls.js';
import { dotted, isPlain, writePath } from '../shared/data-path.js';
import { contentsOf, isDisabled } from '../shared/tree.js';
import { describe } from './describe.js';
import { describeDialog, type Reply, type Values } from './vocabulary.js';

type Subject = HookedDialog & { data?: Data; fieldNames?: string[] };

/** Lets pending renders and promise chains run. Fake timers do not hold it up. */
export function nextTask(): Promise<unknown> {
  const { port1, port2 } = new MessageChannel();
  port2.postMessage(null);
  return new Promise((resolve) => (port1.onmessage = resolve)).then(() => port1.close());
}

/** `{ a: { b: 1 } }` as `[['a.b', 1]]`, unless `a` is a field. */
function flatten(values: Values, fields: string[], prefix = ''): [string, unknown][] {
  return Object.entries(values).flatMap(([key, value]) =>
    isPlain(value) && !fields.includes(prefix + key)
      ? flatten(value as Values, fields, `${prefix}${key}.`)
      : [[prefix + key, value]],
  );
}

function putInData({ data = {}, fieldNames = [] }: Subject, values: Values): void {
  const known = [...new Set([...fieldNames, ...flatten(data, fieldNames).map(([path]) => path)])];
  const entries = flatten(values, known);
  for (const [path] of entries) {
    if (!known.map(dotted).includes(dotted(path)))
      throw new Error(`it has no field "${path}"; its fields are: ${known.join(', ') || 'none'}`);
  }
  for (const [path, value] of entries) writePath(data, path, value);
}

/** `<wx-modal>` has no `fill()`, but may hold a form. */
function fillControls(dialog: Element, values: Values): void {
  const controls = contentsOf(dialog).filter(isControl);
  for (const [name, value] of Object.entries(values)) {
    const named = controls.filter((control) => control.getAttribute('name') === name);
    if (!named.length) throw new Error(`it has no field "${name}"`);
    writeControls(named, value);
  }
}

async function fillAndPress(
  dialog: WxDialog,
  id: number | string,
  values: Values,
  over: AbortSignal,
): Promise<void> {
  await nextTask();
  await dialog.whenIdle();
  if (over.aborted) return;
  if (dialog.fill) dialog.fill(values);
  else fillControls(dialog, values);
  // A framework may enable the button in answer to the new values.
  await nextTask();
  if (over.aborted) return;

  const button = dialog.findButton(id);
  if (!button) throw new Error(`it has no button "${id}"`);
  if (isDisabled(button)) throw new Error(`its button "${id}" is disabled`);
  if (!button.getClientRects().length && !button.shadowRoot)
    throw new Error(`its button "${id}" is hidden`);

  let pressed: Event | undefined;
  let passedValidation = false;
  dialog.addEventListener('wx-button', (event) => (pressed = event), { signal: over });
  dialog.addEventListener('wx-before-end', () => (passedValidation = true), { signal: over });
  button.click();
  await dialog.whenIdle();
  if (over.aborted) return;

  const messages = Object.entries(dialog.errors).map(([name, text]) =>
    name ? `${name}: ${text}` : text,
  );
  const refused =
    toId(id) === dialog.affirmativeId && !passedValidation && !pressed?.defaultPrevented;
  if (messages.length || refused) {
    throw new Error(
      `it refused "${id}": ${messages.join('; ') || 'validation failed without a message'}`,
    );
  }
}

/** A hook that carries out replies. Where one cannot be, it reports why and cancels the dialog. */
export abstract class Responder extends ModalDialogHook {
  /** The presses that are under way. */
  protected readonly pressing = new Set<Promise<void>>();
  readonly #runs = new WeakMap<HookedDialog, AbortController>();

  override exit(dialog: HookedDialog): void {
    this.#runs.get(dialog)?.abort();
  }

  protected abstract fail(problem: string): void;

  /** Gives what `enter` should return. */
  protected respond(dialog: Subject, reply: Reply | undefined): number | undefined {
    if (!reply) return;
    const { answer, press, values = {} } = reply;
    const fail = (error: Error): void =>
      this.fail(
        `Cannot reply to the ${describeDialog(describe(dialog))}: ${error.message.replace('wx-dialog: ', '')}`,
      );

    // The browser's dialogs and other libraries' have no buttons that we know, so a press answers.
    if (press === undefined || !(dialog instanceof Element)) {
      try {
        putInData(dialog, values);
        return toId((answer ?? press)!);
      } catch (error) {
        fail(error as Error);
        return ID_CANCEL;
      }
    }
    this.#pressWhenShown(dialog as WxDialog, press, values, fail);
  }

  #pressWhenShown(
    dialog: WxDialog,
    id: number | string,
    values: Values,
    fail: (error: Error) => void,
  ): void {
    const run = new AbortController();
    const { signal } = run;
    this.#runs.set(dialog, run);
    if ('autoPick' in dialog && dialog.autoPick) {
      dialog.autoPick = false;
      signal.addEventListener('abort', () => (dialog.autoPick = true));
    }
    const press = (): void => {
      const pressing = fillAndPress(dialog, id, values, signal)
        .catch((error: Error) => {
          fail(error);
          dialog.endModal(ID_CANCEL);
        })
        .finally(() => this.pressing.delete(pressing));
      this.pressing.add(pressing);
    };
    dialog.addEventListener('wx-show', press, { once: true, signal });
  }
}
