import {
  adoptStyles,
  LitElement,
  nothing,
  type CSSResult,
  type CSSResultGroup,
  type CSSResultOrNative,
  type PropertyDeclarations,
  type PropertyValues,
} from 'lit';
import { declareAttributes } from '../dom/attributes.js';
import { DISPOSE } from '../dom/disposable.js';
import { reporting } from '../dom/maybe-async.js';
import { oneOf } from '../dom/warn.js';
import { awaitListenersOf, WxDialogEvent } from './base-events.js';
import type { Place, Provider, ShowModalOptions } from './context.js';
import { frameStyles } from './frame/element-styles.js';
import { TEMPORARY } from './frame/mounting.js';
import { frameTemplate } from './frame/template.js';
import { ID_CANCEL, ID_OK } from './ids.js';
import type { Labels } from './label-keys.js';
import { labelFor } from './labels.js';
import { toId, type IdLike } from './parse-id.js';
import { DIALOG_BRAND } from './protocols.js';
import { Runner } from './runner.js';
import { setupOf, type Extensible, type Setup } from './setup.js';

const WIDTHS = ['small', 'medium', 'large', 'full'] as const;

/** Attributes that an author puts on the element, and means for the one dialog inside it. */
const FOR_THE_FRAME = [
  'role',
  'aria-label',
  'aria-labelledby',
  'aria-describedby',
  'aria-description',
];

/** The members of every dialog. They lie below those of each extension, so that any extension can wrap them. */
// eslint-disable-next-line @typescript-eslint/no-unsafe-declaration-merging -- only narrows a method
export abstract class DialogElement extends LitElement {
  /** @internal */
  static override styles: CSSResultGroup = frameStyles;
  /** @internal */
  static override properties: PropertyDeclarations = {
    open: { type: Boolean, noAccessor: true },
    labels: { attribute: false },
  };

  static {
    declareAttributes(this, {
      caption: null,
      name: 'dialogBox',
      width: null,
      interruptible: false,
      noTitleBar: false,
      noCloseBox: false,
    });
    awaitListenersOf(this);
  }

