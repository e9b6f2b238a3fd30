import { isDialog } from '../compat/protocols.js';
import { shared } from '../compat/shared-state.js';
import { assignDeclared } from '../dom/attributes.js';
import { chainFrom } from '../dom/chain.js';
import { isObject } from '../dom/data-path.js';
import { ensureDefined } from '../dom/define.js';
import { badArgument } from '../dom/errors.js';
import type { ClassOf, ContextOf, ExtensionOf } from './context.js';
import { DialogElement } from './dialog-element.js';
import { addFields, declareMixedProperties, hasMixedProperty, mixIn, mixOut } from './mixins.js';
import { addExtensions, flatten, setupOf } from './setup.js';

/** A behaviour that a dialog can be given. `Members` are those that it needs of the element, beside the core's. */
export type Extension<Api = unknown, Members = unknown> = ExtensionOf<Api, DialogCore & Members>;
/** What an extension gets in `create`. */
export type Context<Members = unknown> = ContextOf<DialogCore & Members>;
/** The type of an extension's `members`. `Members` declares what the mixin adds. */
export type Mixin<Members> = (Base: ClassOf<DialogCore & Members>) => unknown;

type ExtensionList = readonly (Extension | ExtensionList)[];
/** A subclass may write a nested list, and a program may read a flat one. No stricter type allows both. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
type DeclaredExtensions = readonly any[];

/** Each attribute is an option too. */
export type CoreOptions = Partial<
  Pick<
    DialogCore,
    'caption' | 'name' | 'width' | 'noTitleBar' | 'noCloseBox' | 'interruptible' | 'labels'
  >
>;

const finalizedClasses = new Set<object>();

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
 * @cssprop --wx-dialog-top - Pins a modal dialog this far from the top, such as `15vh`, in place of centring it.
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
// eslint-disable-next-line @typescript-eslint/no-unsafe-declaration-merging -- only narrows a getter
export class DialogCore extends DialogElement {
  /** The tag under which `new` registers the class if it is not yet registered. */
  static tag = 'wx-dialog-core';
  /** Its behaviours, in order. Lists may nest. */
  static extensions: DeclaredExtensions = [];

  /** Adds extensions to this class and its subclasses. A dialog that is shown gets them at its next run. */
  static use(...list: ExtensionList): void {
    const extensions = flatten(list);
    this.finalize();
    addExtensions(this, extensions);
    for (const each of extensions) mixIn(this, each);
    // Lit works out a class's attributes when it finalizes the class, so it must do that again.
    for (const Class of finalizedClasses)
      if (chainFrom(Class, Object.getPrototypeOf).includes(this))
        Reflect.deleteProperty(Class, 'finalized');
    this.finalize();
  }

  /** Property values for every dialog that is made afterwards, stock ones too. */
  static get defaults(): CoreOptions {
    const state = shared();
    state.defaults ??= {};
    return state.defaults;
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
  protected static override finalize(): void {
    if (Object.hasOwn(this, 'finalized')) return;
    if (this !== DialogCore) {
      const Base: typeof DialogCore = Object.getPrototypeOf(this);
      Base.finalize();
      const inherited = setupOf(Base).extensions;
      const own = setupOf(this).extensions;
      for (const each of inherited) if (!own.includes(each)) mixOut(this, each);
      for (const each of own) if (!inherited.includes(each)) mixIn(this, each);
    }
    declareMixedProperties(this);
    finalizedClasses.add(this);
    super.finalize();
  }

  /** `options` may set any attribute of the core's or of its extensions'. */
  constructor(options?: CoreOptions & Record<string, unknown>) {
    // A subclass without a tag of its own must not take that of its base.
    const tagged = chainFrom(new.target, Object.getPrototypeOf).find((each) =>
      Object.hasOwn(each, 'tag'),
    )!;
    for (const each of [tagged, new.target]) ensureDefined(each, tagged.tag);
    new.target.finalize();
    super();
    addFields(this);
    const has = (name: string): boolean =>
      DialogCore.elementProperties.has(name) || hasMixedProperty(this, name);
    assignDeclared(this, { has }, { ...shared().defaults, ...options });
  }
}

// eslint-disable-next-line @typescript-eslint/no-unsafe-declaration-merging
export interface DialogCore {
  /** The dialog that this one is nested in. */
  get enclosingDialog(): DialogCore | null;
}
