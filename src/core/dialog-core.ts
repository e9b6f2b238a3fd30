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
import { addOwnerMembers } from '../compat/older-names.js';
import { DIALOG_BRAND, isDialog } from '../compat/protocols.js';
import { shared } from '../compat/shared-state.js';
import { assignDeclared, declareAttributes } from '../dom/attributes.js';
import { chainFrom } from '../dom/chain.js';
import { isObject } from '../dom/data-path.js';
import { ensureDefined } from '../dom/define.js';
import { DISPOSE } from '../dom/disposable.js';
import { badArgument } from '../dom/errors.js';
import { reporting } from '../dom/maybe-async.js';
import { WxDialogEvent } from './base-events.js';
import type { ContextOf, ExtensionOf, Provider, ShowModalOptions } from './context.js';
import { TEMPORARY } from './frame/mounting.js';
import { frameStyles } from './frame/styles.js';
import { ID_CANCEL, ID_OK } from './ids.js';
import type { Labels } from './label-keys.js';
import { labelFor } from './labels.js';
import { toId, type IdLike } from './parse-id.js';
import { createRunner, type Runner } from './runner.js';
import { addExtensions, mixIn, mixOut, setupOf, type Setup } from './setup.js';
import { oneOf } from '../dom/warn.js';

/** A behaviour that a dialog can be given. `Members` are those that it needs of the element, beside the core's. */
export type Extension<Api = unknown, Members = unknown> = ExtensionOf<Api, DialogCore & Members>;
/** What an extension gets in `create`. */
export type Context<Members = unknown> = ContextOf<DialogCore & Members>;

/** Each attribute is an option too. */
export type CoreOptions = Partial<
  Pick<
    DialogCore,
    'caption' | 'name' | 'width' | 'noTitleBar' | 'noCloseBox' | 'interruptible' | 'labels'
  >
>;

const WIDTHS = ['small', 'medium', 'large', 'full'] as const;

/** Attributes that an author puts on the element, and means for the one dialog inside it. */
const FOR_THE_FRAME = [
  'role',
  'aria-label',
  'aria-labelledby',
  'aria-describedby',
  'aria-description',
];

/**
 * The life cycle, the hooks, the frame and its title bar. A subclass lists its `extensions` for the rest.
 *
 * @slot - The content.
 * @slot caption - A title with markup, in place of the attribute's text.
 * @slot description - A text under the caption, which is the dialog's description to screen readers.
 * @slot header-actions - Controls of your own, beside the close box.
 *
 * @csspart dialog - The frame: the native `<dialog>`.
 * @csspart title-bar - The bar with the title.
 * @csspart caption - The title.
 * @csspart caption-text - The heading in it, which is clamped to two lines.
 * @csspart description - The box of the `description` slot.
 * @csspart header-actions - The box of the `header-actions` slot.
 * @csspart close-box - The button that closes.
 * @csspart content - The scrolling box of the content.
 * @csspart error - The message of a failed save.
 *
 * @cssprop --wx-dialog-background - The frame's colour.
 * @cssprop --wx-dialog-color - The text's colour.
 * @cssprop --wx-dialog-border-color - The colour of the frame's and the buttons' borders.
 * @cssprop --wx-dialog-accent - The colour of the default button and of focus rings.
 * @cssprop --wx-dialog-accent-text - The colour of text on the accent.
 * @cssprop --wx-dialog-danger - The colour of messages and destructive buttons.
 * @cssprop --wx-dialog-title-background - The title bar's background.
 * @cssprop --wx-dialog-title-color - The title bar's text colour.
 * @cssprop --wx-dialog-backdrop - The background behind a modal dialog.
 * @cssprop --wx-dialog-shadow - The frame's shadow.
 * @cssprop --wx-dialog-font - The `font` shorthand.
 * @cssprop [--wx-dialog-radius=12px] - The rounding of the frame; that of the buttons follows it.
 * @cssprop [--wx-dialog-padding=20px] - The space around the content.
 * @cssprop --wx-dialog-width - A fixed width. Without it, text wraps at 36rem.
 * @cssprop --wx-dialog-width-default - The width of a centred modal dialog that has no other.
 * @cssprop [--wx-dialog-width-small=24rem] - The width with `width="small"`.
 * @cssprop [--wx-dialog-width-medium=32rem] - The width with `width="medium"`.
 * @cssprop [--wx-dialog-width-large=50rem] - The width with `width="large"`.
 * @cssprop [--wx-dialog-width-full=100vw] - The width with `width="full"`.
 * @cssprop [--wx-dialog-duration=0.16s] - The length of both animations; `0s` turns them off.
 * @cssprop --wx-dialog-enter - The opening animation: the name of your `@keyframes`, a duration, or both.
 * @cssprop --wx-dialog-exit - The same for the closing one.
 * @cssprop [--wx-dialog-easing=ease-out] - The timing function of both.
 *
 * @cssstate modal - Shown modally.
 * @cssstate active - The user is working in it.
 * @cssstate busy - Waiting for a validator, a transfer or `waitUntil()`.
 *
 * @fires {WxDialogEvent} wx-init-dialog - Before it is shown and `data` is copied in.
 * @fires {WxDialogEvent} wx-show - After it is shown.
 * @fires {WxCloseEvent} wx-close - The close box, the system menu, the backdrop or `close()`.
 * @fires {WxBeforeEndEvent} wx-before-end - The user is ending it. Can be vetoed or made to wait.
 * @fires {WxBeforeEndEvent} wx-apply - Apply has transferred the data. Can be vetoed or made to wait.
 * @fires {WxEndEvent} wx-end - Once for each run, with the id and the reason.
 * @fires {WxDialogEvent} wx-after-hide - The closing animation is over, and it has not been shown again.
 * @fires {WxActivateEvent} wx-activate - It has become, or ceased to be, the active dialog.
 * @fires {WxDialogEvent} wx-destroy - It is being destroyed.
 */
