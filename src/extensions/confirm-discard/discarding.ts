import { confirmNow } from '../../confirm/questions.js';
import {
  ID_CANCEL,
  ID_CLOSE,
  shownWindows,
  windowOf,
  type Context,
  type DialogCore,
  type Provider,
} from '../../core/index.js';
import { extensionNamed } from '../../core/internal.js';
import type { Data } from '../../dom/objects.js';
import { listen, listenToAll, onAbort, swallow } from '../../dom/listen.js';
import { andThen, orElse, type MaybePromise } from '../../dom/maybe-async.js';
import { navigationApi } from '../../dom/navigation.js';
import { after } from '../../dom/timers.js';
import { ancestry, isWithin, targetOf } from '../../dom/tree.js';
import type { SpecialIds } from '../buttons/index.js';
import type { requests } from '../requests/index.js';
import { currentRoute, Draft } from './draft.js';
import { Edits, type Source } from './edits.js';
import { isInSearch, type Input } from './inputs.js';
import { leavingLinkOf } from './links.js';
import { hasKnownWayToAccept, hasWayToAccept, isOwnButton } from './ways-to-accept.js';

const FORMS = extensionNamed<Provider<{ isDirty(): boolean }>>('forms');
const REQUESTS = extensionNamed<typeof requests>('requests');
const NEXT_ACTIONS = ['pointerdown', 'keydown', 'beforeinput', 'popstate'];

type DiscardContext = Context<
  SpecialIds & {
    confirmDiscard: boolean;
    noConfirmDiscard: boolean;
    data?: Data;
    isDirty?(): boolean;
  }
>;

/** Asks the user before edits are lost. */
export class Discarding {
  readonly #context: DiscardContext;
  readonly #inputLists: (() => [string, Input][])[] = [];
  #edits?: Edits;
  /** The edits of the last run, if that was cut short. */
  #draft?: Draft;
  /** Where the dialog was opened and edited. A router has moved on by the time it removes the dialog. */
  #routes = new Set<string>();
  /** The answer to the question that is being shown. */
  #answer?: Promise<boolean>;
  /** Whether OK or Apply has taken the edits, and is saving them. */
  #isAccepting = false;
  /** The user's last action, if it may have told the app to save. It is a `submit` or a click. */
  #handOver?: Event;
  /** Whether the user's last action was a press of a button of the app's, which may be its Cancel. */
  #hasPressedOwnButton = false;
  /** Whether the user has agreed to lose the edits, or the app is closing the dialog after its own save. */
  #isFreeToLeave = false;
  /** Whether a script has led to another page during a save, as a saver or `HX-Redirect` may. */
  #isSaveLeaving = false;

