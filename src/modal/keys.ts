import { asDefaultAction, isComposing, listen, swallow } from '../shared/listen.js';
import { shared, topModal } from '../shared/state.js';
import { contentsOf, matches, targetOf, windowOf } from '../shared/tree.js';
import { asButton, isSearch, isSubmitter, isUsable } from './button.js';
import type { Buttons } from './buttons.js';
import type { Commands } from './commands.js';
import { WxCharHookEvent } from './events.js';
import type { FeatureHost, Host } from './feature.js';

const SINGLE_LINE =
  'input:not([type=button],[type=submit],[type=reset],[type=image],[type=file],[type=color]),select[size],[role=listbox]';
const OPEN_POPUP = '[popover]:not([popover=manual]):popover-open';

interface KeyboardHost extends Host<{ onCharHook(event: KeyboardEvent): unknown }>, FeatureHost {
  readonly buttons: Pick<Buttons, 'defaultButton'>;
  readonly commands: Pick<Commands, 'press'>;
}

/** Decides which keys are this dialog's, and who within it gets them. */
export class Keys {
  readonly #host: KeyboardHost;

  constructor(host: KeyboardHost) {
    this.#host = host;
  }

  attach(run: AbortSignal): void {
    // On the window, because focus falls to the body when the focused control goes away.
    listen(window, run, { keydown: (event) => this.#onKey(event, run) }, true);
  }

  #onKey(event: KeyboardEvent, run: AbortSignal): void {
    const { dialog, frame, features } = this.#host;
    if (isComposing(event) || !dialog.isShown() || !this.#isOurs(event)) return;
    if (features.some((feature) => feature.takeKey?.(event))) return swallow(event);
    if (event.key === 'Escape' && this.#popupWantsEscape(event)) return;
    asDefaultAction(event, run, () => this.#act(event, run), frame);
  }

  #isOurs(event: Event): boolean {
    const { dialog, frame } = this.#host;
    const within = windowOf(event);
    if (within) return within === frame;
    const front = shared().active ?? topModal();
    return front?.dialog === dialog && !document.querySelector('dialog:modal');
  }

  /** Asked before any listener runs, while the list or popover is still open. */
  #popupWantsEscape(event: Event): boolean {
    const target = targetOf(event);
    const path = event.composedPath().filter((node) => node instanceof Element);
    const inside = path.slice(0, path.indexOf(this.#host.frame) + 1);
    return (
      target.matches('[role=combobox][aria-expanded=true]') ||
      // `:is()` forgives engines without `:open`.
      !!target.closest(':is(select:open,input:open)') ||
      [...inside, ...contentsOf(this.#host.frame)].some((each) => matches(each, OPEN_POPUP))
    );
  }

  #act(event: KeyboardEvent, run: AbortSignal): void {
    const { dialog } = this.#host;
    const isEscape = event.key === 'Escape';
    // Preventing the key holds; preventing the native `cancel` gives way on the third try.
    if (isEscape) event.preventDefault();
    // A held Esc would end one dialog after another.
    if (isEscape && event.repeat) return;
    if (!dialog.dispatchEvent(new WxCharHookEvent(event)) || run.aborted) return;
    dialog.onCharHook(event);
    if (event.key === 'Enter' && !event.defaultPrevented) this.#onEnter(event);
  }

  #onEnter(event: KeyboardEvent): void {
    const { buttons, commands, frame } = this.#host;
    const target: HTMLElement & { form?: HTMLFormElement } = targetOf(event);
    if (target !== frame && !target.matches(SINGLE_LINE)) return;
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
