import { everythingAround, InertSet } from '../../dom/inert.js';
import { oncePerFrame } from '../../dom/listen.js';
import { ancestry, childrenOf, isWithin } from '../../dom/tree.js';
import type { Services } from '../context.js';
import { isInGuest } from '../popups.js';
import { isDialog } from '../protocols.js';
import { shownWindows } from './stack.js';

const isExempt = (element: Element): boolean => isDialog(element) || isInGuest(element);

/** Blocks one element, such as a container or an owner, and leaves the dialogs and guests in it usable. */
export class Blocker {
  readonly #context: Pick<Services<Element>, 'frame'>;
  readonly #inert = new InertSet();
  #element?: Element;
  #observer?: MutationObserver;

  constructor(context: Pick<Services<Element>, 'frame'>) {
    this.#context = context;
  }

  /** Blocks `element` in place of the last one, along with whatever is added to it later. */
  block(element: Element): void {
    this.#element = element;
    const frames: Element[] = shownWindows().map(({ frame }) => frame);
    const free = [this.#context.frame, ...frames.filter((frame) => !isWithin(element, frame))];
    const blocked = everythingAround(element, free, isExempt);
    // An owner's frame itself stays usable, to pass a press on to the dialog that blocks it.
    const isWholeFrame = blocked[0] === element && frames.includes(element);
    this.#inert.set(isWholeFrame ? childrenOf(element) : blocked);

    // The ancestors of a free frame are not inert, so a new child of theirs would not be either.
    this.#observer ??= new MutationObserver(oncePerFrame(() => this.#blockAgain()));
    const ancestors = free.flatMap((frame) => ancestry(frame).slice(2));
    for (const root of new Set([element, ...ancestors].map((each) => each.getRootNode()))) {
      this.#observer.observe(root, { subtree: true, childList: true, attributes: true });
    }
  }

  release(): void {
    this.#element = undefined;
    this.#observer?.disconnect();
    this.#inert.set([]);
  }

  #blockAgain(): void {
    if (this.#element) this.block(this.#element);
  }
}
