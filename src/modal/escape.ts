import { asDefaultAction, listen, onAbort, release, swallow } from '../shared/listen.js';
import { shared, topModal } from '../shared/state.js';
import type { Host } from './feature.js';
import { isInForeignDialog, openPopupOf } from './popups.js';
import type { StackEntry } from './stack-entry.js';

export interface EscapeHost extends Host {
  readonly entry: Pick<StackEntry, 'onTop'>;
}

declare const CloseWatcher: (new () => EventTarget & { destroy(): void }) | undefined;

/**
 * Routes Esc and other close requests, such as Android's Back: the innermost thing that can close gets it.
 * Where it can, it lets the browser pick, as only that knows of another script's `CloseWatcher`.
 */
export class Escape {
  readonly #host: EscapeHost;
  readonly #act: (event: KeyboardEvent) => void;
  /** The Esc that is down, and whether the close request that follows it is for this dialog. */
  #key?: { event: KeyboardEvent; isOurs: boolean };
  /** A popup gets one Esc. If it stays, it cannot close, and must not trap the user. */
  #offeredTo?: Element;
  #watching?: AbortController;
  #isOverForeignDialog = false;

  constructor(host: EscapeHost, act: (event: KeyboardEvent) => void) {
    this.#host = host;
    this.#act = act;
    host.entry.onTop = () => this.#watch();
  }

  attach(run: AbortSignal): void {
    const { frame, dialog } = this.#host;
    this.#isOverForeignDialog = isInForeignDialog();
    const forget = (): void => (this.#key = this.#offeredTo = undefined);
    listen(
      window,
      run,
      {
        keydown: (event) =>
          event.key === 'Escape' ? (this.#key = { event, isOurs: false }) : forget(),
        pointerdown: forget,
        keyup: ({ key }) => {
          if (key !== 'Escape' || !this.#key) return;
          // Something newer that cannot close, such as a modeless `<dialog>`, may have held the request up.
          if (this.#key.isOurs && !this.#key.event.defaultPrevented && this.#isWatching)
            this.#watch();
          if (this.#offeredTo !== openPopupOf(dialog)) this.#offeredTo = undefined;
          this.#key = undefined;
        },
      },
      true,
    );
    // An engine without `closedby` sends its requests here. A file input's `cancel` bubbles, and is not ours.
    listen(frame, run, {
      cancel: (event) => {
        if (event.target !== frame) return;
        event.preventDefault();
        this.#onRequest();
      },
    });
    onAbort(run, () => {
      forget();
      release(this.#watching);
    });
  }

  /** Called while the key is being captured, so the popup that it may close is still open. */
  take(event: KeyboardEvent, run: AbortSignal): void {
    // A held Esc would end one dialog after another.
    if (event.repeat) return event.preventDefault();
    const popup = openPopupOf(this.#host.dialog);
    if (popup && popup !== this.#offeredTo) return void (this.#offeredTo = popup);
    // That listens on the document, often before any control in here, and would close in place of this one.
    if (this.#isOverForeignDialog) return (swallow(event), this.#act(event));

    const key = { event, isOurs: true };
    this.#key = key;
    // The browser would close a `<dialog>` of the page's along with ours, or stop at it.
    if (
      event.isTrusted &&
      this.#isWatching &&
      !document.fullscreenElement &&
      !document.querySelector('dialog[open]')
    )
      return;
    asDefaultAction(event, run, () => {
      // Preventing the key holds; preventing the native `cancel` gives way on the third try.
      event.preventDefault();
      key.isOurs = false;
      this.#act(event);
    });
  }

  get #isWatching(): boolean {
    return this.#watching?.signal.aborted === false && topModal()?.dialog === this.#host.dialog;
  }

  /** The frame's own watcher is off, as it gives way after a veto. A new one can be made at any time. */
  #watch(): void {
    if (typeof CloseWatcher === 'undefined' || !this.#host.life.run) return;
    const state = shared();
    const watching = new AbortController();
    state.dropCloseWatcher?.();
    state.dropCloseWatcher = () => release(watching);
    this.#watching = watching;
    const watcher = new CloseWatcher();
    onAbort(watching.signal, () => watcher.destroy());
    listen(watcher, watching.signal, {
      close: () => {
        this.#watch();
        this.#onRequest();
      },
    });
  }

  #onRequest(): void {
    const key = this.#key;
    if (topModal()?.dialog !== this.#host.dialog || key?.isOurs === false) return;
    if (key) key.isOurs = false;
    this.#act(key?.event ?? new KeyboardEvent('keydown', { key: 'Escape' }));
  }
}
