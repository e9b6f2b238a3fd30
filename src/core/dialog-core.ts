import { assignDeclared } from '../dom/attributes.js';
import { chainFrom } from '../dom/chain.js';
import { isObject } from '../dom/objects.js';
import { ensureDefined } from '../dom/define.js';
import { badArgument } from '../dom/errors.js';
import type { ClassOf, ContextOf, ExtensionOf } from './context.js';
import { DialogElement } from './dialog-element.js';
import {
  addFields,
  declareMixedProperties,
  hasMixedProperty,
  mixIn,
  mixOut,
  mixOutDoubles,
} from './mixins.js';
import { isDialog } from './protocols.js';
import { addExtensions, flatten, setupOf } from './setup.js';
import { shared } from './shared-state.js';

/**
 * A behaviour that you can add to a dialog. `Members` are the members that it needs on the element,
 * beside those of the core.
 */
export type Extension<Api = unknown, Members = unknown> = ExtensionOf<Api, DialogCore & Members>;
/** What an extension's `create` receives. */
export type Context<Members = unknown> = ContextOf<DialogCore & Members>;
/** The type of an extension's `members`. `Members` declares what the mixin adds. */
export type Mixin<Members> = (Base: ClassOf<DialogCore & Members>) => unknown;

/** @shownAs (Extension | Extension[])[] */
type ExtensionList = readonly (Extension | ExtensionList)[];
/**
 * A subclass may write a nested list, and a program may read a flat one. No stricter type allows both.
 * @shownAs (Extension | Extension[])[]
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
type DeclaredExtensions = readonly any[];

/** The options of `new DialogCore()`. Each attribute is an option too. */
export type CoreOptions = Partial<
  Pick<
    DialogCore,
    'caption' | 'name' | 'width' | 'noTitleBar' | 'noCloseBox' | 'interruptible' | 'labels'
  >
>;

const finalizedClasses = new Set<typeof DialogCore>();

/**
 * The base class of every dialog. It has the life cycle, the hooks, the frame and the title bar.
 * A subclass gets everything else by listing its `extensions`.
 *
 * @slot - The dialog's content.
 * @slot caption - A title with markup, which is shown in place of the `caption` attribute's text.
 * @slot description - A text under the title. Screen readers read it as the dialog's description.
 * @slot header-actions - Controls of your own, which are shown beside the close box.
 *
 * @csspart dialog - The frame, which is the native `<dialog>`.
 * @csspart header - The box around the title bar and the description.
 * @csspart title-bar - The bar with the title.
 * @csspart caption - The title.
 * @csspart caption-text - The heading inside the title. It is cut off after two lines.
 * @csspart description - The box of the `description` slot.
 * @csspart header-actions - The box of the `header-actions` slot.
 * @csspart close-box - The button in the title bar that closes the dialog.
 * @csspart content - The box that holds the content and scrolls.
 * @csspart error - The message of a failed save.
 *
 * @cssprop --wx-dialog-background - The frame's background colour.
 * @cssprop --wx-dialog-color - The colour of text.
 * @cssprop --wx-dialog-border-color - The colour of the frame's and the buttons' borders.
 * @cssprop --wx-dialog-accent - The colour of the default button and of focus rings.
 * @cssprop --wx-dialog-accent-text - The colour of text on the accent colour.
 * @cssprop --wx-dialog-danger - The colour of error messages and destructive buttons.
 * @cssprop --wx-dialog-title-background - The title bar's background.
 * @cssprop --wx-dialog-title-color - The title bar's text colour.
 * @cssprop --wx-dialog-backdrop - The background behind a modal dialog.
 * @cssprop --wx-dialog-shadow - The frame's shadow.
 * @cssprop --wx-dialog-font - The dialog's font, written as for the `font` shorthand.
 * @cssprop [--wx-dialog-radius=12px] - The radius of the frame's corners. The buttons' corners follow it.
 * @cssprop [--wx-dialog-padding=20px] - The space around the content.
 * @cssprop --wx-dialog-width - A fixed width. Without it, text wraps at 36rem.
 * @cssprop --wx-dialog-width-default - The width of a centred modal dialog that has no other.
 * @cssprop [--wx-dialog-width-small=24rem] - The width with `width="small"`.
 * @cssprop [--wx-dialog-width-medium=32rem] - The width with `width="medium"`.
 * @cssprop [--wx-dialog-width-large=50rem] - The width with `width="large"`.
 * @cssprop [--wx-dialog-width-full=100vw] - The width with `width="full"`.
 * @cssprop --wx-dialog-top - The distance of a modal dialog from the top, such as `15vh`. Without it, the dialog is centred.
 * @cssprop [--wx-dialog-duration=0.16s] - The length of the opening and closing animations. `0s` turns them off.
 * @cssprop --wx-dialog-enter - The opening animation. Give the name of your `@keyframes`, a duration, or both.
 * @cssprop --wx-dialog-exit - The closing animation, written like the opening one.
 * @cssprop [--wx-dialog-easing=ease-out] - The timing function of both animations.
 *
 * @cssstate modal - The dialog is shown modally.
 * @cssstate active - The user is working in the dialog.
 * @cssstate busy - The dialog is waiting for a validator, a save or `waitUntil()`.
 *
 * @fires {WxDialogEvent} wx-init-dialog - Fires before the dialog is shown, and before `data` is copied into its fields.
 * @fires {WxDialogEvent} wx-show - Fires when the dialog has been shown.
 * @fires {WxCloseEvent} wx-close - Fires when the close box, the window menu, the backdrop or `close()` asks the dialog to close.
 * @fires {WxBeforeEndEvent} wx-before-end - Fires before the user ends the dialog. A listener can veto that, or make it wait.
 * @fires {WxBeforeEndEvent} wx-apply - Fires when Apply has transferred the data. A listener can veto that, or make it wait.
 * @fires {WxEndEvent} wx-end - Fires when the dialog has ended, and tells the id and the reason.
 * @fires {WxDialogEvent} wx-after-hide - Fires when the closing animation is over, unless the dialog has been shown again.
 * @fires {WxActivateEvent} wx-activate - Fires when the dialog has become the active one, or has stopped being it.
 * @fires {WxDialogEvent} wx-destroy - Fires when the dialog is being destroyed.
 */
// eslint-disable-next-line @typescript-eslint/no-unsafe-declaration-merging -- only narrows a getter
export class DialogCore extends DialogElement {
  /** The tag under which `new` registers the class, if the class is not registered yet. */
  static tag = 'wx-dialog-core';
  /** The extensions of this class, in order. The list may contain other lists. */
  static extensions: DeclaredExtensions = [];

  /**
   * Adds extensions to this class and its subclasses, unless they have them already. A dialog that is
   * open gets them the next time that it is shown.
   */
  static use(...list: ExtensionList): void {
    const had = setupOf(this).extensions;
    const extensions = flatten(list).filter((each) => !had.includes(each));
    this.finalize();
    addExtensions(this, extensions);
    for (const each of extensions) mixIn(this, each);
    for (const Class of finalizedClasses) {
      if (!chainFrom(Class, Object.getPrototypeOf).includes(this)) continue;
      mixOutDoubles(Class);
      // Lit works out a class's attributes when it finalizes the class, so it must do that again.
      Reflect.deleteProperty(Class, 'finalized');
    }
    this.finalize();
  }

  /** Property values for every dialog that is created from now on, including the stock dialogs. */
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
