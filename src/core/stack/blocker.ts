import { everythingAround, InertSet } from '../../dom/inert.js';
import { oncePerFrame } from '../../dom/listen.js';
import { ancestry, childrenOf, isWithin } from '../../dom/tree.js';
import type { Services } from '../context.js';
import { isInGuest } from '../popups.js';
import { isDialog } from '../protocols.js';
import { shownWindows } from './stack.js';

type BlockerContext = Pick<Services<Element>, 'frame' | 'stackEntry'>;

const isExempt = (element: Element): boolean => isDialog(element) || isInGuest(element);

/** What lies in a dialog inside `element` does not count, because that dialog stays usable. */
const isPartOf = (area: Element | undefined, element: Element): boolean =>
  !!area && ancestry(area).find((each) => each === element || isDialog(each)) === element;

/**
 * Blocks one element, such as a container or an owner, and the earlier dialogs that lie over it.
 * The other dialogs and the guests in it stay usable.
 */
export class Blocker {
  readonly #context: BlockerContext;
  readonly #inert = new InertSet();
  #element?: Element;
  #observer?: MutationObserver;

  constructor(context: BlockerContext) {
    this.#context = context;
  }

  /** Blocks `element` in place of the last one, along with whatever is added to it later. */
  block(element: Element): void {
    this.#element = element;
    const { frame: own, stackEntry } = this.#context;
    stackEntry.area = element;
    const frames: Element[] = shownWindows().map(({ frame }) => frame);
    const free = [own, ...frames.filter((frame) => !isWithin(element, frame))];
    const blocked = everythingAround(element, free, isExempt);
    // An owner's frame itself stays usable, to pass a press on to the dialog that blocks it.
    const isWholeFrame = blocked[0] === element && frames.includes(element);
    this.#inert.set([
      ...(isWholeFrame ? childrenOf(element) : blocked),
      ...this.#earlierDialogs(element, free),
    ]);

    // The ancestors of a free frame are not inert, so a new child of theirs would not be either.
    this.#observer ??= new MutationObserver(oncePerFrame(() => this.#blockAgain()));
    const ancestors = free.flatMap((frame) => ancestry(frame).slice(2));
    for (const root of new Set([element, ...ancestors].map((each) => each.getRootNode()))) {
      this.#observer.observe(root, { subtree: true, childList: true, attributes: true });
    }
  }

  release(): void {
    this.#element = undefined;
    this.#context.stackEntry.area = undefined;
    this.#observer?.disconnect();
    this.#inert.set([]);
  }

  #blockAgain(): void {
    if (this.#element) this.block(this.#element);
  }

  /** Returns what must be inert of the dialogs that this one covers. */
  #earlierDialogs(element: Element, free: Element[]): Element[] {
    const { shownAt } = this.#context.stackEntry;
    const covered = shownWindows().filter(
      (each) => each.shownAt < shownAt && isPartOf(each.area, element),
    );
    const above = free.filter((frame) => !covered.some((each) => each.frame === frame));
    return covered.flatMap(({ frame }) => everythingAround(frame, above, isExempt));
  }
}
