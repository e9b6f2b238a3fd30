// Decides what to do when the browser comes to an entry of its history, or the app writes to one.

/** What the page's own entry would hold if no dialog had touched the history. */
export interface Page {
  readonly href: string;
  readonly state: unknown;
  readonly scrollRestoration: ScrollRestoration;
}

export type Direction = -1 | 1;
export type WriteMethod = 'pushState' | 'replaceState';

/**
 * The mark in the state of each dialog's entry. The page's own entry has one too while dialogs'
 * entries lie above it.
 */
export interface Mark {
  /** A number that the page's entry shares with all the entries above it. */
  readonly group: number;
  /** How many dialogs the entry stands for. The page's own entry has 0. */
  readonly depth: number;
  readonly href: string;
  readonly page: Page;
  /**
   * The direction in which the user will be going when they next come to this entry. It is set once
   * the app's entries lie above this one.
   */
  readonly skip?: Direction;
}

/** A way past the entries of ended dialogs. */
export interface Skip {
  readonly direction: Direction;
  readonly group: number;
  readonly page: Page;
}

const withoutHash = (href: string): string => href.split('#')[0];

export const withoutAnchor = (href: string): string => href.replace(/#([^/!].*)?$/, '');

export const isSameAddress = (one: string, other: string): boolean =>
  withoutAnchor(one) === withoutAnchor(other);

/** What to do with a document that was loaded at an entry which an earlier one has marked. */
export function actionOnLoad(
  mark: Mark,
  isReload: boolean,
): 'stay' | 'go-back' | 'skip' | 'unmark' {
  // The dialog's own address has been loaded as a whole page.
  if (!isSameAddress(mark.href, mark.page.href)) return 'stay';
  if (mark.depth && isReload) return 'go-back';
  return mark.skip ? 'skip' : 'unmark';
}

export interface Arrival {
  readonly href: string;
  readonly hasState: boolean;
  readonly mark?: Mark;
  /** The mark of the entry that the browser has left, if that belongs to the shown dialogs. */
  readonly from?: Mark;
  /** Whether the mark's group was left by going back to the page, so that nothing lies above it. */
  readonly isFinished: boolean;
  /** The entry whose dialog's address the document was loaded from, as a whole page. */
  readonly loadedAt?: Mark;
  /** The skip that this arrival is a step of. */
  readonly skip?: Skip;
}

/** What to do at an entry that no shown dialog has to do with. */
export type StaleAction =
  | 'reload'
  | 'keep-skipping'
  | 'skip-back'
  | 'skip-forward'
  | 'tell-router-and-skip'
  | 'end-skipping'
  | 'tell-router';

export function actionOnArrival(
  arrival: Arrival,
): 'follow' | 'pass-over' | 'follow-hash' | StaleAction {
  const { href, hasState, mark, from, isFinished, loadedAt, skip } = arrival;
  if (from) {
    if (mark?.group === from.group) return 'follow';
    // A new entry should have replaced this one, but Firefox may keep it below the shown dialog's.
    if (mark?.depth && isFinished) return 'pass-over';
    if (!hasState && withoutHash(from.href) === withoutHash(href)) return 'follow-hash';
  }
  if (needsOtherDocument(arrival)) return 'reload';
  if (mark?.depth && mark.group !== loadedAt?.group) {
    if (mark.group === skip?.group) return 'keep-skipping';
    if (isFinished) return 'skip-back';
    // Unless it is known that the user is going forward, they have come back from another route.
    return mark.skip === 1 ? 'skip-forward' : 'tell-router-and-skip';
  }
  if (skip?.direction !== -1) return 'tell-router';
  const isGoal =
    mark?.depth === 0 ? mark.group === skip.group : isSameAddress(href, skip.page.href);
  return isGoal ? 'end-skipping' : 'tell-router';
}

/** To the browser, the entries below a dialog's still belong to the document that has taken its place. */
function needsOtherDocument({ href, mark, loadedAt }: Arrival): boolean {
  if (!loadedAt || isSameAddress(href, loadedAt.href)) return false;
  return mark?.group === loadedAt.group || isSameAddress(href, loadedAt.page.href);
}

/** `known` is the mark that we have last heard of, and `here` the one that the browser is at. */
export function actionOnWrite(
  method: WriteMethod,
  known?: Mark,
  here?: Mark,
): 'let-through' | 'keep-mark' | 'push-above' | 'change-page' {
  if (!known || here?.group !== known.group) return 'let-through';
  // Chromium calls the window's listeners in the order that they were added, so a router may have
  // heard of a traversal first.
  if (here.depth !== known.depth) return 'keep-mark';
  return method === 'pushState' ? 'push-above' : 'change-page';
}
