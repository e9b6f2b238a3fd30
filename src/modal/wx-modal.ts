import {
  adoptStyles,
  LitElement,
  nothing,
  unsafeCSS,
  type CSSResult,
  type CSSResultGroup,
  type CSSResultOrNative,
  type PropertyDeclarations,
  type PropertyValues,
  type ReactiveElement,
} from 'lit';
import { assignDeclared, declareAttributes } from '../shared/attributes.js';
import { isObject } from '../shared/data-path.js';
import { ensureDefined, requireFullDom } from '../shared/define.js';
import { DISPOSE } from '../shared/disposable.js';
import { badArgument } from '../shared/errors.js';
import { WxDialogEvent } from '../shared/event.js';
import type { Point, Size } from '../shared/geometry.js';
import { ID_ANY, ID_CANCEL, ID_OK } from '../shared/ids.js';
import type { Labels } from '../shared/label-keys.js';
import { labelFor } from '../shared/labels.js';
import { parseId, toId, type IdLike } from '../shared/parse-id.js';
import type { ButtonOrder } from '../shared/platform.js';
import { DIALOG_BRAND, isDialog } from '../shared/protocols.js';
import { shared } from '../shared/state.js';
import { enclosingDialog, isButtonSizer } from '../shared/tree.js';
import { warnOnce } from '../shared/warn.js';
import { Backdrop } from './backdrop.js';
import { BareButtons } from './bare-buttons.js';
import { rowFlagsOf, type RowOwner } from './button-row-template.js';
import { affirmativeOfRow } from './button-row.js';
import { isUsable } from './button.js';
import { Countdown, secondsOf } from './countdown.js';
import { DialogForms } from './dialog-forms.js';
import { dockOf, Drawer, type Placement } from './drawer.js';
import type { FeatureType, Outcome } from './feature.js';
import { Fitting } from './fitting.js';
import { heedCommands } from './invokers.js';
import { Keys } from './keys.js';
import { MODAL_LABELS } from './labels.js';
import { EndOnNavigate } from './navigation.js';
import { destroyOwned } from './owned.js';
import { Runner } from './runner.js';
import { modalStyles } from './styles.js';
import { frameTemplate } from './template.js';

type Attribute =
  | 'caption'
  | 'name'
  | 'buttons'
  | 'buttonOrder'
  | 'destructive'
  | 'lightDismiss'
  | 'noTitleBar'
  | 'noCloseBox'
  | 'interruptible'
  | 'noGuests'
  | 'placement'
  | 'phonePlacement'
  | 'endOnNavigate'
  | 'timeout'
  | 'labels';

/** Each attribute is an option too. */
export interface ModalOptions extends Partial<Pick<WxModal, Attribute>> {
  affirmativeId?: IdLike;
  escapeId?: IdLike;
}

export interface ShowModalOptions {
  /** Aborting it ends the run with `ID_CANCEL`. */
  signal?: AbortSignal;
}

/** Attributes that an author puts on the element, and means for the one dialog inside it. */
const FOR_THE_FRAME = [
  'role',
  'aria-label',
  'aria-labelledby',
  'aria-describedby',
  'aria-description',
];

const sheets = new WeakMap<FeatureType[], CSSResult>();

/** One sheet for the frame and its features, as each sheet costs every dialog time to adopt. */
export function sheetFor(features: FeatureType[]): CSSResult {
  if (!sheets.has(features)) {
    const parts = [...modalStyles, ...features.map(({ styles }) => styles ?? '')];
    sheets.set(features, unsafeCSS(parts.join('')));
  }
  return sheets.get(features)!;
}

