// A page's scripts may let a form be sent only once, because in a tab a new page always follows. The
// dialog keeps the form after a failure, so it has to undo those guards.

import { afterListeners } from '../dom/listen.js';
import { isRendered } from '../dom/tree.js';
import { controlsOf } from './fields.js';

export class SubmitGuards {
  /** The button with which each form has been let through. It is `null` for a form that was sent without one. */
  readonly #passed = new WeakMap<EventTarget, Element | null>();
  /** The forms whose listeners have shown that they stop a press for reasons of their own. */
  readonly #checked = new WeakSet<EventTarget>();
  #undo?: () => void;

  /** Notes how a form is before the page's listeners hear of a click. Enter clicks its button too. */
  noteClick(event: Event): void {
    const path = event.composedPath() as HTMLButtonElement[];
    const form = path.find(({ type }) => type === 'submit' || (type as string) === 'image')?.form;
    if (!form) return;
    const enabled = controlsOf(form).filter(({ disabled }) => !disabled);
    const attributes = form.getAttributeNames();
    this.#undo = () => {
      for (const control of enabled) control.disabled = false;
      for (const name of form.getAttributeNames())
        if (!attributes.includes(name)) form.removeAttribute(name);
    };
  }

  /** Takes back what the scripts have disabled or marked since that click. */
  release(): void {
    this.#undo?.();
    this.#undo = undefined;
  }

  /** Whether the page has taken a form's `submit` for itself and has hidden the form, as it does once it has sent it. */
  isDoneWith(form: HTMLFormElement): boolean {
    return this.#checked.has(form) && !isRendered(form);
  }

  /**
   * Calls `send` unless the page's listeners prevent the `submit`. If they stop a press that they have
   * let through before, and without a word to the user, they are only guarding against a second one.
   */
  ifAllowed(event: SubmitEvent, signal: AbortSignal, send: () => void): void {
    const form = event.target as HTMLFormElement;
    const view = form.ownerDocument.defaultView!;
    const { confirm, alert } = view;
    const isRepeat =
      this.#passed.get(form) === event.submitter && !this.#checked.has(form) && view !== window;
    let hasSpoken = false;
    const noting =
      <Result>(speak: (text?: string) => Result) =>
      (text?: string): Result => {
        hasSpoken = true;
        return speak.call(view, text);
      };
    if (isRepeat) Object.assign(view, { confirm: noting(confirm), alert: noting(alert) });
    afterListeners(event, signal, () => {
      if (isRepeat) Object.assign(view, { confirm, alert });
      if (event.defaultPrevented && (!isRepeat || hasSpoken)) {
        this.#checked.add(form);
      } else {
        this.#passed.set(form, event.submitter);
        send();
      }
    });
  }
}
