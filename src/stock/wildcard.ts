import { badArgument } from '../dom/errors.js';

/** The files that a wildcard such as `Images|*.png;*.jpg|Text|*.txt` allows. */
export interface Wildcard {
  /**
   * The `accept` attribute for a file input. It is empty if extensions cannot express what is
   * allowed.
   */
  accept: string;
  /** The descriptions, or the patterns if there are none. */
  description: string;
  /**
   * Each group of patterns, with its description and the extensions that it names, such as
   * `.tar.gz`.
   */
  filters: { description: string; extensions: string[] }[];
  /** Returns whether a file of this name fits one of the patterns. */
  allows(fileName: string): boolean;
}

function toRegExp(pattern: string): RegExp {
  const source = pattern
    .replace(/[\\^$.+()[\]{}]/g, '\\$&')
    .replace(/\*+/g, '.*')
    .replaceAll('?', '.');
  return new RegExp(`^${source}$`, 'i');
}

/** Reads a wildcard in the syntax of wxWidgets, such as `Images|*.png;*.jpg`. */
export function parseWildcard(wildcard: string): Wildcard {
  const parts = wildcard.replace(/\|+\s*$/, '').split('|');
  if (parts.length > 1 && parts.length % 2) {
    throw badArgument('wildcard', wildcard, 'pairs such as "Images|*.png;*.jpg"');
  }
  const lists = parts.length > 1 ? parts.filter((_, index) => index % 2) : parts;
  const patterns = lists
    .flatMap((list) => list.split(';'))
    .map((pattern) => pattern.trim())
    .filter(Boolean);
  const anyFile =
    !patterns.length || patterns.some((pattern) => pattern === '*' || pattern === '*.*');
  const extensions = patterns.map((pattern) => /\.[^.*?]+$/.exec(pattern)?.[0]);
  const matchers = patterns.map(toRegExp);
  return {
    accept: anyFile || !extensions.every(Boolean) ? '' : [...new Set(extensions)].join(),
    description: parts.filter((_, index) => index % 2 === 0).join(', '),
    filters: lists.map((list, index) => ({
      description: (parts.length > 1 ? parts[2 * index] : list).trim(),
      extensions: list.split(';').flatMap((pattern) => /\.[^*?]+$/.exec(pattern.trim())?.[0] ?? []),
    })),
    allows: (fileName) => anyFile || matchers.some((matcher) => matcher.test(fileName)),
  };
}
