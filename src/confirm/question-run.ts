// What a question does during its run: the behaviours that it shares with every dialog, and its own keys and buttons.

import type { DialogLike, HookedDialog } from '../core/internal.js';
import { contentOf } from '../core/content.js';
import { createPresenter, type Presenter } from '../core/presenter.js';
import type { EndReason } from '../core/life-cycle.js';
import { listenDuringRun } from '../core/run-listeners.js';
import { asDefaultAction, listen } from '../dom/listen.js';
import { closest, targetOf } from '../dom/tree.js';
import { fitRow } from '../extensions/buttons/row-fit.js';
import { focus } from '../extensions/focus/index.js';
import { routeEscape } from '../extensions/keys/escape.js';
import { screenKeyboard } from '../extensions/screen-keyboard/index.js';
import { scrollLock } from '../extensions/scroll-lock/index.js';
import { strayInput } from '../extensions/stray-input/index.js';

interface Asking extends DialogLike, HookedDialog {
  readonly escapeId: number;
  readonly defaultItem: HTMLElement | null;
  value: string | undefined;
  requestUpdate(): void;
}

type Listener = (...parameters: unknown[]) => unknown;

/** These need no more of their context than the frame's services, `on` and `onRun`. */
const SHARED_EXTENSIONS = [focus, scrollLock, screenKeyboard, strayInput];

export function presentQuestion<Dialog extends Asking>(
  dialog: Dialog,
  frame: () => HTMLDialogElement,
): Presenter<Dialog> {
  const listeners: [string, Listener][] = [];
  const presenter = createPresenter(dialog, {
    frame,
    beginRun,
    flush: () => dialog.requestUpdate(),
    emit,
  });
  const { services } = presenter;
  return presenter;

  function on(moment: string, listener: Listener): void {
    listeners.push([moment, listener]);
  }

  function emit(moment: string, ...parameters: unknown[]): unknown[] {
    return listeners
      .filter(([each]) => each === moment)
      .map(([, listener]) => listener(...parameters));
  }

  function beginRun(run: AbortSignal): void {
    const field = frame().querySelector('input');
    const escape = (reason: EndReason): void => services.end(dialog.escapeId, reason);
    const context = Object.setPrototypeOf({ on, onRun: (begin: Listener) => begin(run) }, services);
    const onEscape = routeEscape(context, () => escape('escape'));
    for (const each of SHARED_EXTENSIONS) each.create(context);

    function press(button: HTMLElement): void {
      if (field) dialog.value = field.value;
      services.end(Number(button.dataset.wxId), 'button');
    }

    function click(event: Event): void {
      const button = closest<HTMLElement>(targetOf(event), 'button');
      if (button?.dataset.wxId) press(button);
      else if (button) escape('close');
    }

    function onEnter(event: KeyboardEvent): void {
      if (![frame(), contentOf(frame()), field].includes(targetOf(event))) return;
      event.preventDefault();
      if (!event.repeat) press(dialog.defaultItem!);
    }

    const fitButtons = (): void => fitRow(frame().querySelector('.row')!);
    on('shown', fitButtons);
    listen(window, run, { resize: fitButtons });
    listen(frame(), run, { click });
    listenDuringRun(services, run, {
      keydown(event) {
        if (event.key === 'Escape') onEscape(event);
        if (event.key === 'Enter') asDefaultAction(event, run, () => onEnter(event));
      },
      cancel: () => escape('escape'),
      resize: () => emit('resize'),
    });
    if (!field) return;
    field.value = dialog.value!;
    // As in the browser's own prompt, typing replaces the suggested text.
    listen(dialog, run, { 'wx-show': () => field.select() });
  }
}
