import { listen, onMutation, onResize } from '../shared/listen.js';
import { childrenOf, contentOf, overflows } from '../shared/tree.js';
import { roomAboveKeyboard, screenSize } from '../shared/viewport.js';
import type { Feature, Host } from './feature.js';
import { revealOffsetParents } from './offset-parents.js';

/** Keeps a shown dialog usable as its content and the on-screen keyboard change. */
export class Fitting implements Feature {
  readonly #host: Host;
  #queued = 0;

  constructor(host: Host) {
    this.#host = host;
  }

  attach(run: AbortSignal): void {
    const { frame, dialog } = this.#host;
    const avoidKeyboard = (): void => this.#avoidKeyboard();
    const fitSoon = (): unknown => (this.#queued ||= requestAnimationFrame(() => this.#fit()));
    listen(visualViewport, run, { resize: avoidKeyboard, scroll: avoidKeyboard });
    onResize(frame, run, () => this.#fit());
    // A list can open without a change in the frame's size.
    onMutation(
      [dialog],
      {
        subtree: true,
        childList: true,
        attributeFilter: ['class', 'style', 'hidden', 'open', 'aria-expanded'],
      },
      run,
      (records) => {
        if (records.every(({ target, type }) => target === dialog && type !== 'childList')) return;
        revealOffsetParents(dialog, run);
        fitSoon();
      },
    );
    revealOffsetParents(dialog, run);
    listen(contentOf(frame), run, { keyup: fitSoon, click: fitSoon, input: fitSoon }, true);
  }

  #fit(): void {
    const { dialog, frame } = this.#host;
    cancelAnimationFrame(this.#queued);
    this.#queued = 0;
    if (!dialog.isShown()) return;
    this.#avoidKeyboard();
    const content = contentOf(frame);
    const spills = overflows(content) && canSpill(content);
    content.classList.toggle('spill', spills);
    // Content that scrolls must be reachable by keyboard, and Safari does not see to that.
    if (!spills && overflows(content)) content.tabIndex = 0;
    else content.removeAttribute('tabindex');
  }

  #avoidKeyboard(): void {
    const room = roomAboveKeyboard();
    const { style, classList } = this.#host.frame.parentElement!;
    classList.toggle('keyboard', !!room);
    if (!room) return;
    style.setProperty('--_room-top', `${room.top}px`);
    style.setProperty('--_room', `${room.height}px`);
  }
}

/** Whether all that sticks out floats, as a list under its field does, and has room on the screen. */
function canSpill(content: HTMLElement): boolean {
  const { top, left, bottom, right } = content.getBoundingClientRect();
  const screen = screenSize();
  if (top + content.scrollHeight > screen.height || left + content.scrollWidth > screen.width)
    return false;
  let hangs = false;
  const fits = (element: Element): boolean => {
    const { position, overflow } = getComputedStyle(element);
    if (/absolute|fixed/.test(position)) return (hangs = true);
    const box = element.getBoundingClientRect();
    const inner =
      overflow === 'visible' ? [...(element.shadowRoot?.children ?? childrenOf(element))] : [];
    return box.bottom + content.scrollTop <= bottom && box.right <= right && inner.every(fits);
  };
  return childrenOf(content).every(fits) && hangs;
}
