import {
  chromium,
  firefox,
  selectors,
  webkit,
  type Frame,
  type FrameLocator,
  type Locator,
  type Page,
} from '@playwright/test';
import type { Match } from '../testing/vocabulary.js';
import { AGENT, type Query } from './protocol.js';

export type Scope = Page | Frame | FrameLocator | Locator;

const ENGINE = 'wx-dialog';

/** CSS cannot match as the rules do, so a selector engine asks the page's agent. It must be there before any page is. */
export function registerEngine(): Promise<void> {
  const content = `{
    queryAll: (root, query) => globalThis[Symbol.for('${AGENT}')]?.locate(root, JSON.parse(query)) ?? [],
    query(root, query) { return this.queryAll(root, query)[0]; },
  }`;
  // The other build of this entry may have registered it.
  return selectors.register(ENGINE, { content }).catch(() => {});
}

/** For a page of another copy of Playwright, which lacks our engine. A message fits if the dialog holds its text. */
function locatorByAttributes(scope: Scope, { message, ...rest }: Match): Locator {
  let found = scope.locator('[data-wx-kind][open]');
  for (const [key, wanted] of Object.entries(rest)) {
    if (wanted === undefined) continue;
    const name = key === 'kind' ? 'data-wx-kind' : key;
    // CSS cannot test an attribute against a RegExp. The engine behind `getByTitle` can.
    const exact = `[${name}${key === 'src' ? '$' : ''}=${JSON.stringify(wanted)}]`;
    found = found.and(
      scope.locator(typeof wanted === 'string' ? exact : `internal:attr=[${name}=${wanted}]`),
    );
  }
  return found.filter({ hasText: message });
}

export function dialogLocator(scope: Scope, match: Match, frame: boolean): Locator {
  const browserType = scope.locator('*').page().context().browser()?.browserType();
  if (browserType && ![chromium, firefox, webkit].includes(browserType)) {
    const found = locatorByAttributes(scope, match);
    // A plain question has no holder.
    const frames = ':scope > .holder > .layer > dialog, :scope > .layer > dialog';
    return frame ? found.locator(frames) : found;
  }
  const entries = Object.entries(match).map(([key, each]) => [
    key,
    each instanceof RegExp ? [each.source, each.flags] : each,
  ]);
  const query: Query = { match: Object.fromEntries(entries), frame };
  return scope.locator(`${ENGINE}=${JSON.stringify(query)}`);
}
