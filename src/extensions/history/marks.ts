// A mark in its state shows that an entry of the browser's history is a dialog's.

import { orElse } from '../../dom/maybe-async.js';
import type { Mark, Page, WriteMethod } from './entry-rules.js';
import { writeUnnoticed } from './navigation-api.js';

type Fields = Record<string, unknown>;

const KEY = 'wxEntry';

/** Turbo and htmx would draw the page anew on coming to an entry that has their key. */
const REDRAWING_KEYS = ['turbo', 'htmx'];

const isPlain = (state: unknown): state is Fields =>
  Object.prototype.toString.call(state) === '[object Object]';

const markIn = (state: unknown): Mark | undefined =>
  isPlain(state) ? (state[KEY] as Mark | undefined) : undefined;

/** The mark of the entry that the browser is at. One that the app has copied to another address does not count. */
export function markHere(state: unknown = history.state): Mark | undefined {
  const mark = markIn(state);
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

/**
 * Goes past the wrappers on `history`: ours, and those of routers, to which this is no navigation.
 * Returns whether it has worked. After too many writes, Safari throws and Chromium does nothing.
 */
export function write(method: WriteMethod, state: unknown, href: string): boolean {
  const before: unknown = history.state;
  const call = (): void => History.prototype[method].call(history, state, '', href);
  orElse(() => writeUnnoticed(call, markIn(state)?.group));
  return history.state !== before;
}

export const writeMark = (method: WriteMethod, mark: Mark): boolean =>
  write(method, stateFor(mark), mark.href);

/** Makes the entry that the browser is at the page's own. */
export function restorePage({ state, href }: Page): void {
  write('replaceState', state, href);
}
