import { isObject } from '../dom/objects.js';
import { badArgument } from '../dom/errors.js';
import { ancestry } from '../dom/tree.js';
import type { Labels } from './label-keys.js';
import { shared } from './shared-state.js';

/**
 * Replaces built-in strings in every dialog. With `lang`, the strings are for that language alone.
 * Without it, they are used wherever the dialog's language has no string.
 */
export function setLabels(labels: Labels, lang = ''): void {
  if (!isObject(labels)) throw badArgument('labels', labels, 'an object of strings');
  const byLanguage = shared().labels;
  const tag = lang.toLowerCase();
  byLanguage.set(tag, { ...byLanguage.get(tag), ...labels });
  for (const { dialog } of shared().stack) (dialog as { requestUpdate?(): void }).requestUpdate?.();
}

/**
 * Returns the string that has been set for `key` in the element's language. `de-CH` falls back to
 * `de`.
 */
export function labelFor(element: Element, key: string): string | undefined {
  const { labels } = shared();
  if (labels.size) {
    const source = ancestry(element).find((each) => each.hasAttribute('lang'));
    const lang = (source ?? document.documentElement).getAttribute('lang') ?? '';
    const subtags = lang.toLowerCase().split(/[-_]/);
    for (let length = subtags.length; length >= 0; length--) {
      const label = labels.get(subtags.slice(0, length).join('-'))?.[key];
      if (label) return label;
    }
  }
}
