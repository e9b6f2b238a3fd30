import { LIVE, POPUP } from '../../core/internal.js';
import {
  ancestry,
  childrenOf,
  closest,
  floats,
  hasOrIs,
  matches,
  positionOf,
} from '../../dom/tree.js';
import {
  allBranches,
  branchOf,
  floatingBoxesAt,
  isRoot,
  MARKED,
  showsContent,
  showsSomething,
  takesRoom,
} from './finding.js';

const isElement = (node: Node): node is Element => node.nodeType === Node.ELEMENT_NODE;
const kindOf = ({ localName, classList }: Element): string => `${localName}.${classList[0]}`;
const identityOf = (element: Element): string => `${kindOf(element)}#${element.id}`;

/**
 * Popups and messages come and go. A branch that shows nothing else is a container for more of
 * them.
 */
const isPassing = (element: Element): boolean =>
  matches(element, `${POPUP},${LIVE},${MARKED},[role=tooltip]`);

/** A wrapper whose floating box is a bare control is a piece of the app, such as its action button. */
const isWrappedControl = (box: Element): boolean =>
  matches(box, 'button,a,input') && !isRoot(box.parentElement);

/**
 * Tells guests from the page by what has happened since a dialog opened. What was visible then
 * belongs to the page, and so does whatever replaces it. What floats into view later is a guest.
 * Inside the app's own elements, only a box of toasts is.
 */
export class PageHistory {
  /** The top-level branches that belong to the page for the whole run. */
  readonly #page = new WeakSet<Element>();
  /**
   * The popups and messages that were visible when the dialog opened. Each belongs to the page
   * until it has gone from view.
   */
  readonly #stillShowing = new Set<Element>();
  /** What has been added without taking the place of anything. */
  readonly #added = new WeakSet<Element>();
  /** The elements that have lost a child of the page's, and what those children looked like. */
  readonly #emptied = new WeakSet<Node>();
  readonly #gone = new Set<string>();

  constructor() {
    this.#lookAtPage();
  }

  /** Takes note of what has come and gone. */
  note(records: MutationRecord[], changed: Element[]): void {
    const losers = new Set<Node>();
    for (const { target, removedNodes } of records) {
      for (const each of [...removedNodes].filter(isElement)) {
        if (each.localName === 'body') this.#lookAtPage();
        if (
          isRoot(target)
            ? !this.#page.has(each)
            : this.#isNew(each) || this.#isNew(target as Element)
        )
          continue;
        losers.add(target);
        this.#emptied.add(target);
        this.#gone.add(identityOf(each));
      }
    }
    for (const { target, addedNodes } of records) {
      for (const each of [...addedNodes].filter(isElement)) {
        if (isRoot(target) && (losers.has(target) || this.#gone.has(identityOf(each))))
          this.#keepIfPage(each);
        else if (!losers.has(target)) this.#added.add(each);
      }
    }
    for (const each of this.#stillShowing) {
      const isTouched = changed.some((near) => near.contains(each) || each.contains(near));
      if (isTouched && !showsSomething(each)) this.#stillShowing.delete(each);
    }
  }

  /** The guests that a change at `changed`, or the coming of `added`, has brought into view. */
  guestsAt(changed: Element[], added: Element[]): Element[] {
    const touched = [...changed, ...added].filter((each) => !isRoot(each));
    const near = (selector: string): Element[] =>
      [
        ...touched.map((each) => closest(each, selector)),
        ...added.flatMap((each) => [...each.querySelectorAll(selector)]),
      ].filter((each) => !!each);
    const branches = [...new Set(touched.map(branchOf))].filter((each) => !this.#page.has(each));
    const newMessages = [
      ...near(LIVE).filter((region) => !this.#stillShowing.has(region)),
      ...added.filter((each) => this.#added.has(each) && closest(each, LIVE)),
    ];
    // A box that was empty when the dialog opened needs no live region.
    const filled = added
      .filter((each) => this.#added.has(each) && !isRoot(each.parentElement))
      .map(({ parentElement }) => parentElement!)
      .filter(
        (box) => !this.#emptied.has(box) && childrenOf(box).every((each) => this.#added.has(each)),
      );
    return [
      ...branches
        .flatMap(floatingBoxesAt)
        .filter(
          (box) =>
            !isWrappedControl(box) && ![...this.#stillShowing].some((each) => box.contains(each)),
        ),
      ...[...new Set(newMessages)].flatMap((message) => this.#toastersOf(message)),
      ...[...new Set(filled)].filter(
        (box) => positionOf(box) === 'fixed' && this.#showsOnly(box, box.lastElementChild!),
      ),
      ...near(MARKED).filter(showsSomething),
    ];
  }

  /** The boxes of the messages that were showing when the dialog opened, and still are. */
  earlierMessages(): Element[] {
    const regions = [...this.#stillShowing].filter((each) => matches(each, LIVE));
    return regions.flatMap((each) => this.#toastersOf(each)).filter((box) => !hasOrIs(box, POPUP));
  }

  #lookAtPage(): void {
    for (const branch of allBranches()) {
      this.#keepIfPage(branch);
      if (!this.#page.has(branch))
        for (const box of floatingBoxesAt(branch)) this.#stillShowing.add(box);
    }
    for (const region of document.querySelectorAll(LIVE))
      if (showsSomething(region)) this.#stillShowing.add(region);
  }

  #keepIfPage(branch: Element): void {
    if (takesRoom(branch) || showsContent(branch, isPassing)) this.#page.add(branch);
  }

  #isNew(element: Element): boolean {
    return ancestry(element).some((each) => this.#added.has(each));
  }

  /** The fixed box around a message, or the floating ones in a live region that takes no room. */
  #toastersOf(message: Element): Element[] {
    const region = closest(message, LIVE)!;
    const boxes = [
      ...ancestry(message)
        .filter((each) => !isRoot(each) && positionOf(each) === 'fixed')
        .reverse(),
      ...(floats(region) ? [] : floatingBoxesAt(region)).filter(
        (box) => box.contains(message) || message.contains(box),
      ),
    ];
    return boxes.filter((box) => showsSomething(box) && this.#showsOnly(box, message));
  }

  /** Whether `box` shows nothing but `message`, other toasts, and what has come since the opening. */
  #showsOnly(box: Element, message: Element): boolean {
    if (message.contains(box)) return true;
    // A box that comes along with a part of the page, or comes back, is the page's.
    const hasCome = (each: Element): boolean =>
      this.#added.has(each) && !takesRoom(each) && !this.#gone.has(identityOf(each));
    const isToast = (each: Element): boolean =>
      each === message ||
      (each !== box && this.#added.has(each)) ||
      (!each.contains(message) &&
        (hasOrIs(each, LIVE) || (!!closest(each, LIVE) && kindOf(each) === kindOf(message))));
    return ancestry(box).some(hasCome) || !showsContent(box, isToast);
  }
}
