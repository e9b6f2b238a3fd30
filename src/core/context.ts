// What an extension is, and what it can do. `Dialog` is the element, which is declared after these.

import type { CSSResult, ReactiveElement } from 'lit';
import type { MaybePromise } from '../dom/maybe-async.js';
import type { Labels } from './label-keys.js';
import type { EndReason, Mode } from './life-cycle.js';
import type { ShownWindow } from './protocols.js';

/**
 * What a step that you can override returns. `false` stops the attempt, and anything else lets it
 * go on.
 */
export type Outcome = MaybePromise<boolean | void>;

/**
 * The steps of accepting, in order. `ask` begins with `wx-before-end` or `wx-apply`.
 * `send` is for what cannot be taken back, so it comes after every veto.
 */
export const STEPS = ['validate', 'submit', 'transfer', 'ask', 'confirm', 'send'] as const;
/** The name of a step that a dialog goes through when the user accepts or applies it. */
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
/**
 * A place where an extension can draw. The button row is in `below-content`. Only `behind-frame` is
 * outside the frame.
 */
export type Place = (typeof PLACES)[number];

/** What the user did to start an attempt. */
export interface Trigger {
  /** The reason that `wx-end` reports if the attempt ends the dialog. */
  readonly reason: EndReason;
  /** The button that was pressed. */
  readonly button?: HTMLElement;
  /** The `<form method="dialog">` that the press submits. */
  readonly form?: HTMLFormElement;
  /**
   * Whether the form has fired its `submit` event already, so that the dialog must not fire
   * another.
   */
  readonly submitted?: boolean;
  /** Whether to skip the `validate` steps, as `form.submit()` does. */
  readonly noValidate?: boolean;
}

/**
 * What an attempt is meant to do. `accept` and `apply` go through every step. `decline` only asks
 * the listeners of `wx-before-end`.
 */
export type Intent = 'accept' | 'apply' | 'decline';

/** One attempt by the user to end the dialog, or to apply its changes. */
export interface Attempt extends Trigger {
  /** The id that the dialog ends with if the attempt passes. */
  readonly id: number;
  /** Whether the dialog ends if the attempt passes. It is false for Apply. */
  readonly ends: boolean;
  /** A signal that aborts if the attempt is given up while it waits. */
  readonly signal: AbortSignal;
  /** Sets the `value` that the dialog ends with, if this attempt ends it. */
  setValue(value: unknown): void;
  /** Calls `settle` once it is known whether the attempt has passed. */
  onSettled(settle: (passed: boolean) => void): void;
}