  /** @internal */
  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, ...FOR_THE_FRAME];
  }

  /** @internal A subclass's `styles` add to the frame's. */
  protected static override finalizeStyles(styles?: CSSResultGroup): CSSResultOrNative[] {
    return [...new Set([frameStyles, ...super.finalizeStyles(styles)])];
  }

  /**
   * The dialog's title, which is also its accessible name. Without it, the dialog has no title bar.
   * @attr caption
   */
  declare caption: string | null;
  /**
   * A name that tells dialogs apart in hooks and tests.
   * @attr name
   */
  declare name: string;
  /**
   * One of the standard widths. Without it, the width follows the content.
   * @attr width
   */
  declare width: (typeof WIDTHS)[number] | null;
  /**
   * Lets Cancel, Esc and the close box work during a save. They then abort the save's `signal`.
   * @attr interruptible
   */
  declare interruptible: boolean;
  /**
   * Hides the title bar. The caption still names the dialog to screen readers.
   * @attr no-title-bar
   */
  declare noTitleBar: boolean;
  /**
   * Hides the close box.
   * @attr no-close-box
   */
  declare noCloseBox: boolean;
  /** Replacements for built-in strings, in this dialog alone. */
  labels: Labels = {};

  /**
   * What sort of dialog it is, such as `message`. Unlike a class name, it survives minifying, so
   * hooks can rely on it.
   */
  readonly kind: string = 'dialog';
  /** With `alertdialog`, screen readers read the content out when the dialog opens. */
  frameRole: 'dialog' | 'alertdialog' = 'dialog';
  #madeRunner?: Runner<DialogElement>;
  #internals?: ElementInternals;
  /**
   * The extensions' style sheet that the dialog has adopted. A dialog that has never been used has
   * none.
   */
  #sheet?: CSSResult;

  /**
   * The error messages that are shown, by field name. The message of the `error` part is under
   * `''`.
   */
  get errors(): Record<string, string> {
    const { error } = this.#runner.busy;
    return error ? { '': error } : {};
  }

  /** The dialog that this one is nested in. */
  get enclosingDialog(): DialogElement | null {
    return (this.#runner.mounting.enclosing as DialogElement | undefined) ?? null;
  }

  /**
   * Whether the dialog is shown. Set it to show or hide the dialog. A `<wx-dialog>` that is opened
   * this way is modeless unless it has `modal`.
   * @attr open
   */
  get open(): boolean {
    return this.hasAttribute('open');
  }

  set open(open: boolean) {
    this.toggleAttribute('open', !!open);
  }

  /** The id with which the dialog ended last. It is 0 while the dialog is open. */
  get returnCode(): number {
    return this.#runner.life.returnCode;
  }

  set returnCode(id: IdLike) {
    this.#runner.life.returnCode = toId(id, 'returnCode');
  }

  /**
   * Returns what an extension's `create` returned for this dialog. Throws if the dialog does not
   * have that extension.
   */
  extension<Api>(extension: Provider<Api>): Api {
    return this.#runner.get(extension);
  }

  /**
   * Shows the dialog modally, unless a hook answers first. Resolves with the id that ends the
   * dialog.
   */
  showModal(options?: ShowModalOptions): Promise<number> {
    return this.#runner.prepare().showModal(options?.mode ?? 'modal', options?.signal);
  }

  /** Ends a modal dialog with `id`. Nothing can veto this. */
  endModal(id: IdLike): void {
    const { life } = this.#runner;
    const result = toId(id);
    if (life.inModalRun) life.end(result, 'program');
  }

  /**
   * Ends a modal dialog as `endModal(ID_OK)` does, and passes `value` to `wx-end` and
   * `openDialog()`.
   */
  resolve(value: unknown): void {
    const { life } = this.#runner;
    if (life.inModalRun) life.end(ID_OK, 'program', value);
  }

  /**
   * Is called when the user's attempt to end the dialog has passed every step. An override may call
   * `end` later, or never.
   */
  onEnding(end: () => void): void {
    end();
  }

  /** Hides the dialog. A modal dialog ends with `ID_CANCEL`. Returns whether anything changed. */
  hide(): boolean {
    const { life } = this.#runner;
    const running = !!life.run;
    life.end(ID_CANCEL, 'program', undefined, life.inModalRun ? ID_CANCEL : life.returnCode);
    if (!life.run) this.open = false;
    return running;
  }

  /**
   * Does what the close box does. With `force`, nothing can veto it. Resolves with whether the
   * dialog has ended.
   */
  close(force = false): Promise<boolean> {
    return this.#runner.close('close', force);
  }

  /** Does the same as `close()`, under the name that HTML has for it. */
  requestClose(): Promise<boolean> {
    return this.close();
  }

  /** Enables or disables the close box, and Close in the window menu. */
  enableCloseButton(on = true): void {
    this.#runner.closeEnabled = !!on;
    this.requestUpdate();
  }

  /** Returns whether the dialog is being shown modally. */
  isModal(): boolean {
    const { life } = this.#runner;
    return life.inModalRun && life.is('initialising', 'modal');
  }

  /** Returns whether the dialog is shown. */
  isShown(): boolean {
    return !!this.#madeRunner?.life.is('modeless', 'promoting', 'modal');
  }

  /** Returns whether the dialog is waiting for a validator, a save or `waitUntil()`. */
  isBusy(): boolean {
    return this.#runner.busy.isBusy;
  }

  /** Resolves as soon as the dialog is not busy, or has ended. */
  whenIdle(): Promise<void> {
    return this.#runner.busy.whenIdle();
  }

  /** Ends the dialog if it is open, and removes the element for good. */
  destroy(): void {
    const { life } = this.#runner;
    if (life.is('destroyed')) return;
    life.destroy();
    this.dispatchEvent(new WxDialogEvent('wx-destroy'));
    this.remove();
  }

  [DISPOSE](): void {
    this.destroy();
  }

  /** Returns a built-in string, as this dialog shows it. */
  label(key: string): string {
    return this.labels?.[key] ?? labelFor(this, key) ?? this.#setup.labels[key] ?? '';
  }

  /** Returns what a subclass draws inside the frame, before the default slot. */
  protected renderContent(): unknown {
    return nothing;
  }

  // Other dialogs call the members below on their owner. They do nothing until the extension
  // `windows` overrides them.

  /** @internal */
  get [DIALOG_BRAND](): boolean {
    return true;
  }

  /** @internal */
  isIconized(): boolean {
    return false;
  }

  /** @internal */
  iconize(_on?: boolean): void {}

  /** @internal The platform allows one call, and both a subclass and the frame may need it. */
  override attachInternals(): ElementInternals {
    this.#internals ??= super.attachInternals();
    return this.#internals;
  }

  /** @internal */
  override connectedCallback(): void {
    super.connectedCallback();
    // The element may be in another tree now, and extensions observe the tree.
    if (this.hasUpdated) this.requestUpdate();
    // This is a copy of a shown dialog, made by a history cache or `cloneNode()`. Nobody waits for
    // its answer.
    else if (this.dataset.wxKind) this.open = false;
    if (!this.hasUpdated && this.hasAttribute(TEMPORARY)) return this.remove();
    if (this.open) this.#showSoon();
  }

  /** @internal A move to another document drops the style sheets, which belong to this one. */
  adoptedCallback(): void {
    if (this.shadowRoot && this.ownerDocument === document) this.#adoptStyles();
  }

  /** @internal */
  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    if (FOR_THE_FRAME.includes(name)) this.requestUpdate();
    if (name === 'role' && (value === 'dialog' || value === 'alertdialog')) {
      this.frameRole = value;
      // If the attribute stayed on the element, screen readers would find two dialogs.
      this.removeAttribute(name);
    }
    if (name !== 'open') super.attributeChangedCallback(name, old, value);
    else if (value !== null) this.#showSoon();
    else if (this.#madeRunner?.life.run) this.hide();
  }

  /** @internal What `open` does. */
  showByAttribute(): void {
    this.showModal().catch(reportError);
  }

  /** @internal */
  protected override render(): unknown {
    const runner = this.#madeRunner;
    if (!runner?.isFramed) return nothing;
    const { sheet } = this.#setup;
    if (sheet !== this.#sheet) {
      this.#sheet = sheet;
      this.#adoptStyles();
    }
    const at = (place: Place): unknown => runner.viewsAt(place).map((view) => view || nothing);
    return frameTemplate(runner, at, this.renderContent());
  }

  /** @internal */
  protected override updated(_changed: PropertyValues): void {
    oneOf(this, 'width', this.getAttribute('width'), WIDTHS);
    for (const each of this.#setup.extensions)
      if (each.observe) reporting(() => each.observe!(this));
    this.#madeRunner?.updated();
  }

  get #setup(): Setup {
    return setupOf(this.constructor as unknown as Extensible);
  }

  get #runner(): Runner<DialogElement> {
    if (!this.#madeRunner) {
      this.#madeRunner = new Runner<DialogElement>(
        this,
        () => this.performUpdate(),
        () => this.#setup.extensions,
      );
      this.addController(this.#madeRunner.mounting);
    }
    return this.#madeRunner;
  }

  /** The extensions' rules come after the frame's, and before a subclass's. */
  #adoptStyles(): void {
    const [first, ...rest] = (this.constructor as typeof DialogElement).elementStyles;
    adoptStyles(this.shadowRoot!, [first, ...(this.#sheet ? [this.#sheet] : []), ...rest]);
  }

  /** Waits until a framework has set the other properties, or the parser has read the content. */
  #showSoon(): void {
    if (this.#madeRunner?.life.run) return;
    const show = (): void => {
      if (this.open && this.isConnected && !this.#runner.life.run) this.showByAttribute();
    };
    if (document.readyState === 'loading')
      document.addEventListener('DOMContentLoaded', show, { once: true });
    else queueMicrotask(show);
  }
}

/** An event whose `currentTarget` has the type of the dialog. */
export type DialogEvent<E, Dialog> = E & {
  /** The dialog whose listener is being called. */
  readonly currentTarget: Dialog;
};

type Listener<Dialog, Type extends keyof HTMLElementEventMap> = (
  this: Dialog,
  event: DialogEvent<HTMLElementEventMap[Type], Dialog>,
) => unknown;

// eslint-disable-next-line @typescript-eslint/no-unsafe-declaration-merging
export interface DialogElement {
  addEventListener<Type extends keyof HTMLElementEventMap>(
    type: Type,
    listener: Listener<this, Type>,
    options?: boolean | AddEventListenerOptions,
  ): void;
  addEventListener(
    type: string,
    listener: EventListenerOrEventListenerObject,
    options?: boolean | AddEventListenerOptions,
  ): void;
  removeEventListener<Type extends keyof HTMLElementEventMap>(
    type: Type,
    listener: Listener<this, Type>,
    options?: boolean | EventListenerOptions,
  ): void;
  removeEventListener(
    type: string,
    listener: EventListenerOrEventListenerObject,
    options?: boolean | EventListenerOptions,
  ): void;
}
