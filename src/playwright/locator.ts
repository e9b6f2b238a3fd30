import type { Frame, FrameLocator, Locator, Page } from '@playwright/test';
import type { Match } from '../testing/vocabulary.js';

export type Scope = Page | Frame | FrameLocator | Locator;

/** CSS cannot test an attribute against a RegExp; the engine behind `getByTitle` can. */
function withAttribute(scope: Scope, name: string, wanted: string | RegExp): Locator {
  return scope.locator(
    typeof wanted === 'string'
      ? `[${name}=${JSON.stringify(wanted)}]`
      : `internal:attr=[${name}=${wanted}]`,
  );
}

/** The element, not its inner `<dialog>`, because only the element contains the slotted content. */
export function dialogLocator(scope: Scope, { kind, name, caption, message }: Match): Locator {
  let found = scope.locator('[data-wx-kind][open]');
  const root = found.page();
  if (kind !== undefined) found = found.and(withAttribute(scope, 'data-wx-kind', kind));
  if (name !== undefined) {
    const unnamed = typeof name === 'string' ? name === 'dialogBox' : 'dialogBox'.search(name) >= 0;
    const named = withAttribute(scope, 'name', name);
    found = found.and(unnamed ? named.or(scope.locator('[data-wx-kind]:not([name])')) : named);
  }
  if (caption !== undefined) {
    const slotted = root.locator(':scope > [slot=caption]', { hasText: caption });
    found = found.and(withAttribute(scope, 'caption', caption).or(found.filter({ has: slotted })));
  }
  if (message !== undefined) found = found.filter({ has: root.getByText(message) });
  return found;
}
