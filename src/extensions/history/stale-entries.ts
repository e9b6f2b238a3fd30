// An entry cannot be deleted, so the user can still come to the entry of a dialog that has ended.

import { after } from '../../dom/timers.js';
import type { Direction, Mark, Skip, StaleAction } from './entry-rules.js';
import { appStateOf, markHere, restorePage, stateFor, writeMark } from './marks.js';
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
  /** The skip that has begun, or is about to. */
  skip?: Skip;
  readonly #traversal: Traversal;
  readonly #onDone: () => void;

  constructor(traversal: Traversal, onDone: () => void) {
    this.#traversal = traversal;
    this.#onDone = onDone;
  }

  carryOut(action: StaleAction, event: Event, mark?: Mark): void {
    const { skip } = this;
    if (!action.startsWith('tell-router')) event.stopImmediatePropagation();
    switch (action) {
      case 'reload':
        return location.reload();
      case 'keep-skipping':
        return this.#leave({ ...mark!, page: skip!.page }, skip!.direction);
      case 'skip-back':
        return this.#leave(mark!, -1);
      case 'skip-forward':
        return this.#leave(mark!, 1);
      case 'tell-router-and-skip':
        return this.#returnFromRoute(event, mark!);
      case 'end-skipping':
        return this.#stayAtPage(mark && { ...mark, page: skip!.page });
      case 'tell-router':
        this.#stayAtPage(mark);
        if (mark?.depth === 0) announceAgain(event, mark.page.state);
    }
  }

  /**
   * Moves on from an entry that is a copy of the page. It pauses first, so that a router that
   * blocks Back can undo the step.
   */
  skipSoon(mark: Mark): void {
    const direction = mark.skip ?? -1;
    this.skip = { direction, group: mark.group, page: mark.page };
    this.#traversal.afterPause(() => {
      if (markHere()?.group !== mark.group) return this.#stop();
      const state = appStateOf(history.state, mark.page.state);
      this.#leave({ ...mark, page: { ...mark.page, state } }, direction);
    });
  }

  #returnFromRoute(event: Event, mark: Mark): void {
    const copy = mark.skip ? mark : makeCopyOfPage(mark);
    this.#traversal.end();
    this.skipSoon(copy);
    if (!mark.skip) announceAgain(event, stateFor(copy));
  }

  #stayAtPage(mark?: Mark): void {
    this.#stop(() => {
      if (mark?.depth !== 0) return;
      restorePage(mark.page);
      // This waits for a task, because the browser has yet to decide whether to scroll.
      after(0, () => {
        history.scrollRestoration = mark.page.scrollRestoration;
      });
    });
  }

  #leave(mark: Mark, direction: Direction): void {
    const { group, page } = mark;
    const skip = this.finishedGroups.has(group) ? undefined : (-direction as Direction);
    const left = { ...mark, href: page.href, skip };
    this.skip = { direction, group, page };
    writeMark('replaceState', left);
    this.#traversal.go(left, direction, () => this.#stop(() => restorePage(page)));
  }

  #stop(tidy?: () => void): void {
    this.skip = undefined;
    this.#traversal.end(tidy);
    this.#onDone();
  }
}
