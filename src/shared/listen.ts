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

export function swallow(event: Event): void {
  event.preventDefault();
  event.stopImmediatePropagation();
}

/**
 * Calls `act` as an event's default action, unless it is prevented or stopped below `from`.
 * Frameworks such as React listen at the root, so acting at `from` itself would be too early.
 */
export function asDefaultAction(
  event: Event,
  from: EventTarget,
  signal: AbortSignal,
  act: () => void,
): void {
  const path = event.composedPath();
  for (const node of path.slice(Math.max(0, path.indexOf(from)))) {
    const atNode = (seen: Event): void => {
      const lastStop = seen.cancelBubble || node === path.at(-1);
      if (seen === event && lastStop && !seen.defaultPrevented) act();
    };
    node.addEventListener(event.type, atNode, { once: true, signal });
  }
}

/** Undoes something when `signal` aborts. If `undo` throws, that is reported and the rest go on. */
export const onAbort = (signal: AbortSignal, undo: () => unknown): void =>
  signal.addEventListener('abort', undo);

/** Safari ends a composition before its last key arrives, and marks that key with this code. */
const IME_KEY_CODE = 229;

export const isComposing = (event: KeyboardEvent): boolean =>
  event.isComposing || event.keyCode === IME_KEY_CODE;

export function onResize(element: Element, signal: AbortSignal, notice: () => void): void {
  const observer = new ResizeObserver(notice);
  observer.observe(element);
  onAbort(signal, () => observer.disconnect());
}

export function onMutation(
  node: Node,
  options: MutationObserverInit,
  signal: AbortSignal,
  notice: (records: MutationRecord[]) => void,
): void {
  const observer = new MutationObserver(notice);
  observer.observe(node, options);
  onAbort(signal, () => observer.disconnect());
}
