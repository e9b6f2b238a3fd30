import {
  selectors,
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

export function dialogLocator(scope: Scope, match: Match, frame: boolean): Locator {
  const entries = Object.entries(match).map(([key, each]) => [
    key,
    each instanceof RegExp ? [each.source, each.flags] : each,
  ]);
  const query: Query = { match: Object.fromEntries(entries), frame };
  return scope.locator(`${ENGINE}=${JSON.stringify(query)}`);
}
