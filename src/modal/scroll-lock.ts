import { listen, release } from '../shared/listen.js';
import { overrideStyle, undoAll } from '../shared/override.js';
import { matches, overflows, targetOf } from '../shared/tree.js';

/** Stops the page scrolling without moving anything on it. Returns the undo. */
export function lockScroll(): () => void {
  // Taking a scroll bar away restyles the whole page, and most dialogs end before anyone tries to scroll.
  // A finger gives no warning. A page that is scrolled, or sets its own overflow, can count on finding it hidden.
  const canWait =
    !navigator.maxTouchPoints &&
    !scrollY &&
    needsGutter() &&
    getComputedStyle(scroller()).overflow === 'visible';
  return canWait ? hideOverflowOnDemand() : hideOverflow();
}

function needsGutter(): boolean {
  const root = document.documentElement;
  return innerWidth > root.clientWidth && getComputedStyle(root).scrollbarGutter === 'auto';
}

/**
 * Where the viewport takes its overflow from the body, locking the root would make the body a
 * scroller, which resets its position and breaks sticky headers.
 */
function scroller(): HTMLElement {
  const { documentElement: root, body } = document;
  return [root, body].find((each) => getComputedStyle(each).overflow !== 'visible') ?? root;
}

function hideOverflow(): () => void {
  const root = document.documentElement;
  const [target, keepsRoom] = [scroller(), needsGutter()];
  const unlock = undoAll(
    ['overflow-x', 'overflow-y'].map((name) => overrideStyle(target, name, 'hidden')),
  );
  if (!keepsRoom) return unlock;
  const dropGutter = overrideStyle(root, 'scrollbar-gutter', 'stable');
  return () => {
    unlock();
    // With the scroll bar back before the gutter goes, the page is not laid out at two widths.
    void root.clientWidth;
    dropGutter();
  };
}

const mayScroll = (event: KeyboardEvent): boolean =>
  /^(Page|Home|End|Arrow[UD])/.test(event.key) ||
  (/^(Arrow| )/.test(event.key) && !matches(targetOf(event), ':read-write'));

/** The root is hit only on its scroll bars. What happens over an embedded document goes unheard. */
const SCROLLS_UNHEARD = 'html,iframe,embed,object';
const MIDDLE_BUTTON = 1;

/** Hides the overflow at the first sign that the page could scroll. */
function hideOverflowOnDemand(): () => void {
  const waiting = new AbortController();
  let undo: (() => void) | undefined;
  const lock = (): void => {
    // Another library's lock will do for now, but may go first.
    if (getComputedStyle(scroller()).overflowY === 'hidden') return;
    release(waiting);
    undo = hideOverflow();
  };
  const onPointer = (event: PointerEvent): unknown =>
    (matches(targetOf(event), SCROLLS_UNHEARD) || event.button === MIDDLE_BUTTON) && lock();
  const onWheel = (event: WheelEvent): void => {
    const path = event.composedPath();
    const takesIt = (node: EventTarget): boolean =>
      node instanceof Element &&
      overflows(node) &&
      /auto|scroll/.test(getComputedStyle(node).overflow);
    // This turn is already on its way. With Ctrl it zooms.
    if (!event.ctrlKey && !path.some(takesIt)) event.preventDefault();
    lock();
  };
  const { signal } = waiting;
  const keydown = (event: KeyboardEvent): unknown => mayScroll(event) && lock();
  listen(window, signal, { keydown, pointerover: onPointer, pointerdown: onPointer }, true);
  listen(window, signal, {
    scroll: () => (scrollX || scrollY) && lock(),
    blur: lock,
    dragstart: lock,
  });
  addEventListener('wheel', onWheel, { signal, capture: true, passive: false });
  return () => {
    release(waiting);
    undo?.();
  };
}
