import { after, type Cancel } from '../../dom/timers.js';
import type { Mark } from './entry-rules.js';
import { markHere, withMark, write } from './marks.js';
import { navigationApi } from '../../dom/navigation.js';

/** How long the browser is given to come to an entry. It may refuse, and does not say so. */
export const DEADLINE_MS = 1000;

/**
 * The pause before a traversal. Going at once would cancel a navigation that has just been asked for,
 * such as a `location.assign()` on `wx-end`, which WebKit begins a little later.
 */
const PAUSE_MS = 50;

/** Turbo marks the document as busy during a visit, and would cache the wrong page after a traversal in between. */
const isPageLoading = (): boolean =>
  document.readyState !== 'complete' ||
  !!navigationApi()?.transition ||
  document.documentElement.ariaBusy === 'true';

/**
 * Tracks one `history.go()` of ours at a time, from the pause before it until the browser has
 * arrived.
 */
export class Traversal {
  /** The entry that the browser has been told to leave. */
  #from?: Mark;
  #cancelWait?: Cancel;
  #deferred: (() => void)[] = [];

  get isUnderWay(): boolean {
    return !!this.#from;
  }

  /** Calls `begin` after the pause, and not before the page has loaded, unless `end()` comes first. */
  afterPause(begin: () => void): void {
    this.#cancelWait?.();
    this.#cancelWait = after(PAUSE_MS, () => {
      if (isPageLoading()) this.afterPause(begin);
      else begin();
    });
  }

  go(from: Mark, delta: number, onLost: () => void): void {
    this.#cancelWait?.();
    this.#from = from;
    this.#cancelWait = after(DEADLINE_MS, onLost);
    history.go(delta);
  }

  /**
   * What the app writes while the browser is leaving an entry would be lost with that entry. So it is only
   * shown there, and `repeat` writes it again after the arrival. Tells whether that was needed.
   */
  defer(state: unknown, href: string, repeat: () => void): boolean {
    const here = markHere();
    if (!here || here.group !== this.#from?.group || here.depth !== this.#from.depth) return false;
    write('replaceState', withMark(state, { ...here, href }), href);
    this.#deferred.push(repeat);
    return true;
  }

  /** Stops waiting, lets `tidy` put the entry right, and then writes what the app has written meanwhile. */
  end(tidy?: () => void): void {
    this.#cancelWait?.();
    this.#from = undefined;
    tidy?.();
    for (const repeat of this.#deferred.splice(0)) repeat();
  }
}
