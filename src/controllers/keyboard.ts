import { asButton, isSubmitter, isUsable } from '../dom/buttons.js';
import { WxCharHookEvent } from '../dom/events.js';
import { asDefaultAction, listen, swallow } from '../dom/listen.js';
import { shared, topModal } from '../dom/shared.js';
import { contentsOf, matches, targetOf, windowOf } from '../dom/tree.js';
import { cycleWindows } from '../dom/window-stack.js';
import type { ButtonsController } from './buttons.js';
import type { CommandsController } from './commands.js';
import type { DragController } from './drag.js';
import type { HelpController } from './help.js';
import type { Host } from './host.js';
import type { SystemMenuController } from './system-menu.js';

/** Safari ends a composition before its last key arrives, and marks that key with this code. */
const IME_KEY_CODE = 229;
const SINGLE_LINE =
  'input:not([type=button],[type=submit],[type=reset],[type=image],[type=file],[type=color]),select[size],[role=listbox]';
const OPEN_POPUP = '[popover]:not([popover=manual]):popover-open';

interface KeyboardHost extends Host<{ onCharHook(event: KeyboardEvent): unknown }> {
  readonly buttons: Pick<ButtonsController, 'defaultButton'>;
  readonly commands: Pick<CommandsController, 'press'>;
  readonly drag: Pick<DragController, 'takeKey'>;
  readonly help: Pick<HelpController, 'takeKey'>;
  readonly menu: Pick<SystemMenuController, 'takeKey'>;
}

/** Decides which keys are this dialog's, and who within it gets them. */
export class KeyboardController {
  readonly #host: KeyboardHost;

  constructor(host: KeyboardHost) {
    this.#host = host;
  }

  attach(run: AbortSignal): void {
    // On the window, because focus falls to the body when the focused control goes away.
    listen(window, run, { keydown: (event) => this.#onKey(event, run) }, true);
  }

  #onKey(event: KeyboardEvent, run: AbortSignal): void {
    const { dialog, frame, drag, help, menu } = this.#host;
    if (event.isComposing || event.keyCode === IME_KEY_CODE || !dialog.isShown()) return;
    if (event.key === 'F6') {
      cycleWindows(event.shiftKey ? -1 : 1);
      return swallow(event);
    }
    if (drag.takeKey(event)) return swallow(event);
    if (!this.#isOurs(event)) return;
    if (menu.takeKey(event) || help.takeKey(event)) return swallow(event);
    if (event.key === 'Escape' && this.#popupWantsEscape(event)) return;
    asDefaultAction(event, frame, run, () => this.#act(event, run));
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
    const button = buttons.defaultButton();
    if (!button) return;
    // The browser presses a form's first submit button. That is right for a form with a purpose
    // of its own, such as a search, but not if it is some other button of the dialog, such as Cancel.
    const submitter = contentsOf(frame).find(
      (each) => isSubmitter(each) && each.form === target.form,
    );
    if (submitter && (submitter === button.element || !asButton(submitter, button.id))) return;
    event.preventDefault();
    if (!event.repeat && isUsable(button)) void commands.press(button, 'button');
  }
}
