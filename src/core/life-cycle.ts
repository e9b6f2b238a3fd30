import { invalidState } from '../dom/errors.js';
import { abortQuietly } from '../dom/listen.js';
import { andThen, catching } from '../dom/maybe-async.js';
import type { HookChain } from './hooks/hook-chain.js';
import { ID_CANCEL, ID_NONE } from './ids.js';

/**
 * How a dialog is shown. A `window-modal` dialog blocks only its owner, and a `contained` one only
 * the element that it lies over.
 */
export type Mode = 'modeless' | 'modal' | 'window-modal' | 'contained';

/** What ended a dialog. */
export type EndReason =
  'button' | 'escape' | 'close' | 'backdrop' | 'program' | 'hook' | 'removed' | 'abort' | 'timeout';

/**
 * ```
 * closed ─▶ asking ─▶ initialising ─▶ modal ◀─ promoting
 *    └────────────────────▲ └───────▶ modeless ──▲
 * ```
 * `asking` and `promoting` wait for the hooks. Every run leaves through `ending` to `closed`.
 */
export type LifeState =
  | 'closed'
  | 'asking'
  | 'initialising'
  | 'modeless'
  | 'promoting'
  | 'modal'
  | 'ending'
  | 'destroyed';

/**
 * What the life cycle needs of its dialog. Any of these methods may run the user's code, and so end
 * the run. `run` aborts when that happens.
 */
export interface LifeHost {
  createHookChain(): HookChain;
  initialise(run: AbortSignal): void;
  present(run: AbortSignal, mode: Mode, activate: boolean): void;
  /** Undoes as much of `initialise` and `present` as has happened. */
  dismiss(): void;
  /**
   * Fires the end's event, and returns the promises that must settle before the caller gets the id.
   */
  announceEnd(id: number, reason: EndReason, value: unknown): unknown[] | void;
}

interface ModalCall {
  chain: HookChain;
  resolve(id: number): void;
  reject(error: unknown): void;
}

/** Owns every way of ending a dialog. It alone settles the promise, exits hooks and fires `wx-end`. */
export class LifeCycle {
  returnCode = 0;
  readonly #host: LifeHost;
  #state: LifeState = 'closed';
  #run?: AbortController;
  #call?: ModalCall;

  constructor(host: LifeHost) {
    this.#host = host;
  }

  /** A signal that aborts when the current run ends. There is none between runs. */
  get run(): AbortSignal | undefined {
    return this.#run?.signal;
  }

  get inModalRun(): boolean {
    return !!this.#call;
  }

  is(...states: LifeState[]): boolean {
    return states.includes(this.#state);
  }

  showModeless(activate: boolean): void {
    if (this.is('ending')) {
      queueMicrotask(() => {
        if (this.is('closed')) this.showModeless(activate);
      });
      return;
    }
    const run = this.#begin();
    try {
      this.#open(run, 'modeless', activate);
    } catch (error) {
      if (!run.aborted) this.end(ID_CANCEL, 'abort');
      throw error;
    }
  }

  showModal(mode: Mode, signal?: AbortSignal): Promise<number> {
    // A focus or abort listener may call this while the last run is still being taken down.
    if (this.is('ending')) return Promise.resolve().then(() => this.showModal(mode, signal));

    return new Promise((resolve, reject) => {
      const promoting = this.is('modeless');
      const run = promoting ? this.run! : this.#begin();
      const call = { chain: this.#host.createHookChain(), resolve, reject };
      this.#call = call;
      const ifCurrent =
        <T>(step: (value: T) => void) =>
        (value: T): void => {
          if (this.#call === call) step(value);
        };
      this.#state = promoting ? 'promoting' : 'asking';

      if (signal?.aborted) return this.end(ID_CANCEL, 'abort');
      const abort = ifCurrent(() => this.end(ID_CANCEL, 'abort'));
      const proceed = ifCurrent((answer: number) =>
        answer === ID_NONE ? this.#open(run, mode) : this.end(answer, 'hook'),
      );
      void catching(
        () => {
          signal?.addEventListener('abort', abort, { signal: run });
          return andThen(call.chain.enter(), proceed);
        },
        ifCurrent((error) => this.#fail(call, error)),
      );
    });
  }

  /** Ends the current run, if there is one. */
  end(id: number, reason: EndReason, value?: unknown, returnCode = id): void {
    if (!this.#run) return;
    const call = this.#call;
    this.returnCode = returnCode;
    this.#close();
    call?.chain.exit();
    const unfinished = this.#host.announceEnd(id, reason, value);
    if (unfinished?.length) void Promise.allSettled(unfinished).then(() => call?.resolve(id));
    else call?.resolve(id);
  }

  destroy(): void {
    // The state is set first, so that no listener of the last run can start another.
    this.#state = 'destroyed';
    this.end(ID_CANCEL, 'removed');
  }

  #begin(): AbortSignal {
    if (this.is('destroyed')) throw invalidState('a destroyed dialog cannot be shown');
    if (!this.is('closed')) throw invalidState('the dialog is already modal, or being shown');
    this.returnCode = 0;
    this.#run = new AbortController();
    return this.#run.signal;
  }

  #open(run: AbortSignal, mode: Mode, activate = true): void {
    // A promoted dialog keeps what the user has typed.
    if (!this.is('promoting')) {
      this.#state = 'initialising';
      this.#host.initialise(run);
      if (run.aborted) return;
    }
    this.#state = this.#call ? 'modal' : 'modeless';
    this.#call?.chain.markOpen();
    this.#host.present(run, mode, activate);
  }

  #fail(call: ModalCall, error: unknown): void {
    call.reject(error);
    if (this.is('initialising', 'modal')) return this.end(ID_CANCEL, 'abort');
    // A hook threw before anything had happened to the dialog, so there is no end to announce.
    if (this.is('promoting')) {
      this.#state = 'modeless';
      this.#call = undefined;
    } else {
      this.#close();
    }
    call.chain.exit();
  }

  #close(): void {
    const run = this.#run!;
    this.#run = undefined;
    this.#call = undefined;
    if (!this.is('destroyed')) this.#state = 'ending';
    abortQuietly(run);
    void catching(() => this.#host.dismiss(), reportError);
    if (this.is('ending')) this.#state = 'closed';
  }
}