/** The moments in a dialog's life that you can listen to with `context.on()`. */
export interface Moments {
  /** The dialog has fired `wx-init-dialog`. */
  init(): unknown;
  /**
   * The frame is about to enter the top layer. This also happens when a modeless dialog becomes
   * modal.
   */
  showing(activates: boolean): unknown;
  /** The frame has entered the top layer, and has not taken focus yet. */
  shown(): unknown;
  /** The dialog should take focus, because it has opened or has become the active dialog again. */
  focus(): unknown;
  /** The dialog has become the topmost modal dialog, for the first time or again. */
  top(): unknown;
  /** A dialog has been shown, and this one blocks only its owner or its container. */
  windowShown(): unknown;
  /** The element has rendered, as it does after any of its properties has changed. */
  update(): unknown;
  /** Elements have been added to the content, or removed from it. */
  content(): unknown;
  /** The frame has changed size. */
  resize(): unknown;
  /**
   * A key has been pressed that no handler of `onKey()` has used. It has not reached the focused
   * control yet.
   */
  unusedKey(event: KeyboardEvent): unknown;
  /**
   * Nobody has vetoed `wx-close`. Return a promise to close the dialog yourself. Otherwise, the
   * core cancels it.
   */
  close(reason: EndReason): Promise<unknown> | undefined | void;
  /** The frame has left the top layer. */
  hidden(hadFocus: boolean): unknown;
  /**
   * The dialog has ended, and is about to fire `wx-end`. If a hook has answered, this is the only
   * moment that comes. If you return a promise, `showModal()` waits for it.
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

/** A dialog's own place in the stack of shown dialogs. */
export interface StackEntry extends ShownWindow {
  /** Brings the dialog to the front, as far as the dialogs that must stay above it allow. */
  raise(): void;
  /** Sends the dialog to the back, as far as its owner allows. */
  lower(): void;
  /** Brings the dialog to the front, and makes it the active one. */
  activate(): void;
  /**
   * Keeps the dialog above `owner`. With `stayOnTop`, it also stays above the other modeless
   * dialogs.
   */
  keepAbove(owner: Element | undefined, stayOnTop: boolean): void;
}

/** The options of `showModal()`. */
export interface ShowModalOptions {
  /** A signal that ends the dialog with `ID_CANCEL` when it aborts. */
  signal?: AbortSignal;
  /** @internal A mixin may ask for less than the whole page to be blocked, and still call `super`. */
  mode?: Exclude<Mode, 'modeless'>;
}

/** An extension whose interface you ask for. The dialog finds it by its name. */
export type Provider<Api> = {
  /** The extension's name. */
  readonly name: string;
  /** Makes the extension's part of one dialog, and returns its interface. */
  create(context: never): Api;
};

/**
 * The methods with which an extension takes part in a dialog. Call them in `create`. The callbacks
 * run in the order of the list of extensions.
 */
export interface Registrations {
  /**
   * Calls `begin` each time that the dialog is about to be shown. `signal` aborts when the dialog
   * ends, so use it to undo what you set up.
   */
  onRun(begin: (signal: AbortSignal) => unknown): void;
  /**
   * Calls `handler` with each key before the dialog's controls get it. Return `true` to use the key
   * up.
   */
  onKey(handler: (event: KeyboardEvent) => unknown): void;
  /**
   * Adds a step to accepting the dialog. If the step returns `false`, the attempt stops. If it
   * returns a promise, the dialog is busy meanwhile.
   */
  addStep(name: StepName, step: (attempt: Attempt) => unknown): void;
  /**
   * Draws what `view` returns each time that the dialog renders. It may be a Lit template, a node
   * or a text.
   */
  addView(place: Place, view: () => unknown): void;
  /** Calls `listener` whenever the dialog reaches that moment of its life. */
  on<Name extends keyof Moments>(moment: Name, listener: Moments[Name]): void;
}

/** What an extension can learn about its dialog, and do with it. */
export interface Services<Dialog> {
  /** The dialog's element. */
  readonly element: Dialog;
  /** The native `<dialog>`. Reading this property renders the frame if need be. */
  readonly frame: HTMLDialogElement;
  /**
   * The box around the frame. It covers the screen or the container, and does not move with the
   * frame.
   */
  readonly layer: HTMLElement;
  /** A signal that aborts when the dialog ends. It is `undefined` while the dialog is closed. */
  readonly run: AbortSignal | undefined;
  /** How the dialog is shown, or how it was shown last. */
  readonly mode: Mode;
  /** The dialog's place among the shown dialogs. */
  readonly stackEntry: StackEntry;
  /** Whether the dialog shows a title bar. */
  readonly hasTitleBar: boolean;
  /**
   * Whether the user may close the dialog, with or without a title bar. It is false with
   * `no-close-box`, and after `enableCloseButton(false)`.
   */
  readonly allowsClosing: boolean;
  /** Whether the dialog shows a close box that is enabled. */
  readonly canClose: boolean;
  /** Whether the user may cancel the work that keeps the dialog busy. */
  readonly canInterrupt: boolean;
  /** The text of the `error` part. */
  readonly error: string;
  /** @internal The last attempt, if it has passed and is to end the dialog. Read it in `onEnding`. */
  readonly ending: Attempt | undefined;
  /**
   * Returns what another extension's `create` returned. Throws if the dialog does not have that
   * extension.
   */
  get<Api>(extension: Provider<Api>): Api;
  /**
   * Returns what another extension's `create` returned, or `undefined` if the dialog does not have
   * that extension.
   */
  find<Api>(extension: Provider<Api>): Api | undefined;
  /** Brings the frame up to date at once. */
  render(): void;
  /** Turns a custom state, such as `:state(busy)`, on or off. */
  setState(name: string, on: boolean): void;
  /** Shows a message in the `error` part. An empty text removes the message. */
  setError(text: string): void;
  /**
   * Keeps the dialog busy until `work` has finished, and shows a failure in the `error` part. With
   * `interruptible`, the user can still cancel.
   */
  whileBusy(work: () => Outcome, interruptible?: boolean): Outcome;
  /**
   * Goes through the steps of accepting. Unless a step stops it or the intent is `apply`, the
   * dialog then ends with `id`.
   */
  attempt(id: number, intent: Intent, trigger: Trigger): Outcome;
  /** Gives up the attempt that is under way, and aborts its signal. The dialog stays. */
  giveUp(): void;
  /** Does what the close box does. Resolves with whether the dialog has ended. */
  close(reason: EndReason, force?: boolean): Promise<boolean>;
  /** Ends the dialog at once. Nothing can veto this. */
  end(id: number, reason: EndReason, value?: unknown): void;
  /**
   * Stops the dialog from being shown, and gives `error` to the caller. Call it in `onRun` or at
   * the moment `init`.
   */
  refuse(error: unknown): void;
  /**
   * Gets the dialog ready to be shown. It applies properties that were set early, and ends a
   * showing whose element was removed.
   */
  prepare(): void;
  /** Shows the dialog modeless. Returns whether the dialog is now shown. */
  showModeless(activate: boolean): boolean;
  /**
   * Shows the dialog as a modal call that the hooks see. The core blocks nothing, so your extension
   * must do that.
   */
  showModalAs(mode: 'window-modal' | 'contained', options?: ShowModalOptions): Promise<number>;
}

export interface ContextOf<Dialog> extends Registrations, Services<Dialog> {}

/** A method's parameters are compared both ways, which lets a mixin ask for the members of other extensions. */
type MixinOf<Dialog> = { apply(Base: ClassOf<Dialog>): unknown }['apply'];

/** The class that a mixin extends. */
export type ClassOf<Dialog> = (new (...args: unknown[]) => Dialog) &
  Omit<typeof ReactiveElement, 'prototype'>;

export interface ExtensionOf<Api, Dialog> {
  /** The extension's name. No two extensions of a dialog may have the same one. */
  readonly name: string;
  /** The other extensions that the dialog must have. */
  readonly requires?: readonly { readonly name: string }[];
  /** Style rules for the dialog's shadow root. */
  readonly styles?: CSSResult | string | readonly (CSSResult | string)[];
  /** The extension's strings in English. Read them with `element.label()`. */
  readonly labels?: Labels;
  /**
   * The members that the extension adds to the element, as a mixin: `(Base) => class extends Base
   * {…}`. There, `super` reaches the extensions that come before this one.
   */
  readonly members?: MixinOf<Dialog>;
  /**
   * Is called after each update of an element, even one that has never been shown. It should do
   * very little.
   */
  observe?(element: Dialog): void;
  /**
   * Is called once for each dialog, at the latest before the hooks first see the dialog. Other
   * extensions can ask for what it returns.
   */
  create(context: ContextOf<Dialog>): Api;
}
