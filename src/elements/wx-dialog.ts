import { nothing, type CSSResultGroup, type PropertyDeclarations, type PropertyValues } from 'lit';
import type { Outcome } from '../controllers/commands.js';
import { affirmativeOfRow, formatRow } from '../core/button-row.js';
import type { Data } from '../core/data-path.js';
import { DISPOSE } from '../core/disposable.js';
import { checkFlags } from '../core/errors.js';
import { DEFAULT_DIALOG_STYLE } from '../core/flags.js';
import type { Point, Size } from '../core/geometry.js';
import { ID_ANY, ID_CANCEL } from '../core/ids.js';
import type { Mode } from '../core/life-cycle.js';
import { toId, type IdLike } from '../core/parse-id.js';
import type { Validator, ValidatorFunction } from '../core/validator.js';
import { adoptSheet } from '../dom/adopt-sheet.js';
import { isUsable } from '../dom/buttons.js';
import { adoptEarlyProperties, ensureDefined } from '../dom/define.js';
import { WxDialogEvent } from '../dom/events.js';
import { labelFor } from '../dom/labels.js';
import { DIALOG_BRAND, isDialog } from '../dom/tree.js';
import { rowFlagsOf } from './button-row.js';

import { DialogControllers } from './dialog-controllers.js';
import { dialogStyles, flatControls } from './dialog-styles.js';
import { dialogTemplate } from './dialog-template.js';
import { DialogWindow } from './dialog-window.js';
import { WxButtonSizer } from './wx-button-sizer.js';

/** Lit does not manage these: it would read each on the first update, and so wake the controllers. */
const PLAIN_ACCESSORS = [
  'data',
  'windowStyle',
  'extraStyle',
  'position',
  'size',
  'minSize',
  'maxSize',
  'parent',
];

export interface DialogOptions {
  parent?: Element | string | null;
  /** wx's window id, kept as `windowId`. */
  id?: IdLike;
  title?: string;
  position?: Point;
  size?: Size;
  /** By default `DEFAULT_DIALOG_STYLE`. */
  style?: number;
  name?: string;
}

export interface ShowModalOptions {
  /** Aborting it ends the run with `ID_CANCEL`. */
  signal?: AbortSignal;
}

/**
 * A dialog window with wxWidgets' model, on a native `<dialog>`.
 *
 * @tag wx-dialog
 *
 * @slot - The content.
 * @slot caption - A title with markup, in place of the attribute's text.
 * @slot icon - The title bar's icon, in place of the attribute's image.
 * @slot toolbar - A bar between the title and the content.
 * @slot buttons - Buttons of your own, before the standard row.
 *
 * @csspart dialog - The frame: the native `<dialog>`.
 * @csspart title-bar - The bar by which it is moved.
 * @csspart icon - The box of the icon.
 * @csspart caption - The title.
 * @csspart system-menu - The button around the icon, which opens the system menu.
 * @csspart menu - The open system menu.
 * @csspart menu-item - Each item of that menu.
 * @csspart help-box - The `?` button.
 * @csspart help-tip - The tip with a control's help text.
 * @csspart ok-box - The title bar's OK button.
 * @csspart minimize-box - The button that iconizes and restores.
 * @csspart maximize-box - The button that maximizes and restores.
 * @csspart close-box - The button that closes.
 * @csspart toolbar - The box of the `toolbar` slot.
 * @csspart content - The scrolling box of the content.
 * @csspart error - The message of a failed save.
 * @csspart button-row - The row of buttons.
 * @csspart button - Each standard button. It is also `button-ok`, `button-cancel` and so on.
 * @csspart resize-handle - Each of the eight edges.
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
 * @cssstate iconized - In the tray.
 * @cssstate maximized - Filling the viewport.
 * @cssstate attention - After `requestUserAttention()`.
 *
 * @fires {WxDialogEvent} wx-init-dialog - Before it is shown and `data` is copied in.
 * @fires {WxDialogEvent} wx-show - After it is shown.
 * @fires {WxButtonEvent} wx-button - A button is pressed or emulated. Cancelable.
 * @fires {WxCloseEvent} wx-close - The close box, the system menu, the backdrop or `close()`.
 * @fires {WxBeforeEndEvent} wx-before-end - The user is ending it. Can be vetoed or made to wait.
 * @fires {WxBeforeEndEvent} wx-apply - Apply has transferred the data. Can be vetoed or made to wait.
 * @fires {WxEndEvent} wx-end - Once for each run, with the id and the reason.
 * @fires {WxCharHookEvent} wx-char-hook - A key that no control has taken. Cancelable.
 * @fires {WxHelpEvent} wx-help - Context help is asked for a control. Cancelable.
 * @fires {WxMoveEvent} wx-move - It has been moved.
 * @fires {WxSizeEvent} wx-size - It has been resized.
 * @fires {WxIconizeEvent} wx-iconize - It has gone into the tray or come out.
 * @fires {WxMaximizeEvent} wx-maximize - It has been maximized or restored.
 * @fires {WxActivateEvent} wx-activate - It has become, or ceased to be, the active dialog.
 * @fires {WxDialogEvent} wx-destroy - It is being destroyed.
 * @fires {WxDialogEvent} wx-sys-colour-changed - The colour scheme or forced colours have changed.
 */
