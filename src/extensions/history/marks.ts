// A mark in its state shows that an entry of the browser's history is a dialog's.

/** What the page's own entry would hold if no dialog had touched the history. */
export interface Page {
  readonly href: string;
  readonly state: unknown;
  readonly scrollRestoration: ScrollRestoration;
}

export type Direction = -1 | 1;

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
  /** Whether its dialog had an address of its own, which makes it a visit to the user. */
  readonly isVisit?: boolean;
  /**
   * The direction in which the user will be going when they next come to this entry. It is set once
   * the app's entries lie above this one.
   */
  readonly skip?: Direction;
}

export type WriteMethod = 'pushState' | 'replaceState';
type Fields = Record<string, unknown>;

/** The key is not `wxDialog`, because older copies of the library take that for their own. */
const KEY = 'wxEntry';

/** Turbo and htmx would draw the page anew on coming to an entry that has their key. */
const REDRAWING_KEYS = ['turbo', 'htmx'];

const isPlain = (state: unknown): state is Fields =>
  Object.prototype.toString.call(state) === '[object Object]';

export const withoutAnchor = (href: string): string => href.replace(/#([^/!].*)?$/, '');

export const isSameAddress = (one: string, other: string): boolean =>
  withoutAnchor(one) === withoutAnchor(other);

export const isFromOlderCopy = (state: unknown): boolean => isPlain(state) && !!state.wxDialog;

/** The mark of the entry that the browser is at. One that the app has copied to another address does not count. */
export function markHere(state: unknown = history.state): Mark | undefined {
  const mark = isPlain(state) ? (state[KEY] as Mark | undefined) : undefined;
  return mark?.href === location.href ? mark : undefined;
}

export const withMark = (state: unknown, mark: Mark): Fields => ({
  ...(isPlain(state) && state),
  [KEY]: mark,
});

/** Routers find their own state in the entry, and so see no change of route. */
export function stateFor(mark: Mark): Fields {
  const state = withMark(mark.page.state, mark);
  if (!mark.skip) for (const key of REDRAWING_KEYS) delete state[key];
  return state;
}

/** What the app means by `state`, which it may have built on the state of a marked entry. */
export function appStateOf(state: unknown, before: unknown): unknown {
  if (!isPlain(state) || !(KEY in state)) return state;
  const own = { ...state };
  delete own[KEY];
  if (!isPlain(before)) return Object.keys(own).length ? own : before;
  for (const key of REDRAWING_KEYS) if (key in before) own[key] ??= before[key];
  return own;
}

/** Goes past the wrappers on `history`: ours, and those of routers, to which this is no navigation. */
export function write(method: WriteMethod, state: unknown, href: string): void {
  History.prototype[method].call(history, state, '', href);
}

export function writeMark(method: WriteMethod, mark: Mark): void {
  write(method, stateFor(mark), mark.href);
}

/** Makes the entry that the browser is at the page's own. */
export function restorePage({ state, href }: Page): void {
  write('replaceState', state, href);
}