/**
 * A modal dialog for questions: `<wx-dialog>` without its data, validators and windows.
 *
 * @tag wx-modal
 *
 * @slot - The content.
 * @slot caption - A title with markup, in place of the attribute's text.
 * @slot buttons - Buttons of your own, before the standard row.
 *
 * @csspart dialog - The frame: the native `<dialog>`.
 * @csspart title-bar - The bar with the title.
 * @csspart caption - The title.
 * @csspart close-box - The button that closes.
 * @csspart content - The scrolling box of the content.
 * @csspart error - The message of a failed save.
 * @csspart default-button - The standard button that Enter presses.
 * @csspart destructive-button - A standard button that destroys something.
 * @csspart button-row - The row of buttons.
 * @csspart button - Each standard button. It is also `button-ok`, `button-cancel` and so on.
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
 * @cssprop [--wx-dialog-duration=0.16s] - The length of the fades; `0s` turns them off.
 *
 * @cssstate modal - Shown modally.
 * @cssstate active - The user is working in it.
 * @cssstate busy - Waiting for a validator, a transfer or `waitUntil()`.
 *
 * @fires {WxDialogEvent} wx-init-dialog - Before it is shown and `data` is copied in.
 * @fires {WxDialogEvent} wx-show - After it is shown.
 * @fires {WxButtonEvent} wx-button - A button is pressed or emulated. Cancelable.
 * @fires {WxCloseEvent} wx-close - The close box, the system menu, the backdrop or `close()`.
 * @fires {WxBeforeEndEvent} wx-before-end - The user is ending it. Can be vetoed or made to wait.
 * @fires {WxBeforeEndEvent} wx-apply - Apply has transferred the data. Can be vetoed or made to wait.
 * @fires {WxEndEvent} wx-end - Once for each run, with the id and the reason.
 * @fires {WxDialogEvent} wx-after-hide - The closing animation is over, and it has not been shown again.
 * @fires {WxCharHookEvent} wx-char-hook - A key that no control has taken. Cancelable.
 * @fires {WxActivateEvent} wx-activate - It has become, or ceased to be, the active dialog.
 * @fires {WxDialogEvent} wx-destroy - It is being destroyed.
 */
// eslint-disable-next-line @typescript-eslint/no-unsafe-declaration-merging -- only narrows a method
export class WxModal extends LitElement {
  /** The tag under which `new` registers the class if it is not yet registered. */
  static tag = 'wx-modal';
  /** @internal */
  static features: FeatureType[] = [
    Keys,
    Backdrop,
    Fitting,
    DialogForms,
    Drawer,
    Countdown,
    EndOnNavigate,
    BareButtons,
  ];
  /** @internal */
  static override styles: CSSResultGroup = sheetFor(this.features);
  /** @internal */
  static override properties: PropertyDeclarations = {
    open: { type: Boolean, noAccessor: true },
    labels: { attribute: false },
    affirmativeId: { attribute: 'affirmative-id', noAccessor: true },
    escapeId: { attribute: 'escape-id', noAccessor: true },
  };

  static {
    declareAttributes(this, {
      caption: null,
      name: 'dialogBox',
      buttons: '',
      buttonOrder: null,
      destructive: null,
      lightDismiss: false,
      interruptible: false,
      noGuests: false,
      placement: 'center',
      phonePlacement: null,
      endOnNavigate: false,
      timeout: null,
      noTitleBar: false,
      noCloseBox: false,
    });
  }

  /** Property values for every dialog that is made afterwards, stock ones too. */
  static get defaults(): ModalOptions {
    return (shared().defaults ??= {});
  }

  static set defaults(values: ModalOptions) {
    if (!isObject(values)) throw badArgument('defaults', values, 'an object of property values');
    shared().defaults = values;
  }