export class WxDialog extends DialogWindow {
  /** The tag under which `new` registers the class if it is not yet registered. */
  static tag = 'wx-dialog';
  /** @internal */
  static override styles: CSSResultGroup = dialogStyles;
  /** @internal */
  static override properties: PropertyDeclarations = {
    open: { type: Boolean, noAccessor: true },
  };

  /** @internal The dialogs of every copy of the library count as `WxDialog`. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return this === WxDialog ? isDialog(value) : super[Symbol.hasInstance](value);
  }

  /** What sort of dialog it is, for hooks. Unlike a class name, it survives minifying. */
  readonly kind: string = 'dialog';
  /** `alertdialog` makes screen readers read the content out on opening. */
  frameRole: 'dialog' | 'alertdialog' = 'dialog';
  /** wx's window id. */
  windowId: number = ID_ANY;
  #controllers?: DialogControllers;

  constructor(options?: DialogOptions) {
    if (new.target !== WxDialog) ensureDefined(WxDialog, WxDialog.tag);
    ensureDefined(new.target, new.target.tag);
    super();
    if (options) this.#create(options);
  }

  /** @internal */
  get [DIALOG_BRAND](): boolean {
    return true;
  }

  /** @internal */
  protected get controllers(): DialogControllers {
    return (this.#controllers ??= new DialogControllers(this, () => this.performUpdate()));
  }

  /**
   * Whether it is shown. Setting it shows or hides it, modally with `modal`.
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
    return this.controllers.life.returnCode;
  }

  set returnCode(id: IdLike) {
    this.controllers.life.returnCode = toId(id, 'returnCode');
  }

  /** The caller's object, which the named controls show and an accepted dialog fills. */
  get data(): Data {
    return this.controllers.data.object;
  }

  set data(data: Data | null | undefined) {
    this.controllers.data.object = data;
  }

  /** The names of its fields. */
  get fieldNames(): string[] {
    return this.controllers.data.named.map(({ name }) => name);
  }

  /** The messages on show, by field name. That of the `error` part is under `''`. */
  get errors(): Record<string, string> {
    return this.controllers.validation.errors;
  }

  /** The second step of two-step construction. */
  create(options: DialogOptions = {}): this {
    this.#create(options);
    return this;
  }

  /** Shows it modally, unless a hook answers. Resolves with the id that ends it. */
  showModal(options?: ShowModalOptions): Promise<number> {
    return this.#showModal('modal', options);
  }

  /** Like `showModal()`, but blocks its owner alone. */
  showWindowModal(options?: ShowModalOptions): Promise<number> {
    return this.#showModal(this.owner ? 'window-modal' : 'modal', options);
  }

  /** Ends a modal run with `id`. Nothing can veto it. */
  endModal(id: IdLike): void {
    const { life } = this.controllers;
    const result = toId(id);
    if (life.inModalRun) life.end(result, 'program');
  }

  /** Shows it, modally with `modal`, or raises it. Returns whether anything changed. */
  show(show = true): boolean {
    if (!show) return this.hide();
    const { life, stacking } = this.#prepare();
    if (life.run) {
      stacking.raise();
      stacking.resumeFocus();
      return false;
    }
    if (this.modal) this.showModal().catch(reportError);
    else life.showModeless(true);
    return true;
  }

  /** Shows it modeless and leaves focus where it is. */
  showWithoutActivating(): boolean {
    const { life } = this.#prepare();
    if (life.run) return false;
    life.showModeless(false);
    return true;
  }

  /** Hides it. A modal run ends with `ID_CANCEL`. Returns whether anything changed. */
  hide(): boolean {
    const { life } = this.controllers;
    const running = !!life.run;
    life.end(ID_CANCEL, 'program', life.inModalRun ? ID_CANCEL : life.returnCode);
    this.open &&= !!life.run;
    return running;
  }

  /** Acts as the close box; `force` allows no veto. Resolves with whether it has ended. */
  close(force = false): Promise<boolean> {
    return this.controllers.commands.close('close', force);
  }

  /** Ends a run, destroys the dialogs that it owns, and removes the element for good. */
  destroy(): void {
    const { life, ownership } = this.controllers;
    if (life.is('destroyed')) return;
    life.destroy();
    this.dispatchEvent(new WxDialogEvent('wx-destroy'));
    ownership.destroyOwned();
    this.remove();
  }

  [DISPOSE](): void {
    this.destroy();
  }

  /** Whether a modal run is under way. */
  isModal(): boolean {
    return this.controllers.life.inModalRun && this.controllers.life.is('initialising', 'modal');
  }

  /** Whether it is on screen. */
  isShown(): boolean {
    return !!this.#controllers?.life.is('modeless', 'promoting', 'modal');
  }

  /** Whether it is waiting for a validator, a transfer or `waitUntil()`. */
  isBusy(): boolean {
    return this.controllers.commands.busy;
  }

  /** Resolves once it is not busy, or has ended. */
  whenIdle(): Promise<void> {
    return this.controllers.commands.whenIdle();
  }

  /** The affirmative button's handler: validates, transfers and ends. */
  onOK(): Outcome {
    return this.controllers.commands.accept(this.affirmativeId);
  }

  /** Apply's handler: validates and transfers, and stays open. */
  onApply(): Outcome {
    return this.controllers.commands.apply();
  }

  /** The escape button's handler: ends with `ID_CANCEL`. */
  onCancel(): Outcome {
    return this.controllers.commands.decline(ID_CANCEL);
  }

  /** Gets each key that no control has taken. Esc emulates the `escapeId` button. */
  onCharHook(event: KeyboardEvent): void {
    if (event.key === 'Escape') void this.controllers.commands.escape();
  }

  /** Called when the colour scheme or forced colours change while it is shown. */
  onSysColourChanged(): void {}

  /** Emulates the affirmative button. Returns false if that is missing, disabled or hidden. */
  doOK(): boolean {
    const { buttons, commands } = this.controllers;
    const button = buttons.find(this.affirmativeId);
    const usable = !!button && isUsable(button);
    if (usable) void commands.press(button, 'button');
    return usable;
  }

  /** The button with this id, standard or your own. */
  findButton(id: IdLike): HTMLButtonElement | null {
    return (this.controllers.buttons.find(toId(id))?.element as HTMLButtonElement) ?? null;
  }

  /** Checks HTML's constraints and then the validators, and shows their messages. */
  validate(): Outcome {
    return this.controllers.validation.validate();
  }

  /** Copies `data` into the named controls. */
  transferDataToWindow(): Outcome {
    this.controllers.data.toWindow();
    return true;
  }

  /** Copies the named controls into `data`, all or nothing. */
  transferDataFromWindow(): Outcome {
    this.controllers.data.fromWindow();
    return true;
  }

  /** Puts values into fields by name, as the user would, and leaves `data` alone. */
  fill(values: Data): void {
    this.controllers.data.fill(values);
  }

  /** Whether the controls differ from `data`. */
  isDirty(): boolean {
    return this.controllers.data.isDirty();
  }

  /** Sets a field's validator; `null` removes it. */
  setValidator(control: string | Element, validator: Validator | ValidatorFunction | null): void {
    this.controllers.validation.setValidator(control, validator);
  }

  /** Shows messages at their fields. During a save, this keeps the dialog open. */
  setErrors(errors: Record<string, string | string[] | null | undefined>): void {
    this.controllers.validation.setErrors(errors);
  }

  /** A built-in string, as this dialog shows it. */
  label(key: string): string {
    return this.labels?.[key] ?? labelFor(this, key);
  }

  /** A standard row for `flags` such as `OK | CANCEL`. It sets the affirmative id. */
  createButtonSizer(flags: number): WxButtonSizer {
    const sizer = new WxButtonSizer();
    sizer.buttons = formatRow(checkFlags('flags', flags));
    this.affirmativeId = affirmativeOfRow(flags) ?? this.affirmativeId;
    return sizer;
  }

  /** The same as `createButtonSizer()`. */
  createStdDialogButtonSizer(flags: number): WxButtonSizer {
    return this.createButtonSizer(flags);
  }

  /** A standard row under a line. */
  createSeparatedButtonSizer(flags: number): WxButtonSizer {
    return Object.assign(this.createButtonSizer(flags), { separated: true });
  }

  /** A paragraph that wraps `text` and keeps its line breaks. */
  createTextSizer(text: string): HTMLElement {
    const paragraph = document.createElement('p');
    paragraph.style.cssText = 'white-space:pre-wrap;overflow-wrap:anywhere';
    paragraph.textContent = text;
    return paragraph;
  }

  /** @internal */
  override connectedCallback(): void {
    super.connectedCallback();
    if (this.open) this.#showSoon();
  }

  /** @internal */
  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    if (name !== 'open') super.attributeChangedCallback(name, old, value);
    else if (value !== null) this.#showSoon();
    else if (this.#controllers?.life.run) this.hide();
  }

  /** What a subclass draws inside the frame, before the default slot. */
  protected renderContent(): unknown {
    return nothing;
  }

  /** @internal */
  protected override performUpdate(): void {
    if (!this.hasUpdated) adoptEarlyProperties(this, PLAIN_ACCESSORS);
    super.performUpdate();
  }

  /** @internal */
  protected override render(): unknown {
    return this.#controllers?.framed
      ? dialogTemplate(this.#controllers, this.renderContent())
      : nothing;
  }

  /** @internal */
  protected override updated(changed: PropertyValues): void {
    // Reading the row warns of a typo at once, not at the first showing.
    if (changed.has('buttons')) rowFlagsOf(this);
    if (!this.#controllers?.framed) return;
    if (this.no3d) adoptSheet(this, flatControls.styleSheet!);
    // They take their labels and order from here.
    for (const sizer of this.querySelectorAll('wx-button-sizer')) sizer.requestUpdate?.();
  }

  /** Private, because a subclass's `create()` must not run before its fields exist. */
  #create({ parent, id, title, position, size, style, name }: DialogOptions): void {
    if (parent !== undefined) this.controllers.ownership.setParent(parent);
    this.windowId = toId(id ?? this.windowId);
    this.caption = title ?? this.caption ?? '';
    this.windowStyle = style ?? DEFAULT_DIALOG_STYLE;
    this.name = name ?? this.name;
    if (position) this.position = position;
    if (size) this.size = size;
  }

  #prepare(): DialogControllers {
    const { controllers } = this;
    controllers.placement.endIfRemoved();
    // Applies properties that were set before the element was upgraded.
    if (!this.hasUpdated) controllers.flush();
    return controllers;
  }

  #showModal(mode: Mode, options?: ShowModalOptions): Promise<number> {
    return this.#prepare().life.showModal(mode, options?.signal);
  }

  /** Waits until a framework has set the other properties, or the parser has read the content. */
  #showSoon(): void {
    if (this.#controllers?.life.run) return;
    const show = (): unknown =>
      this.open && this.isConnected && !this.controllers.life.run && this.show();
    if (document.readyState === 'loading')
      document.addEventListener('DOMContentLoaded', show, { once: true });
    else queueMicrotask(show);
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'wx-dialog': WxDialog;
  }
}
