import type { CSSResult, ReactiveControllerHost } from 'lit';
import type { Labels } from '../shared/label-keys.js';
import type { MaybePromise } from '../shared/maybe-async.js';
import type { DialogLike } from '../shared/protocols.js';
import type { Button } from './button.js';
import type { LifeCycle } from './life-cycle.js';

/** What an overridable step gives. `false` stops the command; anything else lets it go on. */
export type Outcome = MaybePromise<boolean | void>;

/** One try of the user's to end or apply the dialog. */
export interface Attempt {
  readonly id: number;
  /** False for Apply. */
  readonly ends: boolean;
  /** The button whose press it is, if any. */
  readonly button?: Button;
  /** The `<form method="dialog">` elements that it submits. */
  readonly forms: HTMLFormElement[];
  /** Aborts if the attempt is given up while it waits. */
  readonly signal: AbortSignal;
  /** Adds something to do once it is known whether the attempt has passed. */
  onSettled(settle: (passed: boolean) => void): void;
}

/** The steps of accepting, in order. `ask` is `wx-before-end` or `wx-apply`. */
export const STEPS = ['validate', 'submit', 'transfer', 'ask', 'confirm'] as const;
export type Steps = { [Name in (typeof STEPS)[number]]?: (attempt: Attempt) => Outcome };

/** Where a feature can draw in the frame. */
export type Place = 'title-start' | 'title' | 'title-end' | 'above-content' | 'frame-end';

/** How a feature plugs into a run. Features are asked in the order of the element's list. */
export interface Feature {
  /** A run begins. What this sets up must undo itself when `run` aborts. */
  attach?(run: AbortSignal): void;
  /** After `wx-init-dialog`. The dialog is busy while the result is pending. */
  load?(): Outcome;
  /** Before the frame enters the top layer, also when it is promoted to modal. */
  showing?(): void;
  /** After that, and before it takes focus. */
  shown?(): void;
  /** Elements have come into the content or left it. */
  contentChanged?(): void;
  /** Tells whether it has used up a key that was pressed in the dialog. */
  takeKey?(event: KeyboardEvent): boolean;
  render?(place: Place): unknown;
  /** Its part in accepting. A step replaces an earlier feature's of the same name. */
  readonly steps?: Steps;
}

/** A feature's class. It is made when a dialog first needs it. */
export interface FeatureType<F = Feature> {
  new (host: never): F;
  readonly styles?: CSSResult;
  /** Its strings, in English. */
  readonly labels?: Labels;
}

/** What every part of a dialog gets. `Members` names the few members of the element that it also needs. */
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

/** The list that a dialog's features come from. */
export interface FeatureHost {
  readonly features: Feature[];
}
