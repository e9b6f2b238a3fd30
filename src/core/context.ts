// What an extension is, and what it can do. `Dialog` is the element, which is declared after these.

import type { CSSResult, ReactiveElement } from 'lit';
import type { ShownWindow } from '../compat/protocols.js';
import type { MaybePromise } from '../dom/maybe-async.js';
import type { Labels } from './label-keys.js';
import type { EndReason, Mode } from './life-cycle.js';

/** What an overridable step gives. `false` stops the attempt; anything else lets it go on. */
export type Outcome = MaybePromise<boolean | void>;

/**
 * The steps of accepting, in order. `ask` begins with `wx-before-end` or `wx-apply`.
 * `send` is for what cannot be taken back, so it comes after every veto.
 */
export const STEPS = ['validate', 'submit', 'transfer', 'ask', 'confirm', 'send'] as const;
export type StepName = (typeof STEPS)[number];

export const PLACES = [
  'title-start',
  'title',
  'title-end',
  'above-content',
  'above-buttons',
  'below-content',
  'frame-end',
  'behind-frame',
] as const;
/** Where an extension can draw. The button row is drawn `below-content`, and `behind-frame` is outside the frame. */
export type Place = (typeof PLACES)[number];

/** What has set an attempt off. */
export interface Trigger {
  readonly reason: EndReason;
  /** The button that was pressed. */
  readonly button?: HTMLElement;
  /** The `<form method="dialog">` that the press submits. */
  readonly form?: HTMLFormElement;
  /** That form needs no `submit` event from the dialog. */
  readonly submitted?: boolean;
  /** Leaves out the `validate` steps, as `form.submit()` does. */
  readonly noValidate?: boolean;
}

/** `accept` and `apply` go through every step; `decline` only asks the listeners of `wx-before-end`. */
export type Intent = 'accept' | 'apply' | 'decline';

/** One try of the user's to end or apply the dialog. */
export interface Attempt extends Trigger {
  readonly id: number;
  /** False for Apply. */
  readonly ends: boolean;
  /** Aborts if the attempt is given up while it waits. */
  readonly signal: AbortSignal;
  /** Gives the run its `value`, if the attempt ends it. */
  setValue(value: unknown): void;
  /** Adds something to do once it is known whether the attempt has passed. */
  onSettled(settle: (passed: boolean) => void): void;
}

/** The moments of a dialog's life that `context.on()` tells of. */
export interface Moments {
  /** After `wx-init-dialog`. */
  init(): unknown;
  /** Before the frame enters the top layer, also when it is promoted to modal. */
  showing(activates: boolean): unknown;
  /** After that, and before it takes focus. */
  shown(): unknown;
  /** It is to take focus, on opening or as the active dialog again. */
  focus(): unknown;
  /** It is, or is again, the top modal dialog. */
  top(): unknown;
  /** A window has been shown while this dialog is window-modal. */
  windowShown(): unknown;
  /** The element has rendered, as it does after a change of any of its properties. */
  update(): unknown;
  /** Elements have come into the content or left it. */
  content(): unknown;
  /** The frame has changed size. */
  resize(): unknown;
  /** A key that no handler of `onKey()` has used. It has yet to reach the focused control. */
  unusedKey(event: KeyboardEvent): unknown;
  /** `wx-close` has not been vetoed. Give a promise to close it in place of the core, which would cancel it. */
  close(reason: EndReason): Promise<unknown> | undefined | void;
  /** The frame has left the top layer. */
  hidden(hadFocus: boolean): unknown;
  /**
   * A run has ended, and `wx-end` is about to fire. It is the only moment of a run that a hook has answered.
   * Give a promise, and the promise of `showModal()` waits for it.
   */
  end(id: number, reason: EndReason): unknown;
}

export const MOMENTS: readonly (keyof Moments)[] = [
  'init',
  'showing',
  'shown',
  'focus',
  'top',
  'windowShown',
  'update',
  'content',
  'resize',
  'unusedKey',
  'close',
  'hidden',
  'end',
];

/** A dialog's own entry in the stack of shown dialogs. */
export interface StackEntry extends ShownWindow {
  raise(): void;
  lower(): void;
  /** Raises it, and makes it the active dialog. */
  activate(): void;
  /** Keeps it above `owner`, and with `stayOnTop` above the other modeless windows. */
  keepAbove(owner: Element | undefined, stayOnTop: boolean): void;
}

export interface ShowModalOptions {
  /** Aborting it ends the run with `ID_CANCEL`. */
  signal?: AbortSignal;
  /** @internal A mixin may ask for less than the whole page to be blocked, and still call `super`. */
  mode?: Exclude<Mode, 'modeless'>;
}

/** What an extension's `create` gives, found by the extension's name. */
export type Provider<Api> = { readonly name: string; create(context: never): Api };

