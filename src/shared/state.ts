import type { Labels } from './label-keys.js';
import type { HookRegistry, PageWatcher, ShownWindow } from './protocols.js';
import { isWithin } from './tree.js';

/** Copies of different releases share this object, so members are only ever added. */
export interface SharedState extends HookRegistry {
  /** Bottom to top. */
  stack: ShownWindow[];
  /** A counter that orders events. */
  clock: number;
  /** By lower-case language tag; `''` serves every language. */
  labels: Map<string, Labels>;
  active?: ShownWindow;
  /** Set while windows are being lifted, which moves focus as a side effect. */
  restacking?: boolean;
  topWindow?: Element | null;
  /** What last had focus outside every dialog. */
  pageFocus?: WeakRef<Element>;
  unlockScroll?: () => void;
  /** Property values for new dialogs. */
  defaults?: object;
  /** The documents and shadow roots in which `commandfor` is heeded. */
  commandRoots?: WeakSet<Node>;
  /** Set by `wx-dialog/testing/setup`. */
  simulated?: boolean;
  pageWatcher?: PageWatcher;
  /** Drops the top modal dialog's `CloseWatcher`. */
  dropCloseWatcher?: () => void;
}

/** The state of this browser window, which every copy of the library in it uses. */
export function shared(): SharedState {
  const scope = globalThis as unknown as Record<symbol, SharedState | undefined>;
  return (scope[Symbol.for('wx-dialog.state')] ??= {
    hooks: [],
    openCount: 0,
    depth: 0,
    waiting: new Set(),
    stack: [],
    clock: 0,
    labels: new Map(),
  });
}

export const topModal = (): ShownWindow | undefined =>
  shared().stack.findLast((window) => window.modalRank);

/** The windows that no modal dialog blocks, bottom to top. */
export function usableWindows(): ShownWindow[] {
  const { stack } = shared();
  return stack.slice(Math.max(0, stack.indexOf(topModal()!)));
}

/** Lifting a window moves focus as a side effect, which must not count as the user's. */
export function withoutActivating(lift: () => unknown): void {
  const state = shared();
  const { restacking } = state;
  state.restacking = true;
  try {
    lift();
  } finally {
    state.restacking = restacking;
  }
}

export const isInGuest = (element: Element): boolean =>
  !!shared().pageWatcher?.guests.some((guest) => isWithin(element, guest));
