import { ID_CANCEL, ModalDialogHook, shownWindows, type DialogCore } from '../core/index.js';
import { isDialog, replaces, type HookAnswer, type HookedDialog } from '../core/internal.js';
import { afterRealTime, type Cancel } from '../dom/timers.js';
import type { WxDialog } from '../elements/wx-dialog.js';
import { answer } from './answer.js';
import { describe } from './describe.js';
import { maskerOf } from './passwords.js';
import { EndedEarly, Press } from './press.js';
import type { MaskedValues } from './secrets.js';
import { cannotReply, nameOfButton, type ButtonName, type Reply } from './vocabulary.js';
import { nextTask } from './waiting.js';

/** No event says that a reply has come to wait for the test, so `settle()` must be called again. */
const LOOK_AGAIN_MS = 250;

/** Hears how a reply goes. */
export interface Witness {
  /** `isEndedEarly` says that the dialog went away before the reply. */
  fail(problem: string, isEndedEarly?: boolean): void;
  /** Gets the reply's values again whenever more is known of which are passwords. */
  masked(values: MaskedValues): void;
  pressing?(): void;
  refused?(errors: Record<string, string>): void;
  finished?(): void;
}

/** Something that a reply is still doing. */
export interface Work {
  dialog: HookedDialog;
  readonly waitingFor: string;
  /** Whether the test must see the end of it, even if a dialog that the test drives holds it up. */
  isNeeded?: boolean;
}

/**
 * A hook that carries out replies. If a reply cannot be carried out, it reports why and cancels the
 * dialog.
 */
export abstract class Responder extends ModalDialogHook {
  readonly #running = new Map<Work, Promise<unknown>>();
  /** The dialogs that have no reply, and so are the test's to drive. */
  readonly #driven = new WeakSet<object>();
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
    const work = { dialog, waitingFor: 'its page to load' };
    this.track(
      work,
      loaded.then(async () => {
        await element.whenIdle();
        const id = await decide();
        if (id !== undefined) element.endModal(id);
      }),
    );
  }

  /** Carries out a reply, and returns what `enter` should return. */
  protected respond(
    dialog: HookedDialog,
    reply: Reply | undefined,
    witness: Witness,
  ): number | undefined {
    // A progress dialog ends by itself.
    if (reply || dialog.kind === 'progress') this.#driven.delete(dialog);
    else this.#driven.add(dialog);
    if (!reply) return;
    const fail = (error: Error): void =>
      witness.fail(cannotReply(describe(dialog), error.message), error instanceof EndedEarly);
    const mask = reply.values && maskerOf(dialog, reply.values);
    const tellValues = (): void => mask && witness.masked(mask());
    tellValues();

    // The browser's dialogs and other libraries' have no buttons that we know, so a press answers.
    if (reply.press === undefined || !(dialog instanceof Element)) {
      try {
        return answer(dialog, reply, fail);
      } catch (error) {
        fail(error as Error);
        return ID_CANCEL;
      } finally {
        if (reply.press !== undefined) witness.finished?.();
      }
    }
    const element = dialog as WxDialog;
    const press = new Press(element, reply.press, this.#beginRun(element), (step) =>
      step === 'filled' ? tellValues() : witness.pressing?.(),
    );
    const cancel = (): void => {
      const latest = (this.#latest.get(dialog) ?? dialog) as WxDialog;
      if (latest.isModal()) latest.endModal(ID_CANCEL);
    };
    const done = press
      .run(reply.values ?? {})
      .then((errors) => {
        if (errors) witness.refused?.(errors);
        checkOutcome(reply.press, errors, reply.refused);
        if (errors) cancel();
      })
      .catch((error: Error) => {
        fail(error);
        if (!(error instanceof EndedEarly)) cancel();
      })
      .finally(() => witness.finished?.());
    this.track(
      {
        dialog,
        isNeeded: reply.refused,
        get waitingFor() {
          return press.waitingFor;
        },
      },
      done,
    );
  }

  /** Counts `work` as running until `done` settles. */
  protected track(work: Work, done: Promise<unknown>): void {
    this.#running.set(
      work,
      done.finally(() => this.#running.delete(work)),
    );
  }

  /** All that the replies are still doing. */
  protected get running(): Work[] {
    return [...this.#running.keys()];
  }

  /** Whether the work waits for the test, which has yet to answer a dialog over this one. */
  protected isHeld({ dialog, isNeeded }: Work): boolean {
    const modals = shownWindows().filter(({ modalRank }) => modalRank);
    const own = modals.find((each) => (each.dialog as object) === dialog);
    const above = modals.filter(({ modalRank }) => own && modalRank > own.modalRank);
    return !isNeeded && above.some((each) => this.#driven.has(each.dialog));
  }

  /** Waits a while for the replies and what they set off. Resolves with those that still run. */
  protected async settle(): Promise<Work[]> {
    let isLate = false;
    let cancel!: Cancel;
    const late = new Promise<void>((resolve) => {
      cancel = afterRealTime(LOOK_AGAIN_MS, resolve);
    }).then(() => {
      isLate = true;
    });
    const awaited = (): Work[] => this.running.filter((work) => !this.isHeld(work));
    await nextTask();
    while (awaited().length && !isLate) {
      await Promise.race([late, ...this.#running.values()]);
      await nextTask();
    }
    cancel();
    return awaited();
  }

  /** Returns a signal that aborts when the dialog ends. */
  #beginRun(dialog: DialogCore): AbortSignal {
    const run = new AbortController();
    this.#runs.set(dialog, run);
    // A hook that is asked later may answer, and this one may be unregistered before its `exit`.
    dialog.addEventListener('wx-end', () => run.abort(), { signal: run.signal });
    // No test can drive the browser's file picker.
    if ('autoPick' in dialog && dialog.autoPick) {
      dialog.autoPick = false;
      run.signal.addEventListener('abort', () => {
        dialog.autoPick = true;
      });
    }
    return run.signal;
  }
}

function checkOutcome(
  button: ButtonName,
  errors?: Record<string, string>,
  isRefusalExpected = false,
): void {
  const name = nameOfButton(button);
  if (!errors && isRefusalExpected)
    throw new Error(`it accepted "${name}", which it was expected to refuse`);
  if (!errors || isRefusalExpected) return;
  const messages = Object.entries(errors).map(([field, text]) =>
    field ? `${field}: ${text}` : text,
  );
  throw new Error(`it refused "${name}": ${messages.join('; ') || 'it gave no message'}`);
}
