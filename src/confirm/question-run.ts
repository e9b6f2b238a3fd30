// What a question does during its run: the behaviours that it shares with every dialog, and its own keys and buttons.

import { contentOf } from '../core/content.js';
import type { DialogLike, HookedDialog } from '../core/internal.js';
import type { EndReason } from '../core/life-cycle.js';
import { Presenter } from '../core/presenter.js';
import { listenDuringRun } from '../core/run-listeners.js';
import { asDefaultAction, listen, listenToAll } from '../dom/listen.js';
import { closest, targetOf } from '../dom/tree.js';
import { hideTyping, KEY_EVENTS } from '../dom/typing.js';
import { fitRow } from '../essentials/button-row/row-fit.js';
import { isMarkedDestructive } from '../essentials/button-row/row-look.js';
import { routeEscape } from '../essentials/escape/index.js';
import { focus } from '../essentials/focus/index.js';
import { screenKeyboard } from '../essentials/screen-keyboard/index.js';
import { scrollLock } from '../essentials/scroll-lock/index.js';
import { strayInput } from '../essentials/stray-input/index.js';

interface Asking extends DialogLike, HookedDialog {
  readonly escapeId: number;
  readonly defaultItem: HTMLElement | null;
  value: string | undefined;
  requestUpdate(): void;
}

type Listener = (...parameters: never[]) => unknown;

const SHARED_EXTENSIONS = [focus, scrollLock, screenKeyboard, strayInput];

/** A question is shown only once, so its extensions are created when that run begins. */
export class QuestionRun<Dialog extends Asking> extends Presenter<Dialog> {
  readonly #drawnFrame: () => HTMLDialogElement;
  readonly #listeners: [string, Listener][] = [];

  constructor(dialog: Dialog, drawnFrame: () => HTMLDialogElement) {
    super(dialog);
    this.#drawnFrame = drawnFrame;
  }

  get frame(): HTMLDialogElement {
    return this.#drawnFrame();
  }

  readonly on = (moment: string, listener: Listener): void => {
    this.#listeners.push([moment, listener]);
  };

  readonly onRun = (begin: (run: AbortSignal) => unknown): void => {
    begin(this.run!);
  };

  protected flush(): void {
    this.element.requestUpdate();
  }

  protected emit(moment: string, ...parameters: never[]): unknown[] {
    return this.#listeners
      .filter(([each]) => each === moment)
      .map(([, listener]) => listener(...parameters));
  }

  protected beginRun(run: AbortSignal): void {
    const { element: dialog, frame, end } = this;
    const field = frame.querySelector('input');
    const escape = (reason: EndReason): void => end(dialog.escapeId, reason);
    const onEscape = routeEscape(this, () => escape('escape'));
    for (const each of SHARED_EXTENSIONS) each.create(this);

    let hasTyped = false;

    function press(button: HTMLElement): void {
      if (field) dialog.value = field.value;
      end(Number(button.dataset.wxId), 'button');
    }

    function click(event: Event): void {
      const button = closest<HTMLElement>(targetOf(event), 'button');
      if (button?.dataset.wxId) press(button);
      else if (button) escape('close');
    }

    function onEnter(event: KeyboardEvent): void {
      if (![frame, contentOf(frame), field].includes(targetOf(event))) return;
      event.preventDefault();
      const button = dialog.defaultItem!;
      if (!event.repeat && (hasTyped || !isMarkedDestructive(button))) press(button);
    }

    const fitButtons = (): void => fitRow(frame.querySelector('.row')!);
    this.on('shown', fitButtons);
    listen(window, run, { resize: fitButtons });
    listen(frame, run, { click });
    listenDuringRun(this, run, {
      keydown(event) {
        if (event.key === 'Escape') onEscape(event);
        if (event.key === 'Enter') asDefaultAction(event, run, () => onEnter(event));
      },
      cancel: () => escape('escape'),
      resize: () => this.emit('resize'),
    });
    // A question has no content of the page's, whose shortcuts could only change what it asks about.
    listen(dialog, run, { keydown: (event) => event.stopPropagation() });
    if (!field) return;
    field.value = dialog.value!;
    listen(field, run, {
      input() {
        hasTyped = true;
      },
    });
    listenToAll(window, run, KEY_EVENTS, (event) => hideTyping(event, dialog.shadowRoot));
    // As in the browser's own prompt, typing replaces the suggested text.
    listen(dialog, run, { 'wx-show': () => field.select() });
  }
}