/** How an extension takes part. Call these in `create`. Callbacks are called in the order of the list. */
export interface Registrations {
  /** A run begins. `signal` aborts at its end, and what is set up here must go with it. */
  onRun(begin: (signal: AbortSignal) => unknown): void;
  /** Gets each key of the dialog before its controls do. `true` uses the key up. */
  onKey(handler: (event: KeyboardEvent) => unknown): void;
  /** Takes part in accepting. `false` stops the attempt, and a promise makes the dialog busy. */
  addStep(name: StepName, step: (attempt: Attempt) => unknown): void;
  /** Draws a Lit template, a node or a text at each render. */
  addView(place: Place, view: () => unknown): void;
  on<Name extends keyof Moments>(moment: Name, listener: Moments[Name]): void;
}

/** What an extension can ask of its dialog, and do with it. */
export interface Services<Dialog> {
  readonly element: Dialog;
  /** The native `<dialog>`. Asking for it renders it. */
  readonly frame: HTMLDialogElement;
  /** The box around the frame, which covers the screen or the container, and is not moved with the frame. */
  readonly layer: HTMLElement;
  /** Aborts when the current run ends. There is none between runs. */
  readonly run: AbortSignal | undefined;
  /** How it is shown, or was last. */
  readonly mode: Mode;
  readonly stackEntry: StackEntry;
  readonly hasTitleBar: boolean;
  /** False with `no-close-box`, and after `enableCloseButton(false)`. It needs no title bar. */
  readonly allowsClosing: boolean;
  /** Whether it has a close box that is enabled. */
  readonly canClose: boolean;
  /** Whether the user may back out of what keeps it busy. */
  readonly canInterrupt: boolean;
  /** The text of the `error` part. */
  readonly error: string;
  /** What another extension's `create` gave. Throws if the dialog lacks it. */
  get<Api>(extension: Provider<Api>): Api;
  /** The same for one that may be missing. */
  find<Api>(extension: Provider<Api>): Api | undefined;
  /** Brings the frame up to date at once. */
  render(): void;
  /** Turns a custom state such as `:state(busy)` on or off. */
  setState(name: string, on: boolean): void;
  setError(text: string): void;
  /** Keeps it busy while `work` is pending, and shows a failure in the `error` part. With `interruptible`, the user may still cancel. */
  whileBusy(work: () => Outcome, interruptible?: boolean): Outcome;
  /** Goes through the steps, and ends with `id` unless it is stopped or is an Apply. */
  attempt(id: number, intent: Intent, trigger: Trigger): Outcome;
  /** Acts as the close box. Resolves with whether the run has ended. */
  close(reason: EndReason, force?: boolean): Promise<boolean>;
  /** Ends the run. Nothing can veto it. */
  end(id: number, reason: EndReason, value?: unknown): void;
  /** In `onRun` or at `init`, stops the run from beginning: its caller gets `error`. */
  refuse(error: unknown): void;
  /** Applies what is pending before a run: properties that were set early, and the end of one whose element was removed. */
  prepare(): void;
  /** Begins a modeless run. Tells whether it has, or one was under way already. */
  showModeless(activate: boolean): boolean;
  /** Begins a run that the hooks see, and that blocks nothing by itself. */
  showModalAs(mode: 'window-modal' | 'contained', options?: ShowModalOptions): Promise<number>;
}

export interface ContextOf<Dialog> extends Registrations, Services<Dialog> {}

/** A class of Lit's, of which only the prototype and the reactive properties are used. */
export type MembersClass = (abstract new (...args: never[]) => object) &
  Pick<typeof ReactiveElement, 'elementProperties' | 'observedAttributes'>;

/** A method's parameters are compared both ways, which lets a mixin ask for the members of other extensions. */
type MixinOf<Dialog> = { apply(Base: ClassOf<Dialog>): unknown }['apply'];

/** The class that a mixin extends. */
export type ClassOf<Dialog> = (new (...args: unknown[]) => Dialog) &
  Omit<typeof ReactiveElement, 'prototype'>;

export interface ExtensionOf<Api, Dialog> {
  /** No two extensions of a dialog may share it. */
  readonly name: string;
  /** The extensions that must be in the list too. */
  readonly requires?: readonly { readonly name: string }[];
  /** Rules for the frame's shadow root. */
  readonly styles?: CSSResult | string | readonly (CSSResult | string)[];
  /** Its strings in English, for `element.label()`. */
  readonly labels?: Labels;
  /**
   * The element's new members, as a mixin: `(Base) => class extends Base {…}`. In it, `super` reaches the
   * extensions before this one. A plain subclass of `DialogCore` works too, without its fields.
   */
  readonly members?: MixinOf<Dialog> | MembersClass;
  /** Called after each update of an element, also one that has never been used. Keep it cheap. */
  observe?(element: Dialog): void;
  /** Called once for each dialog, at the latest before the hooks are first asked about it. What it gives is its interface to others. */
  create(context: ContextOf<Dialog>): Api;
}
