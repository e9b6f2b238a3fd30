import {
  contentsOf,
  ID_ANY,
  windowOf,
  type Context,
  type EndReason,
  type Intent,
  type Outcome,
  type Trigger,
} from '../../core/index.js';
import { listen } from '../../dom/listen.js';
import { andThen, isThenable } from '../../dom/maybe-async.js';
import { isDisabled, pathWithin } from '../../dom/tree.js';
import { isMarkedDestructive } from '../../essentials/button-row/row-look.js';
import { strayInput } from '../../essentials/stray-input/index.js';
import { accepts, commandOf, escapeCandidates, isWayOut, type SpecialIds } from './button-rules.js';
import { buttonById, isSubmitter, isUsable, type Button } from './button.js';
import { WxButtonEvent } from './events.js';
import { namesAsDestructive } from './row-rules.js';

/**
 * Recognises a button that has no `data-wx-id`. The extension that adds a recogniser handles the
 * clicks on such buttons.
 */
type Recogniser = (element: HTMLElement, affirmativeId: number) => Button | undefined;

export interface Buttons {
  all(): Button[];
  /**
   * Returns the button with this id. If there are several, it prefers one that is enabled and
   * shown.
   */
  find(id: number): Button | undefined;
  asButton: Recogniser;
  addRecogniser(recognise: Recogniser): void;
  /** The button that Enter presses. A standard row marks its own, or has none. */
  defaultButton(): Button | undefined;
  /** The button that Esc would press now. */
  escapeButton(): Button | undefined;
  isDestructive(element: HTMLElement): boolean;
  press(button: Button, reason?: EndReason): Outcome;
  /** Presses a button for a key or a way out. One that has a question is clicked, so that it asks. */
  emulate(button: Button, reason?: EndReason): Outcome;
  /** Does what Esc does. */
  escape(reason?: EndReason): Outcome;
  /** Begins an attempt on behalf of the press that is being handled. */
  attempt(id: number, intent: Intent): Outcome;
}

interface Handlers extends SpecialIds {
  destructive: string | boolean | null;
  onButton(id: number): Outcome;
  onOK(): Outcome;
  onApply(): Outcome;
  onCancel(): Outcome;
}

/** Finds the dialog's buttons, and takes each press to its handler. */
export function createButtons(context: Context<Handlers>): Buttons {
  const { element: dialog } = context;
  const recognisers: Recogniser[] = [];
  /** What started the press is kept here, because the overridable handlers take no arguments. */
  let trigger: Trigger | undefined;

  const recognise: Recogniser = (element, affirmativeId) =>
    recognisers.map((each) => each(element, affirmativeId)).find(Boolean);
  const asButton: Recogniser = (element, affirmativeId) =>
    buttonById(element) ?? recognise(element, affirmativeId);
  const attempt = (id: number, intent: Intent): Outcome =>
    context.attempt(id, intent, trigger ?? { reason: 'button' });
  /** While the dialog is busy, Esc must not press an OK button that only stands in for Cancel. */
  const candidates = (): Button[] =>
    escapeCandidates(all(), dialog).filter((each) => !dialog.isBusy() || isWayOut(each, dialog));
  const destroys = ({ element }: Button): boolean => isDestructive(element!);
  const emulate: Buttons['emulate'] = (button, reason) =>
    button.element!.hasAttribute('data-wx-confirm')
      ? button.element!.click()
      : press(button, reason);

  function isDestructive(element: HTMLElement): boolean {
    if (isMarkedDestructive(element)) return true;
    const button = dialog.destructive !== null && asButton(element, dialog.affirmativeId);
    return !!button && namesAsDestructive(dialog, button.id);
  }

  /** If the best button is destructive, the next best must not stand in, as OK would for Discard. */
  function escapeButton(): Button | undefined {
    const best = candidates().find(isUsable);
    return best && !destroys(best) ? best : undefined;
  }

  function all(): Button[] {
    const { affirmativeId } = dialog;
    return contentsOf(context.frame).flatMap((each) => asButton(each, affirmativeId) ?? []);
  }

  function press(button: Button, reason: EndReason = 'button'): Outcome {
    const { run } = context;
    const { id } = button;
    const isBusy = dialog.isBusy();
    if (!run || (isBusy && !(context.canInterrupt && isWayOut(button, dialog)))) return;
    if (!dialog.dispatchEvent(new WxButtonEvent(id)) || run.aborted) return;

    const command = commandOf(button, dialog);
    if (!command)
      return showWorking(
        button,
        context.whileBusy(() => dialog.onButton(id), true),
      );
    const handler = {
      ok: () => dialog.onOK(),
      apply: () => dialog.onApply(),
      cancel: () => dialog.onCancel(),
      submit: () => attempt(id, 'accept'),
      end: () => attempt(id, 'decline'),
    }[isBusy && accepts(command) ? 'end' : command];
    context.find(strayInput)?.drop();
    const mine = { ...button, reason, button: button.element };
    trigger = mine;
    const outcome = context.whileBusy(handler);
    // A wait after Cancel is for the user's answer to a question, and not for work.
    return andThen(accepts(command) ? showWorking(button, outcome) : outcome, () => {
      if (trigger === mine) trigger = undefined;
    });
  }

  /** Marks a button for as long as the dialog waits on its press. */
  function showWorking({ element }: Button, outcome: Outcome): Outcome {
    if (element && isThenable(outcome)) {
      element.toggleAttribute('data-wx-working', true);
      void dialog.whenIdle().then(() => element.removeAttribute('data-wx-working'));
    }
    return outcome;
  }

  function onClick(event: Event): void {
    const { frame } = context;
    const element = pathWithin(event, frame).find((each) => each.dataset?.wxId !== undefined);
    if (!element || windowOf(event) !== frame || isDisabled(element)) return;
    const button = !recognise(element, dialog.affirmativeId) && buttonById(element);
    if (!button) return;
    // A dialog's button never sends a form to a server by itself.
    if (isSubmitter(element)) event.preventDefault();
    void press(button);
  }

  context.onRun((run) => listen(context.frame, run, { click: onClick }));
  context.on('close', (reason) => {
    const button = escapeButton();
    if (button) return Promise.resolve(emulate(button, reason));
    // The program could not tell a cancelled dialog from a press of such a button, so the dialog stays.
    if (all().some((each) => isWayOut(each, dialog) && destroys(each))) return Promise.resolve();
  });

  return {
    all,
    asButton,
    escapeButton,
    isDestructive,
    press,
    emulate,
    attempt,
    addRecogniser: (each) => recognisers.push(each),
    find(id) {
      const found = all().filter((button) => button.id === id);
      return found.find(isUsable) ?? found[0];
    },
    defaultButton() {
      const { affirmativeId } = dialog;
      const found = all();
      return (
        found.find(({ element }) => element!.hasAttribute('data-wx-default')) ??
        found.find(({ id, standard }) => id === affirmativeId && !standard)
      );
    },
    escape(reason = 'escape') {
      const button = escapeButton();
      if (button) return emulate(button, reason);
      // A button that is disabled or hidden holds the dialog open, unless Esc would never press it.
      const found = candidates();
      const closes = found.length ? found.every(destroys) : dialog.escapeId === ID_ANY;
      if (closes && context.allowsClosing) return context.close(reason);
    },
  };
}
