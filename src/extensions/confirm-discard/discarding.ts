import { confirm } from '../../confirm/questions.js';
import {
  ID_CANCEL,
  ID_CLOSE,
  windowOf,
  type Context,
  type WxBeforeEndEvent,
} from '../../core/index.js';
import type { Data } from '../../dom/data-path.js';
import { abortQuietly, listen, swallow } from '../../dom/listen.js';
import { orElse, type MaybePromise } from '../../dom/maybe-async.js';
import { sameSnapshot, snapshot } from '../../dom/snapshot.js';
import { requests } from '../requests/index.js';
import { leavingLinkOf } from './links.js';

type DiscardContext = Context<{
  confirmDiscard: boolean;
  escapeId: number;
  values?: unknown;
  isDirty?(): boolean;
}>;

/** Asks the user before edits are lost. */
export class Discarding {
  /** The answer to the question that is being shown. */
  answer?: Promise<boolean>;
  readonly #context: DiscardContext;
  /** Whether OK or Apply has taken the edits, and is saving them. */
  #isAccepting = false;
  /** Whether the user's last try to end the dialog was to back out of it. */
  #isBackingOut = false;
  /** The values that the user has agreed to lose, so that the browser does not ask again. */
  #givenUp?: unknown;
  /**
   * The last `submit` event since an edit. Unless it was prevented, the page is being left in order
   * to save.
   */
  #submit?: Event;
  /** Whether a script has led to another page during a save, as a saver or `HX-Redirect` may. */
  #isSaveLeaving = false;
  #guardingUnload?: AbortController;

  constructor(context: DiscardContext) {
    this.#context = context;
    context.onRun((run) => this.#begin(run));
    for (const moment of ['shown', 'update', 'hidden'] as const)
      context.on(moment, () => this.#guardUnload());
    context.addStep('transfer', (attempt) => {
      this.#isAccepting = true;
      attempt.onSettled(() => {
        this.#isAccepting = false;
      });
    });
  }

  /** Whether the content may be replaced or left. If that would lose edits, the user decides. */
  mayDiscard(): MaybePromise<boolean> {
    return !this.#wouldLoseEdits() || this.#ask();
  }

  /**
   * Lets the user end the dialog, at once or after the question. The dialog is not busy meanwhile.
   */
  beforeEnding(end: () => void): void {
    if (!this.#isBackingOut || this.#isAccepting || !this.#guardsEdits()) return end();
    void this.#ask().then((agreed) => {
      if (agreed) end();
    });
  }

  #begin(run: AbortSignal): void {
    const { element: dialog, frame } = this.#context;
    const forget = (): void => {
      this.#givenUp = undefined;
      this.#submit = undefined;
      this.#isSaveLeaving = false;
    };
    const submit = (event: Event): void => {
      this.#submit = event;
    };
    // A page's own variable, or an element's id, may have that name too.
    const { navigation } = window as { navigation?: unknown };
    forget();
    if (navigation instanceof EventTarget)
      listen(navigation, run, { navigate: (event) => this.#noteNavigation(event) });
    listen(dialog, run, { 'wx-before-end': (event) => this.#noteEnding(event) }, true);
    listen(frame, run, { click: (event) => this.#onClick(event), input: forget, submit }, true);
  }

  /** A button such as "Don't save" is an answer to the question already. */
  #noteEnding({ id, reason, target }: WxBeforeEndEvent): void {
    const { element: dialog } = this.#context;
    if (target !== dialog) return;
    this.#isBackingOut = reason !== 'button' || [ID_CANCEL, ID_CLOSE, dialog.escapeId].includes(id);
  }

  /**
   * Takes a click on a link before a router can, and repeats the click if the user agrees to leave.
   */
  #onClick(event: MouseEvent): void {
    const link = windowOf(event) === this.#context.frame && leavingLinkOf(event);
    if (!link || !this.#wouldLoseEdits()) return;
    swallow(event);
    void this.#ask().then((agreed) => {
      // A hook may have answered while the first click is still being dispatched.
      if (agreed) setTimeout(() => link.click());
    });
  }

  /** The listener is there only while it is needed, as it can keep a page out of the back/forward cache. */
  #guardUnload(): void {
    const { element: dialog } = this.#context;
    if (dialog.confirmDiscard !== true || !dialog.isShown()) {
      abortQuietly(this.#guardingUnload);
      this.#guardingUnload = undefined;
    } else if (!this.#guardingUnload) {
      this.#guardingUnload = new AbortController();
      listen(window, this.#guardingUnload.signal, {
        beforeunload: (event) => this.#onUnload(event),
      });
    }
  }

  /** The browser's own Reload button and address bar fire no `navigate`, and its Back is a traversal. */
  #noteNavigation(event: Event): void {
    const { navigationType, destination } = event as Event & Data;
    const isSaving = this.#isAccepting || !!this.#context.find(requests)?.isSaving();
    this.#isSaveLeaving = isSaving && navigationType !== 'traverse' && !destination.sameDocument;
  }

  #onUnload(event: Event): void {
    const leavesToSave = this.#isSaveLeaving || this.#submit?.defaultPrevented === false;
    if (!leavesToSave && this.#wouldLoseEdits()) event.preventDefault();
  }

  /** A subclass may have a method of its own with the attribute's name. */
  #guardsEdits(): boolean {
    const { element: dialog } = this.#context;
    return dialog.confirmDiscard === true && !!dialog.isDirty?.();
  }

  #wouldLoseEdits(): boolean {
    return this.#guardsEdits() && !sameSnapshot(this.#givenUp, this.#valuesNow());
  }

  #valuesNow(): unknown {
    return [orElse(() => snapshot(this.#context.element.values))];
  }

  #ask(): Promise<boolean> {
    this.answer ??= this.#showQuestion().finally(() => {
      this.answer = undefined;
    });
    return this.answer;
  }

  async #showQuestion(): Promise<boolean> {
    const { element: dialog, run } = this.#context;
    const agreed = await confirm(dialog.label('discardChanges'), {
      okLabel: dialog.label('discard'),
      cancelLabel: dialog.label('keepEditing'),
      destructive: true,
      signal: run,
    });
    if (!agreed || run?.aborted) return false;
    this.#givenUp = this.#valuesNow();
    return true;
  }
}

/**
 * The members look the extension up by this name. They cannot use the extension itself, because it
 * lists them.
 */
export const DISCARDING = {
  name: 'confirmDiscard',
  create: (context: DiscardContext): Discarding => new Discarding(context),
};
