import type { HookRegistry } from '../core/hook-chain.js';
import type { Labels } from '../core/labels.js';
import type { Stackable } from '../core/stacking.js';
import type { DialogLike } from './tree.js';

/** A shown dialog as the other dialogs see it, whichever copy of the library made it. */
export interface ShownWindow extends Stackable<ShownWindow> {
  readonly dialog: DialogLike;
  readonly frame: HTMLDialogElement;
  /** Whether it blocks its owner alone. */
  readonly windowModal: boolean;
  /** Orders windows by when they were shown. */
  readonly shownAt: number;
  /** Takes its place in the top layer, above the window lifted at `below`; gives its own time. */
  liftAbove(below: number): number;
  setActive(active: boolean): void;
  /** Gives focus back to the control that last had it. */
  resumeFocus(): void;
  /** Follows its owner into or out of the tray. */
  followOwner(iconized: boolean): void;
  /** Takes a place in the tray if it belongs there, and tells whether it did. */
  takeTrayPlace(index: number): boolean;
}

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