  constructor(context: DiscardContext) {
    this.#context = context;
    context.onRun((run) => this.#begin(run));
    context.on('shown', () => this.restoreDraft());
    // The `forms` extension fills new fields first.
    context.on('content', () => queueMicrotask(() => this.restoreDraft()));
    context.on('end', (_id, reason) => {
      // A dialog that is hidden keeps its own draft, and one that is destroyed has no successor.
      const isHiddenOrDestroyed = reason === 'removed' && context.element.isConnected;
      if (!['removed', 'abort', 'hook'].includes(reason)) this.#draft = undefined;
      else if (!this.#hasPressedOwnButton && !isHiddenOrDestroyed) this.#handOnDraft();
    });
    context.addStep('transfer', (attempt) => {
      this.#isAccepting = true;
      attempt.onSettled((passed) => {
        this.#isAccepting = false;
        if (passed) this.markClean();
      });
    });
    context.find(REQUESTS)?.onSent((form) => this.markClean(form));
  }

  /** Returns whether the dialog holds anything of the user's that has not been saved. */
  hasEdits(): boolean {
    const { element: dialog, find } = this.#context;
    return (
      !!this.#edits?.list().length ||
      !!find(REQUESTS)?.isRefused() ||
      // A subclass that overrides `isDirty()` knows of something more than the fields.
      (!!dialog.isDirty?.() && !find(FORMS)?.isDirty())
    );
  }

  /** Returns whether leaving now would need the user's consent. The dialogs nested in this one go with it. */
  wouldLoseEdits(): boolean {
    const context = this.#context;
    const { element: dialog } = context;
    if (this.#isFreeToLeave || dialog.noConfirmDiscard) return false;
    if (this.hasEdits() && (dialog.confirmDiscard === true || hasWayToAccept(context))) return true;
    return shownWindows().some(
      ({ dialog: other }) =>
        other !== dialog &&
        isWithin(other, dialog) &&
        orElse(() => (other as DialogCore).extension(DISCARDING).wouldLoseEdits()),
    );
  }

  /** Adds inputs that have no element to be found by. Each has a name. */
  addInputs(list: () => [string, Input][]): void {
    this.#inputLists.push(list);
  }

  /** Says that what is shown now is no edit: in an element, in the bound field of that name, or anywhere. */
  markClean(within?: Source): void {
    this.#edits?.forget(within);
  }

  /** Says that the changes which follow are made for the user. */
  noteEntering(): void {
    this.#startAfresh();
    this.#edits?.act(true);
  }

  /** Keeps the edits for when their record is shown again. */
  setEditsAside(): void {
    const { element: dialog } = this.#context;
    // In a modal dialog, it may be the save itself that brings the next record.
    if (dialog.isModal() && (this.#isAccepting || this.#handOver)) return;
    if (this.#edits?.list().length)
      new Draft(this.#edits, dialog.data).handOn(dialog, dialog.data, this.#routes);
  }

  /** Shows the edits that have been kept for this record. */
  restoreDraft(): void {
    const { element: dialog } = this.#context;
    if (!this.#edits || !dialog.isShown()) return;
    const left = Draft.takeOver(dialog, dialog.data);
    if (left && !this.hasEdits()) this.#draft = left;
    this.#draft?.restore(this.#edits, dialog.data);
  }

  /** Whether the content may be replaced or left. If that would lose edits, the user decides. */
  mayDiscard(): MaybePromise<boolean> {
    if (!this.wouldLoseEdits()) return true;
    this.#answer ??= this.#ask().finally(() => {
      this.#answer = undefined;
    });
    return this.#answer;
  }

  /** Whether the dialog may end because the app has gone to another route, as it does once it has saved. */
  async mayFollowRoute(): Promise<boolean> {
    // A save that is under way may yet fail.
    await this.#context.element.whenIdle();
    return !!this.#handOver || this.mayDiscard();
  }

  /** Lets the user end the dialog, at once or after the question. The dialog is not busy meanwhile. */
  beforeEnding(end: () => void): void {
    void andThen(this.#isChoice() || this.#isAccepting || this.mayDiscard(), (may) => {
      if (may) end();
    });
  }

  /** Carries out the program's `close()`, and waits for the answer if that asks. */
  async close(close: () => Promise<boolean>): Promise<boolean> {
    const { element: dialog } = this.#context;
    this.#isFreeToLeave = !!this.#handOver && dialog.confirmDiscard !== true;
    const hasEnded = await close();
    this.#isFreeToLeave = false;
    return hasEnded || (!!(await this.#answer) && !dialog.isShown());
  }

  #begin(run: AbortSignal): void {
    const { element: dialog, frame } = this.#context;
    const edits = new Edits(this.#context, run, () => this.#inputLists.flatMap((list) => list()));
    const submit = (event: Event): void => {
      if (!isInSearch(targetOf(event))) this.#handOver = event;
    };
    const input = (): unknown => this.#routes.add(currentRoute());
    this.#edits = edits;
    this.#routes = new Set([currentRoute()]);
    this.#startAfresh();
    listenToAll(window, run, NEXT_ACTIONS, () => this.#startAfresh());
    listen(window, run, { beforeunload: (event) => this.#onUnload(event) });
    listen(navigationApi(), run, { navigate: (event) => this.#noteNavigation(event) });
    listen(frame, run, { click: (event) => this.#onClick(event), input, submit }, true);
    onAbort(run, () => {
      this.#edits = undefined;
      const isUnsaved = !this.#handOver && edits.list().length > 0;
      this.#draft = isUnsaved ? new Draft(edits, dialog.data) : undefined;
    });
  }

  /** What the user has agreed to, or has told the app to do, holds only until the next action. */
  #startAfresh(): void {
    this.#handOver = undefined;
    this.#hasPressedOwnButton = false;
    this.#isFreeToLeave = false;
    this.#isSaveLeaving = false;
  }

  /** A render may show the new element before the old one has ended. */
  #handOnDraft(): void {
    const { element: dialog } = this.#context;
    if (!this.#draft) return;
    this.#draft.handOn(dialog, dialog.data, this.#routes);
    for (const { dialog: other } of shownWindows())
      orElse(() => (other as DialogCore).extension(DISCARDING).restoreDraft());
  }

  /** Cancel and "Don't save" answer the question already. Close does not say what becomes of the edits. */
  #isChoice(): boolean {
    const { element: dialog, ending } = this.#context;
    if (ending?.reason !== 'button' || ending.id === ID_CLOSE) return false;
    return dialog.confirmDiscard !== true || ![ID_CANCEL, dialog.escapeId].includes(ending.id);
  }

  /** Takes a click on a link before a router can, and repeats the click if the user agrees to leave. */
  #onClick(event: MouseEvent): void {
    const context = this.#context;
    if (windowOf(event) !== context.frame) return;
    const isOnOwnButton = ancestry(targetOf(event)).some((each) =>
      isOwnButton(each, context.element),
    );
    this.#hasPressedOwnButton = isOnOwnButton;
    if (isOnOwnButton && !hasKnownWayToAccept(context)) this.#handOver = event;
    const link = leavingLinkOf(event);
    if (!link || !this.wouldLoseEdits()) return;
    swallow(event);
    void andThen(this.mayDiscard(), (agreed) => {
      // A hook may have answered while the first click is still being dispatched.
      if (agreed) after(0, () => link.click());
    });
  }

  /** The browser's own Reload button and address bar fire no `navigate`, and its Back is a traversal. */
  #noteNavigation(event: Event): void {
    const { navigationType, destination } = event as Event & Data;
    const isSaving =
      this.#isAccepting || this.#handOver || this.#context.find(REQUESTS)?.isSaving();
    this.#isSaveLeaving = !!isSaving && navigationType !== 'traverse' && !destination.sameDocument;
  }

  #onUnload(event: Event): void {
    const isPosting = this.#handOver?.type === 'submit' && !this.#handOver.defaultPrevented;
    if (!isPosting && !this.#isSaveLeaving && this.wouldLoseEdits()) event.preventDefault();
  }

  async #ask(): Promise<boolean> {
    const { element: dialog, run } = this.#context;
    const agreed = await confirmNow(dialog.label('discardChanges'), {
      okLabel: dialog.label('discard'),
      cancelLabel: dialog.label('keepEditing'),
      destructive: true,
      signal: run,
    });
    if (!agreed || run?.aborted) return false;
    this.#edits!.undo();
    this.#isFreeToLeave = true;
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
