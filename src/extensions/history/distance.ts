import type { Mark } from './entry-rules.js';
import { writeMark } from './marks.js';

/** Chromium and Firefox keep this many entries. From then on, a new one does not show in `history.length`. */
const MOST_ENTRIES = 50;

/**
 * Works out how far back an entry is. An iframe's navigations count as steps too, and a step
 * that moves only an iframe fires no `popstate`, so the number of dialogs does not tell.
 */
export class Distances {
  /** For each depth, the history's length just after that entry was added. */
  #lengths: number[] = [];
  /**
   * The length after the latest entry was added. It is forgotten when the browser goes elsewhere.
   */
  #lengthAtEnd?: number;

  notePush({ depth }: Mark): void {
    this.#lengths[depth] = history.length;
    this.#lengthAtEnd = history.length;
  }

  noteTraversal(): void {
    this.#lengthAtEnd = undefined;
  }

  /** The steps from `here` to the entry at `depth`. In a full history they may be too few, but never too many. */
  stepsBack(here: Mark, depth: number): number {
    const isAtEnd = history.length === this.#lengthAtEnd && history.length < MOST_ENTRIES;
    // A further entry is sure to be the last one, and leaving it is sure to fire `popstate`.
    const isLast = isAtEnd || writeMark('pushState', here);
    if (!isLast) return here.depth - depth;
    const known = here.depth - depth + (isAtEnd ? 0 : 1);
    const counted = history.length - (this.#lengths[depth + 1] ?? Infinity) + 1;
    return Math.max(known, counted);
  }
}
