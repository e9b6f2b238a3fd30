import {
  enclosingDialog,
  replaces,
  type DialogCore,
  type Extension,
  type Mixin,
} from '../../core/index.js';
import { declareAttributes } from '../../dom/attributes.js';
import { focusControl, focusedElement } from '../../dom/focus.js';
import { onAbort } from '../../dom/listen.js';
import { serverErrorsIn } from '../../dom/server-errors.js';
import { warnOnce } from '../../dom/warn.js';
import { focus } from '../focus/index.js';
import { WxRequestEvent, type RequestResult } from './events.js';
import { listenForSaves, type Delivery } from './libraries.js';

export { WxRequestEvent, type RequestResult } from './events.js';
export type { Delivery } from './libraries.js';

/** @fires {WxRequestEvent} wx-request - A save has gone to a server from inside the dialog. */
export declare class RequestMembers extends DialogCore {
  /**
   * Says that a save is under way: the buttons, Esc and the fields wait for it.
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
  /** Whether the fields hold what a server has refused, and so is still unsaved. */
  isRefused(): boolean;
  /** Keeps the dialog busy until `work` has settled, and gives its result. */
  hold<T>(work: Promise<T>): Promise<T>;
  /** Announces a save, and acts on how it went. */
  follow(delivery: Promise<Delivery>): void;
  /** Acts on a reply that is on show. */
  review(delivery: Delivery): RequestResult;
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

/** The attribute `busy`, and the saves that htmx or Turbo send from inside the dialog. */
export const requests: Extension<Requests, RequestMembers & { form?: unknown }> = {
  name: 'requests',
  members: requestMembers,
  observe: (dialog) =>
    !('form' in dialog) &&
    dialog.hasAttribute('form') &&
    warnOnce(dialog, 'attribute', 'form', 'it on a <wx-dialog>, which alone sends forms'),
  create(context) {
    const { element: dialog } = context;
    let isRefused = false;
    let saves = 0;
    let endBusy: (() => void) | undefined;

    async function hold<T>(work: Promise<T>): Promise<T> {
      await context.whileBusy(() => work.then(() => true));
      return work;
    }

    function review(delivery: Delivery): RequestResult {
      if (delivery === 'failed') {
        if (!context.error) context.setError(dialog.label('failed'));
        return { refused: true, errors: dialog.errors };
      }
      const { errors, badField, isMarked } = serverErrorsIn(dialog);
      isRefused = delivery === 'refused' || isMarked;
      const tookFocus = isRefused && badField && focusControl(badField, true);
      if (!tookFocus && focusedElement() === document.body) context.find(focus)?.start();
      return { refused: isRefused, errors: isRefused ? errors : {} };
    }

    function follow(delivery: Promise<Delivery>): void {
      const { run } = context;
      const result = delivery.then(async (outcome) => {
        const shown = dialog.isConnected ? !run?.aborted && dialog : await successorOf(dialog);
        return shown && shown.isShown()
          ? shown.extension(requests).review(outcome)
          : { refused: outcome !== 'accepted', errors: {} };
      });
      dialog.dispatchEvent(new WxRequestEvent(result));
    }

    function followAttribute(): void {
      if (!dialog.busy || !context.run) endBusy = void endBusy?.();
      else if (!endBusy) void hold(new Promise<void>((resolve) => (endBusy = resolve)));
    }

    context.onRun((run) => {
      isRefused = false;
      saves = 0;
      onAbort(run, () => (endBusy = undefined));
      listenForSaves(run, {
        owns: (source) =>
          enclosingDialog(source) === dialog ||
          (source instanceof HTMLFormElement &&
            (source.contains(dialog) ||
              (!!dialog.form && source.getAttribute('id') === dialog.form))),
        isSaving: () => saves > 0,
        follow(delivery) {
          saves++;
          context.setError('');
          follow(hold(delivery).finally(() => run.aborted || saves--));
        },
      });
    });
    context.on('shown', followAttribute);
    context.on('update', followAttribute);
    return { isRefused: () => isRefused, hold, follow, review };
  },
};
