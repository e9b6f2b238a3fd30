// Makes a whole page look like a dialog's content.

import { chainFrom } from '../dom/chain.js';
import { onAbort } from '../dom/listen.js';
import { overrideStyle } from '../dom/override.js';
import { onNextFrame } from '../dom/timers.js';
import { childrenOf, isRendered } from '../dom/tree.js';

/** Undoes the room that a layout keeps for its sidebar and header. */
const PLAIN_BOX = {
  float: 'none',
  margin: '0',
  padding: '0',
  width: 'auto',
  'min-width': '0',
  'max-width': 'none',
  height: 'auto',
  'min-height': '0',
};

/** A calendar or a list that opens inside needs some room, however short the form is. */
const MIN_HEIGHT = 240;

function restyle(element: Element, styles: Record<string, string>): void {
  for (const [name, value] of Object.entries(styles))
    overrideStyle(element as HTMLElement, name, value);
}

export function takesUpRoom(element: Element): boolean {
  if (!isRendered(element)) return false;
  const { width, height } = element.getBoundingClientRect();
  return (width > 0 && height > 0) || childrenOf(element).some(takesUpRoom);
}

export const floats = (element: Element): boolean =>
  /absolute|fixed/.test(getComputedStyle(element).position);

/** Hides everything but `part` and `extras`. Hidden elements are left alone, because they may be popups. */
export function showOnly(part: HTMLElement, extras: Element[], padding: string): void {
  const { documentElement: root, body } = part.ownerDocument;
  restyle(root, { height: 'auto', 'min-height': '0', overflow: 'auto' });
  if (!body) return;
  restyle(body, { height: 'auto', 'min-height': '0' });
  if (part === body) return;

  const kept = new Set<Element>([part, ...extras.filter((each) => !part.contains(each))]);
  const ancestors = new Set(
    [...kept].flatMap((each) => chainFrom(each, (inner) => inner.parentElement).slice(1, -1)),
  );
  // A label that is kept shows all that it has around its control.
  for (const each of kept) ancestors.delete(each);
  const others = [...ancestors]
    .flatMap(childrenOf)
    .filter((each) => !kept.has(each) && !ancestors.has(each) && takesUpRoom(each));
  for (const each of others) restyle(each, { display: 'none' });
  for (const each of ancestors)
    restyle(each, { ...PLAIN_BOX, display: 'flow-root', position: 'static', overflow: 'visible' });
  restyle(part, PLAIN_BOX);
  restyle(body, { padding: `calc(${padding} * 0.4) ${padding} ${padding}` });
}

/** Makes the iframe as tall as its page. The dialog gives what the screen allows, and the iframe scrolls the rest. */
export function fitToPage(iframe: HTMLIFrameElement, signal: AbortSignal): void {
  const root = iframe.contentDocument!.documentElement;
  const fit = (): void => {
    // A page that is sized by its viewport would otherwise grow without end.
    const height = Math.min(Math.ceil(root.getBoundingClientRect().height), screen.height);
    iframe.style.height = `${Math.max(height, MIN_HEIGHT)}px`;
  };
  const { ResizeObserver } = iframe.contentWindow as typeof window;
  // A change inside the observer's own round would be reported as a loop.
  const observer = new ResizeObserver(() => onNextFrame(fit, signal));
  observer.observe(root);
  onAbort(signal, () => observer.disconnect());
  fit();
}
