import { badArgument } from '../dom/errors.js';

export interface Stop {
  readonly name: string;
  readonly next: string;
}

/** The pages that a wizard will show from one on, and why it cannot go further, if that is not its end. */
export interface Route<Page> {
  pages: Page[];
  problem?: Error;
}

/** Follows `next`, or else the order of `all`, from the last page of `trail`. */
export function routeFrom<Page extends Stop>(
  trail: Page[],
  all: Page[],
  isOpen: (page: Page) => boolean,
): Route<Page> {
  const pages = [...trail];
  const seen = new Set(trail);
  const named = new Map(all.toReversed().map((page) => [page.name, page]));
  const following = new Map(all.map((page, index) => [page, all[index + 1]]));
  for (let page = trail.at(-1); page;) {
    const { next }: Page = page;
    page = next ? named.get(next) : following.get(page);
    if (!page && next) {
      const names = all.map(({ name }) => name).filter(Boolean);
      return {
        pages,
        problem: badArgument(
          'next',
          next,
          `the name of a page: ${names.join(', ') || 'none has one'}`,
        ),
      };
    }
    if (!page) break;
    if (seen.has(page))
      return {
        pages,
        problem: badArgument(
          'next',
          next || page.name,
          'a page that has not been passed, as the pages form a cycle',
        ),
      };
    seen.add(page);
    if (isOpen(page)) pages.push(page);
  }
  return { pages };
}
