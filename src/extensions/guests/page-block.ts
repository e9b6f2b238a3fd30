import { shownWindows, topModal } from '../../core/index.js';
import { isDialog, whileLifting, type ShownWindow } from '../../core/internal.js';
import { focusedElement, focusFirst } from '../../dom/focus.js';
import { everythingAround, InertSet } from '../../dom/inert.js';
import { setAttribute } from '../../dom/override.js';
import { ancestry, closest, isWithin, matches } from '../../dom/tree.js';

/** Keeps an ancestor's own `tabindex` while it is out of the tab order. */
export const OWN_TABINDEX = 'data-wx-tabindex';

export function restoreTabIndex(element: Element): void {
  setAttribute(element, 'tabindex', element.getAttribute(OWN_TABINDEX) || null);
  element.removeAttribute(OWN_TABINDEX);
}

/** Whether the pointer gets through to the dialog. Its backdrop covers the viewport, and inert elements are not hit. */
function isReachable({ frame }: ShownWindow): boolean {
  const hit = (frame.getRootNode() as ShadowRoot).elementsFromPoint(
    innerWidth / 2,
    innerHeight / 2,
  );
  return hit.includes(frame) || hit.includes(frame.parentElement!);
}

/**
 * Returns whether the dialog is in front of everything that takes input, such as another library's
 * modal dialog.
 */
const isInFront = ({ frame, dialog }: ShownWindow): boolean =>
  isWithin(
    (frame.getRootNode() as ShadowRoot).elementFromPoint(innerWidth / 2, innerHeight / 2),
    dialog,
  );

/** A closed dialog may be opened over this one, and would then be inert. */
const isExempt = (each: Element): boolean =>
  isDialog(each)
    ? !each.isShown()
    : matches(each, 'head,script,style,dialog:is(:modal,:not([open]))');

/** Blocks the page in place of the native modal, under which guests would be inert too. */
export class PageBlock {
  readonly #inert = new InertSet();
  /** The ancestors of the dialog and its guests that were tab stops. They cannot be made inert. */
  #skipped: Element[] = [];
  /** The dialog that was out of reach when it left the native modal. */
  #failed?: ShownWindow;
  /** Sees what comes beside an ancestor where the page's watcher does not look: in shadow roots and in lower dialogs. */
  #observer?: MutationObserver;

  /**
   * Leaves the native modal state, and returns whether guests can take input now. If the dialog
   * itself would be out of reach, it becomes natively modal again.
   */
  leaveNativeModal(): boolean {
    const top = topModal();
    const modals = shownWindows().filter(({ modalRank }) => modalRank);
    if (!top || modals.every((each) => each.hasLeftNativeModal)) return true;
    if (top === this.#failed || !isInFront(top)) return false;

    // With the page inert first, closing the native modal cannot send focus back to it.
    this.#block(top, []);
    const focused = focusedElement();
    setNativeModals(false);
    if (isReachable(top)) return true;
    this.#goBack(top, focused);
    return false;
  }

  /**
   * Becomes natively modal again if something has made the dialog inert. It does not if that thing
   * has taken focus, as another modal dialog would.
   */
  goBackIfOutOfReach(): boolean {
    const top = topModal();
    const focused = focusedElement();
    const isFocusElsewhere = focused !== document.body && !!top && !isWithin(focused, top.dialog);
    if (!top?.hasLeftNativeModal || isFocusElsewhere || isReachable(top)) return false;
    this.#goBack(top, focused);
    return true;
  }

  /**
   * Blocks everything but the top modal dialog and `guests`, if that dialog is not natively modal.
   */
  update(guests: Element[]): void {
    const top = topModal();
    if (top !== this.#failed) this.#failed = undefined;
    this.#block(top?.hasLeftNativeModal ? top : undefined, guests);
  }

  #goBack(top: ShownWindow, focused: Element | null): void {
    this.#failed = top;
    setNativeModals(true);
    this.#block(undefined, []);
    if (!isWithin(focused, top.dialog) || !focusFirst([focused])) top.resumeFocus();
  }

  #watch(free: Element[], onChange: () => void): void {
    const ancestors = free.flatMap((each) => ancestry(each).slice(1));
    this.#observer?.disconnect();
    this.#observer = ancestors.length ? new MutationObserver(onChange) : undefined;
    const shadowRoots = [...free, ...ancestors]
      .map((each) => each.getRootNode())
      .filter((root) => root !== document);
    const unwatched = ancestors.filter(
      (each) => each.getRootNode() !== document || closest(each, '[data-wx-kind]'),
    );
    for (const node of [...shadowRoots, ...unwatched])
      this.#observer?.observe(node, { childList: true });
  }

  #block(modal: ShownWindow | undefined, guests: Element[]): void {
    const free = modal ? [modal.dialog, ...guests] : [];
    this.#inert.set(modal ? everythingAround(document.documentElement, free, isExempt) : []);
    const ancestors = [...new Set(free.flatMap((each) => ancestry(each).slice(1)))];
    this.#watch(free, () => this.#block(modal, guests));
    const skipped = ancestors.filter(
      (each) => (each as HTMLElement).tabIndex >= 0 || this.#skipped.includes(each),
    );
    for (const each of this.#skipped) if (!skipped.includes(each)) restoreTabIndex(each);
    for (const each of skipped.filter((element) => (element as HTMLElement).tabIndex >= 0)) {
      each.setAttribute(OWN_TABINDEX, each.getAttribute('tabindex') ?? '');
      each.setAttribute('tabindex', '-1');
    }
    this.#skipped = skipped;
    // Screen readers hide all that is outside an `aria-modal` element, guests too.
    if (modal) setAttribute(modal.frame, 'aria-modal', guests.length ? null : 'true');
  }
}

function setNativeModals(on: boolean): void {
  whileLifting(() => {
    let below = 0;
    for (const window of shownWindows()) {
      window.setNativeModal(on);
      below = window.liftAbove(below);
    }
  });
}
