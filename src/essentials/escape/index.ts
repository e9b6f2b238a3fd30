import { topModal } from '../../core/index.js';
import {
  isInForeignDialog,
  isInToast,
  openPopupOf,
  sendEscape,
  shared,
  type FrameContext,
} from '../../core/internal.js';
import { expandedControlsOf, hasAnyCollapsed } from '../../dom/expanded.js';
import { focusedElement } from '../../dom/focus.js';
import {
  abortQuietly,
  afterListeners,
  asDefaultAction,
  listen,
  onAbort,
  swallow,
} from '../../dom/listen.js';
import { after } from '../../dom/timers.js';
import { matches, targetOf } from '../../dom/tree.js';

declare const CloseWatcher: (new () => EventTarget & { destroy(): void }) | undefined;

interface Press {
  readonly event: KeyboardEvent;
  /** Whether the close request that follows the key is for this dialog. */
  isOurs: boolean;
  /**
   * The controls whose lists were open among the content. If the key closes such a list, it does
   * not close the dialog too.
   */
  readonly expanded: Element[];
  isReleased?: boolean;
}

/**
 * Routes Esc and other close requests, such as Android's Back, to the innermost thing that can
 * close. Where it can, it lets the browser pick, because only the browser knows of another script's
 * `CloseWatcher`. Returns the handler for the key, which must be called while the popup that it may
 * close is still open.
 */
export function routeEscape(
  context: FrameContext,
  act: (event: KeyboardEvent) => void,
): (event: KeyboardEvent) => void {
  const { element: dialog } = context;
  /** The last Esc. */
  let key: Press | undefined;
  /**
   * The popup that has been offered an Esc already. If it is still open, it cannot close, and must
   * not trap the user.
   */
  let offeredTo: Element | undefined;
  /** The editor that has prevented the last key, which was an Esc. */
  let keptBy: Element | undefined;
  /** What is left to do once the last Esc has been released. */
  let onRelease: (() => void) | undefined;
  let watching: AbortController | undefined;
  let isOverForeignDialog = false;

  const isOnTop = (): boolean => topModal()?.dialog === dialog;
  const isWatching = (): boolean => watching?.signal.aborted === false && isOnTop();

  /**
   * Forgets a real Esc once its close request must have come. A `CloseWatcher` gets the request
   * before any more real input. WebKit has no watcher, and may send `cancel` after the key is
   * released, also when Esc has closed a popover. But there Esc is the only cause of a request.
   */
  function forgetKey(input: Event): void {
    if (!key?.event.isTrusted || (watching && input.isTrusted)) key = undefined;
  }

  function forget(input: Event): void {
    forgetKey(input);
    offeredTo = undefined;
    keptBy = undefined;
  }

  /**
   * Makes a new `CloseWatcher`, which is allowed at any time. The frame's own watcher is off,
   * because it gives way after a veto.
   */
  function watch(): void {
    if (typeof CloseWatcher === 'undefined' || !context.run) return;
    const state = shared();
    const mine = new AbortController();
    watching = mine;
    state.dropCloseWatcher?.();
    state.dropCloseWatcher = () => abortQuietly(mine);
    const watcher = new CloseWatcher();
    onAbort(mine.signal, () => watcher.destroy());
    listen(watcher, mine.signal, {
      close() {
        watch();
        onRequest();
      },
    });
  }

  function actOn(press: Press): void {
    const { event, expanded } = press;
    const actUnlessUsed = (): void => {
      if (!hasAnyCollapsed(expanded)) act(event);
    };
    press.isOurs = false;
    if (!expanded.length || press.isReleased) return actUnlessUsed();
    // A menu may close only when the key is released.
    onRelease = actUnlessUsed;
    // A script need not release the key that it has pressed.
    if (!event.isTrusted) after(0, release, context.run);
  }

  function release(): void {
    const waiting = onRelease;
    onRelease = undefined;
    waiting?.();
  }

  function onRequest(): void {
    if (!isOnTop() || key?.isOurs === false) return;
    if (key) return actOn(key);
    const popup = openPopupOf(dialog) ?? expandedControlsOf(dialog)[0];
    if (!popup || popup === offeredTo) return act(new KeyboardEvent('keydown', { key: 'Escape' }));
    // A popup that knows only of the key would never hear of Android's Back.
    sendEscape(focusedElement() ?? dialog);
    offeredTo = popup;
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (!event.repeat) onRelease = undefined;
    if (event.key === 'Escape') key = { event, isOurs: false, expanded: [] };
    else forget(event);
  }

  function onKeyUp(event: KeyboardEvent): void {
    if (event.key !== 'Escape' || !key) return;
    key.isReleased = true;
    if (onRelease) afterListeners(event, context.run, release);
    // Something newer that cannot close, such as a modeless `<dialog>`, may have held the request up.
    if (key.isOurs && !key.event.defaultPrevented && isWatching()) watch();
    if (offeredTo !== openPopupOf(dialog)) offeredTo = undefined;
    forgetKey(event);
  }

  /** ProseMirror prevents every Esc, whether or not it has a use for it, so an editor keeps only one. */
  function offerToEditor(event: KeyboardEvent, editor: Element): void {
    const keydown = (heard: Event): void => {
      if (heard !== event || !event.defaultPrevented) return;
      const isSecond = keptBy === editor;
      keptBy = isSecond ? undefined : editor;
      if (isSecond) act(event);
    };
    editor.addEventListener('keydown', keydown, { once: true, signal: context.run });
  }

  context.on('top', watch);
  context.onRun((run) => {
    const { frame } = context;
    key = undefined;
    offeredTo = undefined;
    keptBy = undefined;
    onRelease = undefined;
    isOverForeignDialog = isInForeignDialog();
    frame.setAttribute('closedby', 'none');
    listen(window, run, { keydown: onKeyDown, pointerdown: forget, keyup: onKeyUp }, true);
    // An engine without `closedby` sends its requests here. A file input's `cancel` bubbles, and is not ours.
    listen(frame, run, {
      cancel(event) {
        if (event.target !== frame) return;
        swallow(event);
        onRequest();
      },
    });
    onAbort(run, () => abortQuietly(watching));
  });

  return (event) => {
    // A held Esc would end one dialog after another.
    if (event.repeat) return event.preventDefault();
    const popup = openPopupOf(dialog);
    if (popup && popup !== offeredTo) {
      offeredTo = popup;
      return;
    }
    if (isInToast(targetOf(event))) return;
    // Another library's dialog listens on the document, often before any control in here, and would
    // close in place of this one.
    if (isOverForeignDialog) {
      swallow(event);
      return act(event);
    }

    const target = targetOf(event) as HTMLElement;
    // An editor such as CodeMirror 5 takes its keys through a textarea that is no field.
    const isEditor = target.isContentEditable || matches(target, 'textarea:not([name])');
    if (isEditor && !event.defaultPrevented) offerToEditor(event, target);
    const mine = { event, isOurs: true, expanded: expandedControlsOf(dialog) };
    key = mine;
    // The browser would close a `<dialog>` of the page's along with ours, or stop at it.
    const browserCanPick = !document.fullscreenElement && !document.querySelector('dialog[open]');
    if (event.isTrusted && isWatching() && browserCanPick) return;
    asDefaultAction(event, context.run, () => {
      // Preventing the key always works. Preventing the native `cancel` stops working on the third
      // try.
      event.preventDefault();
      actOn(mine);
    });
  };
}
