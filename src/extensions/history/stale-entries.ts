// An entry cannot be deleted, so the user can still come to the entry of a dialog that has ended.

import {
  appStateOf,
  isSameAddress,
  markHere,
  restorePage,
  stateFor,
  writeMark,
  type Direction,
  type Mark,
  type Page,
} from './marks.js';
import type { Traversal } from './traversal.js';

/** Gives a dialog's entry the page's address and state, so that it can stand in for the page's own. */
export function makeCopyOfPage(mark: Mark): Mark {
  const copy: Mark = { ...mark, href: mark.page.href, skip: -1 };
  writeMark('replaceState', copy);
  return copy;
}

/** Gives routers the state that the marked entry has kept from them. */
function announceAgain(event: Event, state: unknown): void {
  event.stopImmediatePropagation();
  dispatchEvent(new PopStateEvent('popstate', { state }));
}

/** Takes the browser past the entries of ended dialogs, in the direction that the user is going. */
export class StaleEntries {
  /** The groups that were left by going back to the page's entry. Nothing lies above those. */
  readonly finishedGroups = new Set<number>();
  /** The entry whose dialog's address the document was loaded from, as a whole page. */
  loadedAt?: Mark;
  readonly #traversal: Traversal;
  readonly #onDone: () => void;
  #skipping?: { direction: Direction; group: number; page: Page };

  constructor(traversal: Traversal, onDone: () => void) {
    this.#traversal = traversal;
    this.#onDone = onDone;
  }

  get isSkipping(): boolean {
    return !!this.#skipping;
  }

  /** The browser has come to an entry that no shown dialog has to do with. */
  onArrival(event: Event, mark: Mark | undefined): void {
    if (this.#needsOtherDocument(mark)) {
      event.stopImmediatePropagation();
      location.reload();
    } else if (mark?.isVisit && this.finishedGroups.has(mark.group)) {
      // The user who goes forward to a visit expects Back to lead to the page again, and not away from it.
      this.#onPageEntry(event, mark);
    } else if (mark?.depth && mark.group !== this.loadedAt?.group) {
      this.#onDialogEntry(event, mark);
    } else {
      this.#onPageEntry(event, mark?.depth ? undefined : mark);
    }
  }

  /**
   * Moves on from an entry that is a copy of the page. It pauses first, so that a router that
   * blocks Back can undo the step.
   */
  skipSoon(mark: Mark): void {
    const direction = mark.skip ?? -1;
    this.#skipping = { direction, group: mark.group, page: mark.page };
    this.#traversal.afterPause(() => {
      if (markHere()?.group !== mark.group) return this.#stop();
      const state = appStateOf(history.state, mark.page.state);
      this.#skip({ ...mark, page: { ...mark.page, state } }, direction);
    });
  }

  /** To the browser, the entries below a dialog's still belong to the document that has taken its place. */
  #needsOtherDocument(mark: Mark | undefined): boolean {
    const { loadedAt } = this;
    if (!loadedAt || isSameAddress(location.href, loadedAt.href)) return false;
    return mark?.group === loadedAt.group || isSameAddress(location.href, loadedAt.page.href);
  }

  #onDialogEntry(event: Event, mark: Mark): void {
    const ongoing = this.#traversal.isUnderWay ? this.#skipping : undefined;
    if (ongoing?.group === mark.group) {
      event.stopImmediatePropagation();
      this.#skip({ ...mark, page: ongoing.page }, ongoing.direction);
    } else if (this.finishedGroups.has(mark.group) || mark.skip === 1) {
      event.stopImmediatePropagation();
      this.#skip(mark, this.finishedGroups.has(mark.group) ? -1 : 1);
    } else {
      // The user has come back from another route, so the routers must hear of it.
      const copy = mark.skip ? mark : makeCopyOfPage(mark);
      this.#traversal.end();
      this.skipSoon(copy);
      if (!mark.skip) announceAgain(event, stateFor(copy));
    }
  }

  #onPageEntry(event: Event, mark: Mark | undefined): void {
    const ongoing = this.#traversal.isUnderWay ? this.#skipping : undefined;
    const isGoal =
      ongoing?.direction === -1 &&
      (mark ? mark.group === ongoing.group : isSameAddress(location.href, ongoing.page.href));
    this.#stop(() => {
      if (!mark) return;
      restorePage(isGoal ? ongoing.page : mark.page);
      // This waits for a task, because the browser has yet to decide whether to scroll.
      setTimeout(() => {
        history.scrollRestoration = mark.page.scrollRestoration;
      });
    });
    if (isGoal) event.stopImmediatePropagation();
    else if (mark) announceAgain(event, mark.page.state);
  }

  #skip(mark: Mark, direction: Direction): void {
    const { group, page } = mark;
    const skip = this.finishedGroups.has(group) ? undefined : (-direction as Direction);
    const left = { ...mark, href: page.href, skip };
    this.#skipping = { direction, group, page };
    writeMark('replaceState', left);
    this.#traversal.go(left, direction, () => this.#stop(() => restorePage(page)));
  }

  #stop(tidy?: () => void): void {
    this.#skipping = undefined;
    this.#traversal.end(tidy);
    this.#onDone();
  }
}
