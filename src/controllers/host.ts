import type { ReactiveControllerHost } from 'lit';
import type { LifeCycle } from '../core/life-cycle.js';
import type { DialogLike } from '../dom/tree.js';

/** What every controller gets. `Members` names the few members of the element that it also needs. */
export interface Host<Members = unknown> {
  readonly dialog: DialogLike & ReactiveControllerHost & Members;
  /** The native `<dialog>`. Asking for it renders it. */
  readonly frame: HTMLDialogElement;
  readonly life: LifeCycle;
  /** Turns a custom state such as `:state(busy)` on or off. */
  setState(name: string, on: boolean): void;
  /** Brings the frame up to date at once. */
  render(): void;
}