// eslint-disable-next-line @typescript-eslint/no-unsafe-declaration-merging -- only narrows a method
export class DialogCore extends LitElement {
  /** The tag under which `new` registers the class if it is not yet registered. */
  static tag = 'wx-dialog-core';
  /** Its behaviours, in order. */
  static extensions: readonly Extension[] = [];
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
    addOwnerMembers(this.prototype);
  }

  /** Adds extensions to this class and its subclasses. A dialog that is shown gets them at its next run. */
  static use(...extensions: Extension[]): void {
    this.finalize();
    addExtensions(this, extensions);
    for (const each of extensions) mixIn(this, each);
  }

  /** Property values for every dialog that is made afterwards, stock ones too. */
  static get defaults(): CoreOptions {
    return (shared().defaults ??= {});
  }

  static set defaults(values: CoreOptions) {
    if (!isObject(values)) throw badArgument('defaults', values, 'an object of property values');
    shared().defaults = values;
  }

  /** @internal The dialogs of every copy of the library count as `DialogCore`. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return this === DialogCore ? isDialog(value) : super[Symbol.hasInstance](value);
  }

  /** @internal */
  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, ...FOR_THE_FRAME];
  }

  /** @internal */
  protected static override finalize(): void {
    if (this !== DialogCore && !Object.hasOwn(this, 'finalized')) {
      const inherited = setupOf(Object.getPrototypeOf(this)).extensions;
      const own = setupOf(this).extensions;
      for (const each of inherited) if (!own.includes(each)) mixOut(this, each);
      for (const each of own) if (!inherited.includes(each)) mixIn(this, each);
    }
    super.finalize();
  }

  /** @internal A subclass's `styles` add to the frame's. */
  protected static override finalizeStyles(styles?: CSSResultGroup): CSSResultOrNative[] {
    return [...new Set([frameStyles, ...super.finalizeStyles(styles)])];
  }

  /**
   * The title and accessible name. Without it there is no title bar.
   * @attr caption
   */
  declare caption: string | null;
  /**
   * Tells dialogs apart in hooks and tests. By default `dialogBox`.
   * @attr name
   */
  declare name: string;
  /**
   * `small`, `medium`, `large` or `full`. Without it, the width follows the content.
   * @attr width
   */
  declare width: (typeof WIDTHS)[number] | null;
  /**
   * Lets Cancel, Esc and the close box work during a save, and abort its `signal`.
   * @attr interruptible
   */
  declare interruptible: boolean;
  /**
   * Clears `CAPTION`: the title bar goes, and the accessible name stays.
   * @attr no-title-bar
   */
  declare noTitleBar: boolean;
  /**
   * Clears `CLOSE_BOX`.
   * @attr no-close-box
   */
  declare noCloseBox: boolean;
  /** Replaces built-in strings in this dialog. */
  labels: Labels = {};

  /** What sort of dialog it is, for hooks. Unlike a class name, it survives minifying. */
  readonly kind: string = 'dialog';
  /** `alertdialog` makes screen readers read the content out on opening. */
  frameRole: 'dialog' | 'alertdialog' = 'dialog';
  #madeRunner?: Runner<DialogCore>;
  #internals?: ElementInternals;
  /** The extensions' sheet that it has adopted. One that has never been used has none. */
  #sheet?: CSSResult;

  /** `options` may set any attribute of the core's or of its extensions'. */
  constructor(options?: CoreOptions & Record<string, unknown>) {
    // A subclass without a tag of its own must not take that of its base.
    const tagged = chainFrom(new.target, Object.getPrototypeOf).find((each) =>
      Object.hasOwn(each, 'tag'),
    )!;
    for (const each of [tagged, new.target]) ensureDefined(each, tagged.tag);
    super();
    const has = (name: string): boolean =>
      DialogCore.elementProperties.has(name) ||
      this.#setup.extensions.some(({ members }) => members?.elementProperties.has(name));
    assignDeclared(this, { has }, { ...shared().defaults, ...options });
  }

  /** The messages on show, by field name. That of the `error` part is under `''`. */
  get errors(): Record<string, string> {
    const { error } = this.#runner.busy;
    return error ? { '': error } : {};
  }

  /** The dialog that this one is nested in. */
  get enclosingDialog(): DialogCore | null {
    return (this.#runner.mounting.enclosing as DialogCore | undefined) ?? null;
  }

  /**
   * Whether it is shown. Setting it shows or hides it. `<wx-dialog>` is then modal only with `modal`.
   * @attr open
   */
  get open(): boolean {
    return this.hasAttribute('open');
  }

  set open(open: boolean) {
    this.toggleAttribute('open', !!open);
  }

  /** The id with which the last run ended; 0 during a run. */
  get returnCode(): number {
    return this.#runner.life.returnCode;
  }

  set returnCode(id: IdLike) {
    this.#runner.life.returnCode = toId(id, 'returnCode');
  }

  /** What an extension's `create` gave for this dialog. Throws if it lacks the extension. */
  extension<Api>(extension: Provider<Api>): Api {
    return this.#runner.services.get(extension);
  }

  /** Shows it modally, unless a hook answers. Resolves with the id that ends it. */
  showModal(options?: ShowModalOptions): Promise<number> {
    return this.#runner.prepare().showModal('modal', options?.signal);
  }

  /** Ends a modal run with `id`. Nothing can veto it. */
  endModal(id: IdLike): void {
    const { life } = this.#runner;
    const result = toId(id);
    if (life.inModalRun) life.end(result, 'program');
  }

  /** Ends a modal run as `endModal(ID_OK)` does. `wx-end` and `openDialog()` give `value`. */
  resolve(value: unknown): void {
    const { life } = this.#runner;
    if (life.inModalRun) life.end(ID_OK, 'program', value);
  }

  /** Called once the user's ending has passed every step. An override may call `end` later, or never. */
  onEnding(end: () => void): void {
    end();
  }

  /** Hides it. A modal run ends with `ID_CANCEL`. Returns whether anything changed. */
  hide(): boolean {
    const { life } = this.#runner;
    const running = !!life.run;
    life.end(ID_CANCEL, 'program', undefined, life.inModalRun ? ID_CANCEL : life.returnCode);
    this.open &&= !!life.run;
    return running;
  }

  /** Acts as the close box; `force` allows no veto. Resolves with whether it has ended. */
  close(force = false): Promise<boolean> {
    return this.#runner.services.close('close', force);
  }

  /** The same as `close()`, under the name that HTML has for it. */
  requestClose(): Promise<boolean> {
    return this.close();
  }

  /** Enables or disables the close box and the system menu's Close. */
  enableCloseButton(on = true): void {
    this.#runner.closeEnabled = !!on;
    this.requestUpdate();
  }

  /** Whether a modal run is under way. */
  isModal(): boolean {
    const { life } = this.#runner;
    return life.inModalRun && life.is('initialising', 'modal');
  }

  /** Whether it is on screen. */
  isShown(): boolean {
    return !!this.#madeRunner?.life.is('modeless', 'promoting', 'modal');
  }

  /** Whether it is waiting for a validator, a transfer or `waitUntil()`. */
  isBusy(): boolean {
    return this.#runner.busy.isBusy;
  }

  /** Resolves once it is not busy, or has ended. */
  whenIdle(): Promise<void> {
    return this.#runner.busy.whenIdle();
  }

  /** Ends a run, and removes the element for good. */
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

  /** A built-in string, as this dialog shows it. */
  label(key: string): string {
    return this.labels?.[key] ?? labelFor(this, key) ?? this.#setup.labels[key] ?? '';
  }

  /** What a subclass draws inside the frame, before the default slot. */
  protected renderContent(): unknown {
    return nothing;
  }

  // What other dialogs ask of their owner. The extension `windows` gives these a meaning.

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
    return (this.#internals ??= super.attachInternals());
  }

  /** @internal */
  override connectedCallback(): void {
    super.connectedCallback();
    // It may be in another tree now, which extensions observe.
    if (this.hasUpdated) this.requestUpdate();
    // A history cache or `cloneNode()` has copied a shown dialog, for whose answer nobody waits.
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
      // Left here, it would make two dialogs.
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
    const frame = this.#madeRunner?.template(() => this.renderContent()) ?? nothing;
    if (frame !== nothing && this.#sheet !== (this.#sheet = this.#setup.sheet)) this.#adoptStyles();
    return frame;
  }

  /** @internal */
  protected override updated(_changed: PropertyValues): void {
    oneOf(this, 'width', this.getAttribute('width'), WIDTHS);
    for (const each of this.#setup.extensions)
      if (each.observe) reporting(() => each.observe!(this));
    this.#madeRunner?.updated();
  }

  get #setup(): Setup {
    return setupOf(this.constructor as typeof DialogCore);
  }

  get #runner(): Runner<DialogCore> {
    return (this.#madeRunner ??= createRunner<DialogCore>(
      this,
      () => this.performUpdate(),
      () => this.#setup.extensions,
    ));
  }

  /** The extensions' rules come after the frame's, and before a subclass's. */
  #adoptStyles(): void {
    const [first, ...rest] = (this.constructor as typeof DialogCore).elementStyles;
    adoptStyles(this.shadowRoot!, [first, ...(this.#sheet ? [this.#sheet] : []), ...rest]);
  }

  /** Waits until a framework has set the other properties, or the parser has read the content. */
  #showSoon(): void {
    if (this.#madeRunner?.life.run) return;
    const show = (): unknown =>
      this.open && this.isConnected && !this.#runner.life.run && this.showByAttribute();
    if (document.readyState === 'loading')
      document.addEventListener('DOMContentLoaded', show, { once: true });
    else queueMicrotask(show);
  }
}

/** An event, with the dialog that it was heard on. */
export type DialogEvent<E, Dialog> = E & { readonly currentTarget: Dialog };

type Listener<Dialog, Type extends keyof HTMLElementEventMap> = (
  this: Dialog,
  event: DialogEvent<HTMLElementEventMap[Type], Dialog>,
) => unknown;

// eslint-disable-next-line @typescript-eslint/no-unsafe-declaration-merging
export interface DialogCore {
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
