import {
  enclosingDialog,
  ID_CANCEL,
  type Attempt,
  type DialogCore,
  type Extension,
  type Mixin,
  type Outcome,
} from '../../core/index.js';
import { extensionNamed, replaces } from '../../core/internal.js';
import { declareAttributes } from '../../dom/attributes.js';
import { focusControl, focusedElement } from '../../dom/focus.js';
import { sentByHtmx } from '../../dom/htmx.js';
import { listen, onAbort, swallow } from '../../dom/listen.js';
import { serverErrorsIn } from '../../dom/server-errors.js';
import { after, delay } from '../../dom/timers.js';
import { matches, targetOf } from '../../dom/tree.js';
import { focus } from '../../essentials/focus/index.js';
import type { confirmResend } from '../confirm-resend/index.js';
import type { Delivery, SaveListener } from './delivery.js';
import { WxRequestEvent, type RequestResult } from './events.js';
import { listenToHtmx } from './htmx.js';
import { listenToHtmx4 } from './htmx4.js';
import { listenToRailsUjs } from './rails-ujs.js';
import { listenToTurbo } from './turbo.js';

export { WxRequestEvent, type RequestResult } from './events.js';
export { failureOf, type Delivery } from './delivery.js';

const RESEND = extensionNamed<typeof confirmResend>('confirmResend');

/**
 * What the `requests` extension adds to a dialog.
 *
 * @fires {WxRequestEvent} wx-request - Fires when a save has been sent to a server from inside the dialog.
 */
export declare class RequestMembers extends DialogCore {
  /**
   * Tells the dialog that a save is under way. The buttons, Esc and the fields do nothing until you
   * remove it.
   * @attr busy
   */
  busy: boolean;
}

const requestMembers: Mixin<RequestMembers> = (Base) =>
  class extends Base {
    static {
      declareAttributes(this, { busy: false });
    }
  };

export interface Requests {
  /**
   * Returns whether the fields hold values that a server has refused, and that are therefore
   * unsaved.
   */
  isRefused(): boolean;
  forgetRefusal(): void;
  /** Whether htmx, Turbo or rails-ujs is saving from inside the dialog. */
  isSaving(): boolean;
  /** Tells of each form that one of those libraries has saved, or has sent as a search. */
  onSent(listener: (form: HTMLFormElement) => void): void;
  /** Keeps the dialog busy until `work` has settled, and returns its result. */
  hold<T>(work: Promise<T>): Promise<T>;
  /** Acts on a reply that is shown in `root`, which by default is the dialog. */
  review(delivery: Delivery, root?: Element): RequestResult;
}

/** The dialog that a reply has put in the place of `dialog`, once it is shown. */
async function successorOf(dialog: DialogCore): Promise<DialogCore | undefined> {
  const successor = [...document.querySelectorAll<DialogCore>('[open]')].find((each) =>
    replaces(each, dialog),
  );
  if (successor && !successor.isShown())
    await new Promise((resolve) => {
      for (const type of ['wx-show', 'wx-end'])
        successor.addEventListener(type, resolve, { once: true });
    });
  return successor;
}

/**
 * Adds the attribute `busy`, and waits for the saves that htmx, Turbo or rails-ujs send from inside
 * the dialog.
 */
