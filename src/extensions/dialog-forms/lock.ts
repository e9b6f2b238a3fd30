import { contentOf, contentsOf, windowOf, type Context } from '../../core/index.js';
import { isControl } from '../../dom/controls.js';
import { listenToAll, onAbort, swallow } from '../../dom/listen.js';
import { overrideAttribute, undoAll } from '../../dom/override.js';
import { isRendered, matches, pathWithin } from '../../dom/tree.js';
import { submitsDialog } from './forms.js';
import type { Sending } from './sending.js';

const EDITING_EVENTS =
  'beforeinput paste cut drop keydown pointerdown mousedown touchstart click'.split(' ');

/** The dialog itself decides what these do while it is busy. */
const isWayOut = (element: Element): boolean =>
  matches(element, 'a[href]:not([href="#"]),[data-wx-id]') || submitsDialog(element);

/** Returns whether a key only leaves a field or reads it, and so does not change its value. */
const leavesValueAlone = ({ key, ctrlKey, metaKey }: KeyboardEvent): boolean =>
  /^(Tab|Escape|F\d+)$/.test(key) || ((ctrlKey || metaKey) && /^[^vxyz]$/i.test(key));

/**
 * Keeps the user from editing. Any element may be a part of a widget, so all the content on show is
 * locked. What appears later stays usable, as the save may be waiting for it. Unlike `disabled` or
 * `inert`, the lock leaves focus alone. Returns the undo.
 */
function lockFields(frame: HTMLElement, fields?: Element[]): () => void {
  const contents = contentsOf(contentOf(frame));
  const controls = new Set(fields ?? contents.filter(isControl));
  const shown = new Set<Element>(contents.filter(isRendered));
  const listeners = new AbortController();
  const isField = (element: Element): boolean =>
    controls.has(element) || (element as HTMLElement).isContentEditable;
  const block = (event: Event): void => {
    // The dialog itself clicks checkboxes when it writes values, so only real events are stopped.
    if (!event.isTrusted || windowOf(event) !== frame) return;
    if (event instanceof KeyboardEvent && leavesValueAlone(event)) return;
    const inside = pathWithin(event, frame);
    const isAtField = inside.some(isField);
    if (!isAtField && (!shown.has(event.target as Element) || inside.some(isWayOut))) return;
    // The user can still scroll and select text, although the page's listeners hear nothing of it.
    const onlyReads = event.type === 'touchstart' || (!isAtField && /down$/.test(event.type));
    if (onlyReads) event.stopImmediatePropagation();
    else swallow(event);
  };
  listenToAll(frame, listeners.signal, EDITING_EVENTS, block);

  // No event can stop an input method, and test tools wait for this attribute to go.
  const texts = [...controls].filter((each) => matches(each, ':is(input,textarea):read-write'));
  return undoAll([
    () => listeners.abort(),
    ...texts.map((each) => overrideAttribute(each, 'readonly', '')),
  ]);
}

/** Locks the content while the dialog is busy. Call the result when `sending.owner` begins to validate. */
export function lockWhileBusy(context: Context, sending: Sending): () => void {
  let unlock: (() => void) | undefined;
  function follow(): void {
    const { owner } = sending;
    if (context.element.isBusy() && !owner?.isValidating()) {
      unlock ??= lockFields(context.frame, owner?.controls());
    } else {
      unlock?.();
      unlock = undefined;
    }
  }
  context.on('update', follow);
  context.onRun((run) => onAbort(run, follow));
  return follow;
}
