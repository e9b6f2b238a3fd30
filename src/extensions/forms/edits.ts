import { afterListeners, listenToAll, oncePerFrame } from '../../dom/listen.js';

/** Calls `notice` for each `input` and `change` under `root`, once the page's own listeners have had it. */
export function onEdit(root: Element, signal: AbortSignal, notice: (event: Event) => void): void {
  listenToAll(root, signal, ['input', 'change'], (event) =>
    afterListeners(event, signal, () => notice(event)),
  );
}

/**
 * Calls `notice` when a widget that fires no `input` may have changed. Its popup may be anywhere in the
 * page, and its framework may take until the next frame to tell the new value.
 */
export function onPossibleEdit(signal: AbortSignal, notice: () => void): void {
  const soon = oncePerFrame(() => signal.aborted || notice());
  listenToAll(window, signal, ['click', 'pointerup', 'keyup', 'input', 'change', 'reset'], soon);
}