export const requests: Extension<Requests, RequestMembers & { form?: unknown }> = {
  name: 'requests',
  members: requestMembers,
  create(context) {
    const { element: dialog } = context;
    const sentListeners: ((form: HTMLFormElement) => void)[] = [];
    /** The form that a server has refused. The refusal lasts for as long as this form is shown. */
    let refused: Element | undefined;
    const savesByButton = new WeakMap<Element, Promise<boolean>>();
    let saves = 0;
    let endBusy: (() => void) | undefined;

    async function hold<T>(work: Promise<T>): Promise<T> {
      await context.whileBusy(() => work.then(() => true));
      return work;
    }

    function review(delivery: Delivery, root: Element = dialog): RequestResult {
      if (delivery === 'unknown') context.find(RESEND)?.markUnknown();
      if (delivery === 'failed' || delivery === 'unknown') {
        if (!context.error) context.setError(dialog.label('failed'));
        return { refused: true, errors: dialog.errors };
      }
      const { errors, badField, firstMessage, isMarked } = serverErrorsIn(root);
      const isRefused = delivery === 'refused' || isMarked;
      refused = isRefused ? (badField?.form ?? root.querySelector('form') ?? root) : undefined;
      const tookFocus = isRefused && badField && focusControl(badField, true);
      if (!tookFocus && focusedElement() === document.body) context.find(focus)?.start();
      // A summary at the top of a long form says more than its first bad field does.
      if (isRefused) firstMessage?.scrollIntoView({ block: 'nearest' });
      return { refused: isRefused, errors: isRefused ? errors : {} };
    }

    /** Acts on a reply, in this dialog or in the one that the reply has put in its place. */
    async function reviewIfShown(run: AbortSignal, delivery: Delivery): Promise<RequestResult> {
      const shown = dialog.isConnected ? !run.aborted && dialog : await successorOf(dialog);
      return shown && shown.isShown()
        ? shown.extension(requests).review(delivery)
        : { refused: delivery !== 'accepted', errors: {} };
    }

    function announceSent(form: HTMLFormElement): void {
      for (const listener of sentListeners) listener(form);
    }

    async function followSave(source: Element, delivery: Promise<Delivery>): Promise<boolean> {
      const run = context.run!;
      saves++;
      context.setError('');
      const held = hold(delivery).finally(() => {
        if (!run.aborted) saves--;
      });
      const reviewed = held.then((outcome) => reviewIfShown(run, outcome));
      dialog.dispatchEvent(new WxRequestEvent(reviewed));
      const result = await reviewed;
      if (!result.refused && !run.aborted && source instanceof HTMLFormElement)
        announceSent(source);
      return !result.refused;
    }

    function beginSave(source: Element, delivery: Promise<Delivery>): void {
      if (!matches(source, '[data-wx-id]')) return void followSave(source, delivery);
      const { run } = context;
      // The same click has yet to press the dialog's own button, which a busy dialog would ignore.
      const saving = delay().then(() => !run?.aborted && followSave(source, delivery));
      savesByButton.set(source, saving);
    }

    /** A button that sends its own request is accepted only once the server has accepted that. */
    function awaitSaveOf({ button }: Attempt): Outcome {
      if (!button || !sentByHtmx(button)) return;
      const saving = savesByButton.get(button) ?? false;
      savesByButton.delete(button);
      return saving;
    }

    function owns(source: Element): boolean {
      if (enclosingDialog(source) === dialog) return true;
      if (!(source instanceof HTMLFormElement)) return false;
      return (
        source.contains(dialog) || (!!dialog.form && source.getAttribute('id') === dialog.form)
      );
    }

    function followAttribute(): void {
      if (!dialog.busy || !context.run) {
        endBusy?.();
        endBusy = undefined;
      } else if (!endBusy) {
        void hold(
          new Promise<void>((resolve) => {
            endBusy = resolve;
          }),
        );
      }
    }

    const isSaving = (): boolean => saves > 0;

    /** Stops the event of a save that is under way already, or that the user must agree to first. */
    function guard(event: Event, sendAgain: () => void): void {
      const mayGoOn = !isSaving() && (context.find(RESEND)?.mayResend() ?? true);
      if (mayGoOn === true) return;
      swallow(event);
      // A form ignores `requestSubmit()` during its own `submit`, and a hook may answer at once.
      if (mayGoOn) void mayGoOn.then((agreed) => agreed && after(0, sendAgain, context.run));
    }

    function onSubmit(event: SubmitEvent): void {
      const form = targetOf(event);
      if (!owns(form)) return;
      if (isSaving() || matches(form, '[method=post]'))
        guard(event, () => HTMLFormElement.prototype.requestSubmit.call(form, event.submitter));
    }

    const listener: SaveListener = { owns, guard, follow: beginSave, searched: announceSent };

    context.onRun((run) => {
      refused = undefined;
      saves = 0;
      onAbort(run, () => {
        // The user has left a save that has had no answer.
        if (isSaving() && dialog.isConnected && dialog.returnCode === ID_CANCEL)
          context.find(RESEND)?.markUnknown();
        endBusy = undefined;
      });
      listen(window, run, { submit: onSubmit }, true);
      listenToHtmx(run, listener);
      listenToHtmx4(run, listener);
      listenToTurbo(run, listener);
      listenToRailsUjs(run, listener);
    });
    context.addStep('send', awaitSaveOf);
    context.on('shown', followAttribute);
    context.on('update', followAttribute);
    return {
      // The elements of a page that an iframe has left are still connected to their old document.
      isRefused: () => !!refused?.isConnected && !!refused.ownerDocument.defaultView,
      forgetRefusal() {
        refused = undefined;
      },
      isSaving,
      onSent: (each) => sentListeners.push(each),
      hold,
      review,
    };
  },
};
