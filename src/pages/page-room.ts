// All pages of a book share one cell, so that it keeps its size from page to page.

import { oncePerFrame, onResize, listen } from '../dom/listen.js';

/**
 * Keeps the hidden pages from making `scroller` scroll, as a short page would have blank space to scroll into.
 * They still hold the dialog at its full height. `holder` is an ancestor of the pages as they are rendered.
 */
export function limitHiddenPages(
  scroller: HTMLElement,
  holder: HTMLElement,
  pages: HTMLElement[],
): void {
  holder.style.setProperty('--_page-room', 'none');
  const excess = scroller.scrollHeight - scroller.clientHeight;
  if (excess <= 0) return;
  const tallest = Math.max(0, ...pages.map(({ offsetHeight }) => offsetHeight));
  holder.style.setProperty('--_page-room', `${Math.max(0, tallest - excess)}px`);
}

/** Calls `fit` when the room in a dialog's frame may have changed. */
export function onRoomChange(frame: Element, signal: AbortSignal, fit: () => void): void {
  const fitSoon = oncePerFrame(() => {
    if (!signal.aborted) fit();
  });
  onResize(frame, signal, fitSoon);
  listen(window, signal, { resize: fitSoon });
}
