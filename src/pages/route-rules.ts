import { badArgument } from '../dom/errors.js';

export interface Stop {
  readonly name: string;
  readonly next: string;
}

/**
 * The pages that a wizard will show from a given page on. If the route stops early, it says why.
 */
export interface Route<Page> {
  pages: Page[];
  problem?: Error;
}

/** Follows `next`, or else the order of `all`, from the last page of `trail`. */
function routeFrom<Page extends Stop>(
  trail: Page[],
  all: Page[],
  isOpen: (page: Page) => boolean,
): Route<Page> {
  const pages = [...trail];
  const seen = new Set(trail);
  const named = new Map(all.toReversed().map((page) => [page.name, page]));
  const following = new Map(all.map((page, index) => [page, all[index + 1]]));
  const stop = (next: string, allowed: string): Route<Page> => ({
    pages,
    problem: badArgument('next', next, allowed),
  });
  for (let page = trail.at(-1); page;) {
    const { next }: Page = page;
    page = next ? named.get(next) : following.get(page);
    if (!page && next) {
      const names = all.map(({ name }) => name).filter(Boolean);
      return stop(next, `the name of a page: ${names.join(', ') || 'none has one'}`);
    }
    if (!page) break;
    if (seen.has(page))
      return stop(next || page.name, 'a page that has not been passed, as the pages form a cycle');
    seen.add(page);
    if (isOpen(page)) pages.push(page);
  }
  return { pages };
}

/**
 * Returns the whole route through `current`. It is worked out from the first page, so that it
 * includes pages that are added or rendered anew. If that route misses `current`, as after a jump,
 * `trail` tells how the page was reached.
 */
export function routeThrough<Page extends Stop>(
  current: Page | undefined,
  trail: Page[],
  all: Page[],
  isOpen: (page: Page) => boolean,
): Route<Page> {
  if (!current) return { pages: [] };
  const present = new Set(all);
  const passed = trail
    .map((page) => (present.has(page) ? page : all.find(({ name }) => name && name === page.name)))
    .filter((page): page is Page => !!page && page !== current && isOpen(page));
  const fromStart = routeFrom([all.find(isOpen)!], all, isOpen);
  const onTheWay = new Set(fromStart.pages);
  return [...passed, current].every((page) => onTheWay.has(page))
    ? fromStart
    : routeFrom([...passed, current], all, isOpen);
}
