import { andThen, catching, type MaybePromise } from '../../dom/maybe-async.js';
import { ID_NONE } from '../ids.js';
import { toId, type IdLike } from '../parse-id.js';
import type { Hook, HookAnswer, HookedDialog, HookRegistry } from '../protocols.js';

const MAX_DEPTH = 64;
/** A hook that resumes within this many microtasks may be what makes the next call. */
const RESUMING_TICKS = 16;
/** A hook that opens dialogs after a longer wait shows only as calls that pile up. */
const MAX_UNANSWERED = 1000;

/**
 * Takes one modal call through the hooks. `ModalDialogHook.createChain()` makes a chain.
 * Each hook whose `enter()` lets the call go on gets an `exit()` later.
 */
export class HookChain {
  /** How deeply this call is nested in other hooks' calls. It is 1 for an ordinary call. */
  readonly depth: number;
  readonly #registry: HookRegistry;
  readonly #dialog: HookedDialog;
  readonly #entered: Hook[] = [];
  #state: 'asking' | 'answered' | 'open' | 'over' = 'asking';

  /** @internal */
  constructor(registry: HookRegistry, dialog: HookedDialog) {
    this.#registry = registry;
    this.#dialog = dialog;
    // Outside any hook call, the caller may still be a hook that has resumed after `await`.
    const outer = registry.depth || Math.max(0, ...[...registry.waiting].map(({ depth }) => depth));
    this.depth = outer + 1;
  }

  /**
   * Asks each hook, newest first, and returns the first answer, or else `ID_NONE`. A caller that
   * cannot wait can replace a promised answer in `filter`.
   */
  enter(filter = (answer: HookAnswer): HookAnswer => answer): MaybePromise<number> {
    const { hooks } = this.#registry;
    if (this.depth > MAX_DEPTH) {
      throw new RangeError(`wx-dialog: hooks keep opening dialogs; stopped at depth ${MAX_DEPTH}`);
    }
    if (this.#registry.unanswered.size >= MAX_UNANSWERED) {
      throw new RangeError(
        `wx-dialog: hooks keep opening dialogs; stopped at ${MAX_UNANSWERED} unanswered`,
      );
    }

    const queue = [...hooks];
    const askNext = (): MaybePromise<number> => {
      const hook = queue.shift();
      if (!hook || this.#state === 'over') return ID_NONE;
      if (!hooks.includes(hook)) return askNext();
      return andThen(filter(this.#call(() => hook.enter(this.#dialog))), (answer) => {
        const id = toId((answer as IdLike | undefined) ?? ID_NONE, "answer from a hook's enter()");
        if (id !== ID_NONE) return id;
        this.#entered.push(hook);
        // The dialog was ended while this hook was deciding.
        if (this.#state === 'over') this.exit();
        return askNext();
      });
    };
    void this.#noteWaiting();
    return andThen(askNext(), (id) => {
      if (this.#state === 'asking') this.#become('answered');
      return id;
    });
  }

  /** Counts the dialog in `ModalDialogHook.openCount` until `exit()`. */
  markOpen(): void {
    this.#become('open');
  }

  /** Calls `exit()` on each hook that let the dialog go on. Call it when your dialog has closed. */
  exit(): void {
    this.#become('over');
    for (const hook of this.#entered.splice(0)) {
      if (!this.#registry.hooks.includes(hook)) continue;
      void catching(() => this.#call(() => hook.exit(this.#dialog)), reportError);
    }
  }

  async #noteWaiting(): Promise<void> {
    const { waiting } = this.#registry;
    // Wait for a tick, so that calls that are made side by side do not count as nested.
    await undefined;
    if (this.#state !== 'asking') return;
    waiting.add(this);
    this.#registry.unanswered.add(this);
    // Microtasks all run before the next task, so a call from another task never counts as nested.
    for (let tick = 0; tick < RESUMING_TICKS; tick++) await undefined;
    waiting.delete(this);
  }

  #become(state: 'answered' | 'open' | 'over'): void {
    this.#registry.openCount += Number(state === 'open') - Number(this.#state === 'open');
    this.#registry.waiting.delete(this);
    this.#registry.unanswered.delete(this);
    this.#state = state;
  }

  #call<T>(callHook: () => T): T {
    const outer = this.#registry.depth;
    this.#registry.depth = this.depth;
    try {
      return callHook();
    } finally {
      this.#registry.depth = outer;
    }
  }
}
