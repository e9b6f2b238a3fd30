import type { WriteMethod } from './entry-rules.js';

/** One call of the app's to `history.pushState()` or `history.replaceState()`. */
export interface AppWrite {
  readonly method: WriteMethod;
  readonly state: unknown;
  /** The address that it asks for, if any. */
  readonly href: string | undefined;
  /** Carries the call out. It uses the app's own address unless you pass another. */
  perform(state: unknown, href?: string): void;
}

/**
 * Hands each write to `handle`. No event tells of one in every engine, and afterwards a new entry
 * cannot be told from a replaced one. The wrappers stay, as other scripts may wrap them in turn.
 */
export function interceptAppWrites(handle: (write: AppWrite) => void): void {
  for (const method of ['pushState', 'replaceState'] as const) {
    const original = history[method];
    history[method] = (state, title, url) => {
      // The browser's own error for a bad address says more than ours would.
      if (url && !URL.canParse(url, document.baseURI))
        return original.call(history, state, title, url);
      handle({
        method,
        state,
        href: url ? new URL(url, document.baseURI).href : undefined,
        perform: (newState, href) => original.call(history, newState, title, href ?? url),
      });
    };
  }
}
