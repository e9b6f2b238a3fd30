import { asDefaultAction, isComposing, listen, swallow } from '../shared/listen.js';
import { isInGuest, shared, topModal } from '../shared/state.js';
import { contentOf, contentsOf, targetOf, windowOf } from '../shared/tree.js';
import { asButton, isSearch, isSubmitter, isUsable } from './button.js';
import type { Buttons } from './buttons.js';
import type { Commands } from './commands.js';
import { Escape, type EscapeHost } from './escape.js';
import { WxCharHookEvent } from './events.js';
import type { Feature, FeatureHost, Host } from './feature.js';

const SINGLE_LINE =
  'input:not([type=button],[type=submit],[type=reset],[type=image],[type=file],[type=color]),select[size],[role=listbox]';

type KeysHost = EscapeHost &
  FeatureHost &
  Host<{ onCharHook(event: KeyboardEvent): unknown }> & {
    readonly buttons: Pick<Buttons, 'defaultButton'>;
    readonly commands: Pick<Commands, 'press'>;
  };

/** Decides which keys are this dialog's, and who within it gets them. */
export class Keys implements Feature {
  readonly #host: KeysHost;
  readonly #escape: Escape;
  /** Whether the `keypress` to come is that of an Enter which nothing has taken so far. */
  #awaitsEnter = false;

  constructor(host: KeysHost) {
    this.#host = host;
    this.#escape = new Escape(host, (event) => this.#offer(event));
  }

  attach(run: AbortSignal): void {
    const { frame } = this.#host;
    this.#escape.attach(run);
    // On the window, because focus falls to the body when the focused control goes away.
    listen(window, run, { keydown: (event) => this.#onKey(event, run) }, true);
    const keypress = (event: KeyboardEvent): unknown =>
      this.#awaitsEnter && asDefaultAction(event, run, () => this.#onEnter(event));
    listen(frame, run, { keypress }, true);
  }

  #onKey(event: KeyboardEvent, run: AbortSignal): void {
    const { dialog, frame, features } = this.#host;
    this.#awaitsEnter = false;
    if (isComposing(event) || !dialog.isShown() || !this.#isOurs(event)) return;
    if (features.some((feature) => feature.takeKey?.(event))) return swallow(event);
    if (event.key === 'Escape') return this.#escape.take(event, run);
    if (isInGuest(targetOf(event))) return;
    asDefaultAction(
      event,
      run,
      () => {
        if (!this.#offer(event) || event.key !== 'Enter' || event.defaultPrevented) return;
        // A field may still prevent the `keypress`, where there will be one.
        this.#awaitsEnter = event.isTrusted && !(event.ctrlKey || event.metaKey || event.altKey);
        if (!this.#awaitsEnter) this.#onEnter(event);
      },
      frame,
    );
  }

  #isOurs(event: Event): boolean {
    const { dialog, frame } = this.#host;
    const within = windowOf(event);
    if (within) return within === frame;
    const front = shared().active ?? topModal();
    return front?.dialog === dialog && !document.querySelector('dialog:modal');
  }

  /** Gives a key to `wx-char-hook` and `onCharHook()`. Tells whether the dialog may still act on it. */
  #offer(event: KeyboardEvent): boolean {
    const { dialog, life } = this.#host;
    const { run } = life;
    if (!dialog.dispatchEvent(new WxCharHookEvent(event)) || run?.aborted) return false;
    dialog.onCharHook(event);
    return true;
  }

  #onEnter(event: KeyboardEvent): void {
    const { buttons, commands, frame } = this.#host;
    const target: HTMLElement & { form?: HTMLFormElement } = targetOf(event);
    if (target !== frame && target !== contentOf(frame) && !target.matches(SINGLE_LINE)) return;
    if (target.form && isSearch(target.form)) return;
    const button = buttons.defaultButton();
    if (!button) return;
    // The browser presses a form's first submit button. That is right for a form with a purpose
    // of its own, such as a coupon, but not if it is some other button of the dialog, such as Cancel.
    const submitter = contentsOf(frame).find(
      (each) => isSubmitter(each) && each.form === target.form,
    );
    if (
      submitter &&
      (asButton(submitter, button.id)?.id ?? button.id) === button.id &&
      !submitter.dataset.wxId
    )
      return;
    event.preventDefault();
    if (!event.repeat && isUsable(button)) void commands.press(button, 'button');
  }
}
