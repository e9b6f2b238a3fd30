import { ID_CANCEL, ModalDialogHook, toId } from '../core/index.js';
import { isDialog, replaces, type HookAnswer, type HookedDialog } from '../core/internal.js';
import { dotted, writePath, type Data } from '../dom/data-path.js';
import { orElse } from '../dom/maybe-async.js';
import type { WxDialog } from '../elements/wx-dialog.js';
import { describe } from './describe.js';
import { flatten, FORMS } from './fill.js';
import { fillAndPress } from './press.js';
import {
  describeDialog,
  idOfReply,
  nameOfButton,
  NO_VALUE,
  type Reply,
  type Values,
} from './vocabulary.js';

type Subject = HookedDialog & { data?: Data; fieldNames?: string[] };

function putInData({ data = {}, fieldNames = [] }: Subject, values: Values): void {
  const known = [...new Set([...fieldNames, ...flatten(data, fieldNames).map(([path]) => path)])];
  const entries = flatten(values, known);
  for (const [path] of entries) {
    if (!known.map(dotted).includes(dotted(path)))
      throw new Error(`it has no field "${path}"; its fields are: ${known.join(', ') || 'none'}`);
  }
  for (const [path, value] of entries) writePath(data, path, value);
}

const sendsForm = (dialog: HookedDialog & { form?: unknown }): boolean =>
  (dialog.form ?? false) !== false ||
  (dialog instanceof Element &&
    (!!describe(dialog).src || !!dialog.querySelector('form:is([hx-post],[hx-put],[hx-patch])')));

const hasSaver = (dialog: HookedDialog): boolean =>
  !!orElse(() => (dialog as WxDialog).extension(FORMS).hasSaver);

/** A hook's answer is an id alone, so the value is put on the event, ahead of the app's listeners. */
function giveValue(dialog: HookedDialog, value: unknown): void {
  if (!isDialog(dialog)) throw new Error(NO_VALUE);
  dialog.addEventListener('wx-end', (event) => Object.assign(event, { value }), {
    capture: true,
    once: true,
  });
}

/** Hears how a reply has gone. */
interface Witness {
  fail(problem: string): void;
  warn?(problem: string): void;
  refused?(errors: Record<string, string>): void;
}

/**
 * A hook that carries out replies. If a reply cannot be carried out, it reports why and cancels the
 * dialog.
 */
export abstract class Responder extends ModalDialogHook {
  /** The presses that are under way. */
  protected readonly pressing = new Set<Promise<void>>();
  readonly #runs = new WeakMap<HookedDialog, AbortController>();

  /**
   * Each dialog that has entered and not exited. Its key is the dialog that a server first rendered
   * in its place.
   */
  readonly #latest = new Map<HookedDialog, HookedDialog>();

  override exit(dialog: HookedDialog): void {
    this.#runs.get(dialog)?.abort();
  }

  /**
   * Returns the dialog that a server first rendered in this one's place. It returns nothing for a
   * dialog that has been replaced.
   */
  protected firstRenderingOf(dialog: HookedDialog): HookedDialog | undefined {
    return [...this.#latest].find(([, latest]) => latest === dialog)?.[0];
  }

  /**
   * Returns whether the dialog is a known one that a server has rendered anew. Call it first in
   * `enter`.
   */
  protected isRenderedAnew(dialog: HookedDialog): boolean {
    if (!isDialog(dialog)) return false;
    const [first] =
      [...this.#latest].find(
        ([, old]) => isDialog(old) && old.isShown() && replaces(dialog, old),
      ) ?? [];
    this.#latest.set(first ?? dialog, dialog);
    // This cannot be done in `exit`, which a hook that answers never gets.
    dialog.addEventListener('wx-end', () => this.#latest.delete(this.firstRenderingOf(dialog)!), {
      once: true,
    });
    return !!first;
  }

  /**
   * Lets the dialog show and load its page. `decide` then returns what `enter` would have returned.
   */
  protected afterLoading(dialog: HookedDialog, decide: () => HookAnswer): void {
    const element = dialog as WxDialog;
    const loaded = new Promise((resolve) => {
      for (const type of ['wx-show', 'wx-end'])
        element.addEventListener(type, resolve, { once: true });
    });
    this.#track(
      loaded.then(async () => {
        await element.whenIdle();
        const id = await decide();
        if (id !== undefined) element.endModal(id);
      }),
    );
  }

  /** Carries out a reply, and returns what `enter` should return. */
  protected respond(
    dialog: Subject,
    reply: Reply | undefined,
    witness: Witness,
  ): number | undefined {
    if (!reply) return;
    const { answer, value, press, values = {} } = reply;
    const fail = (error: Error): void =>
      witness.fail(
        `Cannot reply to the ${describeDialog(describe(dialog))}: ${error.message.replace('wx-dialog: ', '')}`,
      );

    const warn = (problem: string): void => {
      const text = `wx-dialog: in the ${describeDialog(describe(dialog))}, ${problem}`;
      console.warn(text);
      witness.warn?.(text);
    };
    if (answer !== undefined && toId(answer) === (dialog as WxDialog).affirmativeId) {
      if (sendsForm(dialog)) warn('{ answer } sends no form; use { press } for that');
      else if (!('value' in reply) && hasSaver(dialog))
        warn('{ answer } does not call onSave; give { answer, value }, or use { press }');
    }

    // The browser's dialogs and other libraries' have no buttons that we know, so a press answers.
    if (press === undefined || !(dialog instanceof Element)) {
      try {
        putInData(dialog, values);
        if (value !== undefined) giveValue(dialog, value);
        return idOfReply(reply);
      } catch (error) {
        fail(error as Error);
        return ID_CANCEL;
      }
    }
    const cancel = (): void =>
      ((this.#latest.get(dialog) ?? dialog) as WxDialog).endModal(ID_CANCEL);
    const judge = (errors?: Record<string, string>): void => {
      if (errors) witness.refused?.(errors);
      if (errors && reply.refused) return cancel();
      if (!errors && !reply.refused) return;
      const messages = Object.entries(errors ?? {}).map(([name, text]) =>
        name ? `${name}: ${text}` : text,
      );
      throw new Error(
        errors
          ? `it refused "${nameOfButton(press)}": ${messages.join('; ') || 'validation failed without a message'}`
          : `it accepted "${nameOfButton(press)}", which it was expected to refuse`,
      );
    };
    this.#whenShown(dialog as WxDialog, (over) =>
      fillAndPress(dialog as WxDialog, press, values, over, warn)
        .then(judge)
        .catch((error: Error) => {
          fail(error);
          cancel();
        }),
    );
  }

  #whenShown(dialog: WxDialog, act: (over: AbortSignal) => Promise<void>): void {
    const run = new AbortController();
    const { signal } = run;
    this.#runs.set(dialog, run);
    if ('autoPick' in dialog && dialog.autoPick) {
      dialog.autoPick = false;
      signal.addEventListener('abort', () => {
        dialog.autoPick = true;
      });
    }
    const press = (): void => this.#track(act(signal));
    if (dialog.isModal?.()) press();
    else dialog.addEventListener('wx-show', press, { once: true, signal });
  }

  #track(work: Promise<void>): void {
    const tracked = work.finally(() => this.pressing.delete(tracked));
    this.pressing.add(tracked);
  }
}