  /** @internal The dialogs of every copy of the library count as `WxModal`. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return this === WxModal ? isDialog(value) : super[Symbol.hasInstance](value);
  }

  /** @internal */
  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, ...FOR_THE_FRAME];
  }

  /** @internal A subclass's `styles` add to the frame's. */
  protected static override finalizeStyles(styles?: CSSResultGroup): CSSResultOrNative[] {
    return super.finalizeStyles([sheetFor(this.features), styles ?? []]);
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
   * The standard row, from `ok cancel yes no apply close help no-default cancel-default`.
   * @attr buttons
   */
  declare buttons: string;
  /**
   * Fixes the order of the standard row. By default it is that of the user's platform.
   * @attr button-order
   */
  declare buttonOrder: ButtonOrder | null;
  /**
   * Names the standard buttons that destroy something. Empty means OK or Yes.
   * @attr destructive
   */
  declare destructive: string | boolean | null;
  /**
   * Lets a click on the backdrop act as the close box.
   * @attr light-dismiss
   */
  declare lightDismiss: boolean;
  /**
   * Lets Cancel, Esc and the close box work during a save, and abort its `signal`.
   * @attr interruptible
   */
  declare interruptible: boolean;
  /**
   * Leaves other libraries' popups and toasts behind the dialog, as a bare `<dialog>` does.
   * @attr no-guests
   */
  declare noGuests: boolean;
  /**
   * `center`, or a drawer at `start`, `end`, `top` or `bottom`.
   * @attr placement
   */
  declare placement: Placement;
  /**
   * The placement in a viewport up to 640 px wide. It may also be `full`.
   * @attr phone-placement
   */
  declare phonePlacement: Placement | 'full' | null;
  /**
   * Ends it with `ID_CANCEL` when the page's path or query changes.
   * @attr end-on-navigate
   */
  declare endOnNavigate: boolean;
  /**
   * Seconds after which it acts as on Esc. Any input in the dialog stops the count.
   * @attr timeout
   */
  declare timeout: number | string | null;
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
  /** @internal The id of `defaultItem`, if that has been set. */
  defaultId?: number;
  #affirmativeId?: number;
  #escapeId = ID_ANY;
  #runner?: Runner;
  #internals?: ElementInternals;

  constructor(options?: ModalOptions) {
    if (new.target.tag === WxModal.tag) ensureDefined(WxModal, WxModal.tag);
    ensureDefined(new.target, new.target.tag);
    super();
    assignDeclared(this, WxModal.elementProperties, { ...shared().defaults, ...options });
  }

  /**
   * The button that validates, transfers and ends. By default the row's OK, Yes or Close.
   * @attr affirmative-id
   */
  get affirmativeId(): number {
    if (this.#affirmativeId !== undefined) return this.#affirmativeId;
    const rows = [this, ...this.#buttonSizers.filter((sizer) => enclosingDialog(sizer) === this)];
    return affirmativeOfRow(rows.reduce((flags, row) => flags | rowFlagsOf(row), 0)) ?? ID_OK;
  }

  set affirmativeId(id: IdLike | null | undefined) {
    this.#affirmativeId = id == null ? undefined : toId(id, 'affirmativeId');
  }

  /**
   * The button that Esc presses. `ID_ANY` picks one, and `ID_NONE` turns Esc off.
   * @attr escape-id
   */
  get escapeId(): number {
    return this.#escapeId;
  }

  set escapeId(id: IdLike | null | undefined) {
    this.#escapeId = toId(id ?? ID_ANY, 'escapeId');
  }

  /** The button that Enter presses. Set it to a button or its id; `null` goes back to the usual one. */
  get defaultItem(): HTMLButtonElement | null {
    return (this.runner.buttons.defaultButton()?.element as HTMLButtonElement) ?? null;
  }

  set defaultItem(button: Element | IdLike | null) {
    const id = button instanceof Element ? button.getAttribute('data-wx-id') : button;
    if (button && id === null)
      throw badArgument('defaultItem', button, 'a button with data-wx-id, or an id');
    this.defaultId = id === null ? undefined : toId(id, 'defaultItem');
    this.runner.render();
    for (const { element, id: each, standard } of this.runner.buttons.all()) {
      if (!standard) element!.toggleAttribute('data-wx-default', each === this.defaultId);
    }
  }

  /** The messages on show, by field name. That of the `error` part is under `''`. */
  get errors(): Record<string, string> {
    const { failure } = this.runner.commands;
    return failure ? { '': failure } : {};
  }

  /** The dialog that this one is nested in. */
  get enclosingDialog(): WxModal | null {
    return (this.runner.mounting.enclosing as WxModal | undefined) ?? null;
  }

  /** Shows it modally, unless a hook answers. Resolves with the id that ends it. */
  showModal(options?: ShowModalOptions): Promise<number> {
    return this.prepare().life.showModal('modal', options?.signal);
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
    return this.runner.life.returnCode;
  }

  set returnCode(id: IdLike) {
    this.runner.life.returnCode = toId(id, 'returnCode');
  }

  /** Ends a modal run with `id`. Nothing can veto it. */
  endModal(id: IdLike): void {
    const { life } = this.runner;
    const result = toId(id);
    if (life.inModalRun) life.end(result, 'program');
  }

  /** Hides it. A modal run ends with `ID_CANCEL`. Returns whether anything changed. */
  hide(): boolean {
    const { life } = this.runner;
    const running = !!life.run;
    life.end(ID_CANCEL, 'program', life.inModalRun ? ID_CANCEL : life.returnCode);
    this.open &&= !!life.run;
    return running;
  }

  /** Acts as the close box; `force` allows no veto. Resolves with whether it has ended. */
  close(force = false): Promise<boolean> {
    return this.runner.commands.close('close', force);
  }

  [DISPOSE](): void {
    this.destroy();
  }

  /** Whether a modal run is under way. */
  isModal(): boolean {
    return this.runner.life.inModalRun && this.runner.life.is('initialising', 'modal');
  }

  /** Whether it is on screen. */
  isShown(): boolean {
    return !!this.#runner?.life.is('modeless', 'promoting', 'modal');
  }

  /** Whether it is waiting for a validator, a transfer or `waitUntil()`. */
  isBusy(): boolean {
    return this.runner.commands.busy;
  }

  /** Resolves once it is not busy, or has ended. */
  whenIdle(): Promise<void> {
    return this.runner.commands.whenIdle();
  }

  /** The affirmative button's handler: validates, transfers and ends. */
  onOK(): Outcome {
    return this.runner.commands.accept(this.affirmativeId);
  }

  /** Apply's handler: validates and transfers, and stays open. */
  onApply(): Outcome {
    return this.runner.commands.apply();
  }

  /** The escape button's handler: ends with `ID_CANCEL`. */
  onCancel(): Outcome {
    return this.runner.commands.decline(ID_CANCEL);
  }

  /** The handler of a button that no rule covers. The dialog is busy while its result is pending. */
  onButton(_id: number): Outcome {}

  /** Gets each key that no control has taken. Esc emulates the `escapeId` button. */
  onCharHook(event: KeyboardEvent): void {
    if (event.key === 'Escape') void this.runner.commands.escape();
  }

  /** Emulates the affirmative button. Returns false if that is missing, disabled or hidden. */
  doOK(): boolean {
    const { buttons, commands } = this.runner;
    const button = buttons.find(this.affirmativeId);
    const usable = !!button && isUsable(button);
    if (usable) void commands.press(button, 'button');
    return usable;
  }

  /** The button with this id, standard or your own. */
  findButton(id: IdLike): HTMLButtonElement | null {
    return (this.runner.buttons.find(toId(id))?.element as HTMLButtonElement) ?? null;
  }

  /** The same as `close()`, under the name that HTML has for it. */
  requestClose(): Promise<boolean> {
    return this.close();
  }

  /** Ends a run, destroys the dialogs that it owns, and removes the element for good. */
  destroy(): void {
    const { life } = this.runner;
    if (life.is('destroyed')) return;
    life.destroy();
    this.dispatchEvent(new WxDialogEvent('wx-destroy'));
    destroyOwned(this);
    this.remove();
  }

  /** A built-in string, as this dialog shows it. */
  label(key: string): string {
    const { features } = this.constructor as typeof WxModal;
    const english = MODAL_LABELS[key] ?? features.find(({ labels }) => labels?.[key])?.labels![key];
    return this.labels?.[key] ?? labelFor(this, key) ?? english ?? '';
  }

  /** What a subclass draws inside the frame, before the default slot. */
  protected renderContent(): unknown {
    return nothing;
  }

  /** What it draws in the button row. A subclass may put buttons with `data-wx-id` around the standard ones. */
  protected renderButtons(standard: unknown): unknown {
    return standard;
  }

  // What other dialogs ask of their owner. `<wx-dialog>` makes these settable and public.

  /** @internal */
  get [DIALOG_BRAND](): boolean {
    return true;
  }

  /** @internal */
  get position(): Point {
    const { offsetLeft: x, offsetTop: y } = this.runner.frame;
    return { x, y };
  }

  /** @internal */
  get size(): Size {
    const { offsetWidth: width, offsetHeight: height } = this.runner.frame;
    return { width, height };
  }

  /** @internal */
  isIconized(): boolean {
    return false;
  }

  /** @internal */
  iconize(): void {}

  /** @internal The platform allows one call, and both a subclass and the frame may need it. */
  override attachInternals(): ElementInternals {
    return (this.#internals ??= super.attachInternals());
  }

  /** @internal */
  override connectedCallback(): void {
    super.connectedCallback();
    heedCommands(this.getRootNode());
    if (this.open) this.#showSoon();
  }

  /** @internal A move to another document drops the style sheets, which belong to this one. */
  adoptedCallback(): void {
    const { elementStyles } = this.constructor as typeof WxModal;
    if (this.shadowRoot && this.ownerDocument === document)
      adoptStyles(this.shadowRoot, elementStyles);
  }

  /** @internal */
  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    if (FOR_THE_FRAME.includes(name)) this.requestUpdate();
    if (name === 'role' && !shared().simulated && (value === 'dialog' || value === 'alertdialog')) {
      this.frameRole = value;
      // Left here, it would make two dialogs.
      this.removeAttribute(name);
    }
    const badId = /^(affirmative|escape)-id$/.test(name) && parseId(value ?? 0) === undefined;
    if (badId) warnOnce(this, name, value, 'an integer or a name such as "ok"');
    if (name !== 'open') super.attributeChangedCallback(name, old, badId ? null : value);
    else if (value !== null) this.#showSoon();
    else if (this.#runner?.life.run) this.hide();
  }

  /** @internal */
  protected get runner(): Runner {
    const { features } = this.constructor as typeof WxModal;
    return (this.#runner ??= new Runner(this, features, () => this.performUpdate()));
  }

  /** @internal The runner, once the element is fit to be shown. */
  protected prepare(): Runner {
    requireFullDom();
    const { runner } = this;
    runner.mounting.endIfRemoved();
    // Applies properties that were set before the element was upgraded.
    if (!this.hasUpdated) runner.flush();
    return runner;
  }

  /** @internal What `open` does. */
  protected showByAttribute(): void {
    this.showModal().catch(reportError);
  }

  /** @internal */
  protected override render(): unknown {
    return this.#runner?.framed
      ? frameTemplate(this.#runner, this.renderContent(), (standard) =>
          this.renderButtons(standard),
        )
      : nothing;
  }

  /** @internal */
  protected override updated(changed: PropertyValues): void {
    // Reading these warns of a typo at once, not at the first showing.
    if (changed.has('buttons')) rowFlagsOf(this);
    if (changed.has('placement') || changed.has('phonePlacement')) dockOf(this);
    if (changed.has('timeout')) secondsOf(this);
    // They take their labels and order from here.
    if (this.#runner?.framed) for (const sizer of this.#buttonSizers) sizer.requestUpdate?.();
  }

  get #buttonSizers(): (RowOwner & Partial<ReactiveElement>)[] {
    return [...this.querySelectorAll<RowOwner>('*')].filter(isButtonSizer);
  }

  /** Waits until a framework has set the other properties, or the parser has read the content. */
  #showSoon(): void {
    if (this.#runner?.life.run) return;
    const show = (): unknown =>
      this.open && this.isConnected && !this.runner.life.run && this.showByAttribute();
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
export interface WxModal {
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

declare global {
  interface HTMLElementTagNameMap {
    'wx-modal': WxModal;
  }
}
