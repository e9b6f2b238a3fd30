import { onNextFrame, type Cancel } from './timers.js';

type EventOf<K> = K extends keyof HTMLElementEventMap ? HTMLElementEventMap[K] : Event;

/** Adds listeners that last until `signal` aborts. */
export function listen<K extends string>(
  target: EventTarget | null,
  signal: AbortSignal,
  listeners: { [Type in K]: (event: EventOf<Type>) => unknown },
  capture = false,
): void {
  for (const type in listeners) {
    target?.addEventListener(type, listeners[type] as EventListener, { signal, capture });
  }
}

/** Captures each of `types` with one listener. */
export function listenToAll(
  target: EventTarget,
  signal: AbortSignal,
  types: string[],
  listener: (event: Event) => unknown,
): void {
  for (const type of types) target.addEventListener(type, listener, { signal, capture: true });
}

export function swallow(event: Event): void {
  event.preventDefault();
  event.stopImmediatePropagation();
}

/**
 * Calls `act` once the page's listeners have had an event that is being captured, unless it is stopped
 * below `from`. Frameworks such as React listen at the root, so acting at our own node would be too early.
 */
export function afterListeners(
  event: Event,
  signal: AbortSignal | undefined,
  act: () => void,
  from?: EventTarget,
): void {
  const path = event.composedPath().slice(0, event.bubbles ? undefined : 1);
  const atNode = (seen: Event): void => {
    if (seen === event && (seen.cancelBubble || seen.currentTarget === path.at(-1))) act();
  };
  for (const node of path.slice(Math.max(0, path.indexOf(from!)))) {
    node.addEventListener(event.type, atNode, { once: true, signal });
  }
}

/** Works like `afterListeners`, but does not act if the event has been prevented. */
export const asDefaultAction = (
  event: Event,
  signal: AbortSignal | undefined,
  act: () => void,
  from?: EventTarget,
): void =>
  afterListeners(
    event,
    signal,
    () => {
      if (!event.defaultPrevented) act();
    },
    from,
  );

/** Undoes something when `signal` aborts. If `undo` throws, that is reported and the rest go on. */
export const onAbort = (signal: AbortSignal, undo: () => unknown): void =>
  signal.addEventListener('abort', undo);

/** Aborts with a reason, because without one the browser spends time on making an exception. */
export const abortQuietly = (controller?: AbortController): void => controller?.abort('ended');

/** Safari ends a composition before its last key arrives, and marks that key with this code. */
const IME_KEY_CODE = 229;

export const isComposing = (event: KeyboardEvent): boolean =>
  event.isComposing || event.keyCode === IME_KEY_CODE;

/** Whether a click asks for no new tab or window. */
export const isPlainClick = ({ button, ctrlKey, metaKey, shiftKey, altKey }: MouseEvent): boolean =>
  !(button || ctrlKey || metaKey || shiftKey || altKey);

export function onResize(element: Element, signal: AbortSignal, notice: () => void): void {
  const observer = new ResizeObserver(notice);
  observer.observe(element);
  onAbort(signal, () => observer.disconnect());
}

export function onMutation(
  nodes: Node[],
  options: MutationObserverInit,
  signal: AbortSignal,
  notice: (records: MutationRecord[]) => void,
): void {
  const observer = new MutationObserver(notice);
  for (const node of nodes) observer.observe(node, options);
  onAbort(signal, () => observer.disconnect());
}

/** However often the result is called, `work` runs once before the next paint. */
export function oncePerFrame(work: () => void): () => void {
  let queued: Cancel | undefined;
  return () => {
    queued ??= onNextFrame(() => {
      queued = undefined;
      work();
    });
  };
}
