import type {
  HookRegistry,
  PageWatcher,
  QueuedQuestion,
  SessionHistory,
  ShownWindow,
} from './protocols.js';

/** What all the copies of the library in a browser window have in common. */
export interface SharedState extends HookRegistry {
  /** The shown dialogs, from the bottom to the top. */
  stack: ShownWindow[];
  /** The questions, in the order in which the user is to answer them. */
  questions: QueuedQuestion[];
  /** A counter that orders events. */
  clock: number;
  /** The built-in strings by lower-case language tag. Those under `''` serve every language. */
  labels: Map<string, Record<string, string | undefined>>;
  active?: ShownWindow;
  /** Is set while windows are being raised, which moves focus as a side effect. */
  restacking?: boolean;
  topWindow?: Element | null;
  /** What last had focus outside every dialog. */
  pageFocus?: WeakRef<Element>;
  unlockScroll?: () => void;
  /** Property values for new dialogs. */
  defaults?: object;
  /** The documents and shadow roots in which `commandfor` is heeded. */
  commandRoots?: WeakSet<Node>;
  /** Whether `wx-dialog/testing/setup` has run. */
  simulated?: boolean;
  /** Whether a copy of `wx-dialog/server` is listening. */
  servesPages?: boolean;
  /** Whether a copy is listening for `data-wx-confirm`. */
  asksFirst?: boolean;
  pageWatcher?: PageWatcher;
  sessionHistory?: SessionHistory;
  /** Drops the top modal dialog's `CloseWatcher`. */
  dropCloseWatcher?: () => void;
}

/** The state of a browser window, which every copy of the library in it uses. */
export function shared(global: object = globalThis): SharedState {
  const scope = global as Record<symbol, SharedState | undefined>;
  const key = Symbol.for('wx-dialog.state');
  scope[key] ??= {
    hooks: [],
    openCount: 0,
    depth: 0,
    waiting: new Set(),
    unanswered: new Set(),
    stack: [],
    questions: [],
    clock: 0,
    labels: new Map(),
  };
  return scope[key];
}

/** Frees the page's scrolling, whichever copy has locked it. */
export function unlockScroll(): void {
  const state = shared();
  state.unlockScroll?.();
  state.unlockScroll = undefined;
}
