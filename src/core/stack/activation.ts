import { focusedElement } from '../../dom/focus.js';
import { listen, onAbort } from '../../dom/listen.js';
import { after, every } from '../../dom/timers.js';
import { ancestry, targetOf } from '../../dom/tree.js';
import { enclosingDialog, windowOf } from '../content.js';
import type { Services } from '../context.js';
import { isInGuest } from '../popups.js';
import { isDialog } from '../protocols.js';
import { activeWindow, isLifting, setActiveWindow, topModal } from './stack.js';

/** How often focus is looked at while it is outside this document, in milliseconds. */
const IFRAME_POLL_MS = 100;

/**
 * Reports the iframe that has focus at intervals, because the page gets no event when focus goes
 * from one iframe to another.
 */
function watchIframeFocus(signal: AbortSignal, notice: (iframe: Element) => void): void {
  let polling: AbortController | undefined;

  function look(): void {
    const focused = focusedElement();
    if (!signal.aborted && focused instanceof HTMLIFrameElement) notice(focused);
  }
  function stop(): void {
    polling?.abort();
  }
  function start(): void {
    stop();
    polling = new AbortController();
    every(IFRAME_POLL_MS, look, polling.signal);
  }
  function blur(): void {
    start();
    // The iframe becomes the active element only after this event.
    after(0, look);
  }

  listen(window, signal, { blur, focus: stop });
  onAbort(signal, stop);
  if (focusedElement() instanceof HTMLIFrameElement) start();
}

/** A dialog that leaves the page usable is inactive while the user works in the page. */
export function followActivation(
  {
    element: dialog,
    frame,
    stackEntry,
  }: Pick<Services<Element>, 'element' | 'frame' | 'stackEntry'>,
  signal: AbortSignal,
): void {
  function turnTo(element: EventTarget | null): void {
    if (activeWindow() !== stackEntry || isLifting() || !(element instanceof Element)) return;
    if (!ancestry(element).some(isDialog) && !isInGuest(element)) setActiveWindow(topModal());
  }
  function focusin(event: Event): void {
    if (!windowOf(event)) turnTo(targetOf(event));
  }
  function pointerdown(event: Event): void {
    // A press on a blocked owner leaves its window-modal dialog active.
    if (!stackEntry.windowModal) focusin(event);
  }

  listen(window, signal, { focusin, pointerdown }, true);
  // A move of focus within the shadow root that holds the dialog does not reach the window.
  listen(frame, signal, { focusout: (event) => turnTo(event.relatedTarget) }, true);
  watchIframeFocus(signal, (iframe) => {
    if (enclosingDialog(iframe) !== dialog) turnTo(iframe);
    else if (activeWindow() !== stackEntry) stackEntry.activate();
  });
}
