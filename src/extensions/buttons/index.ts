import {
  html,
  type PropertyDeclaration,
  type PropertyDeclarations,
  type ReactiveElement,
} from 'lit';
import {
  contentOf,
  enclosingDialog,
  ID_ANY,
  ID_APPLY,
  ID_CANCEL,
  ID_OK,
  parseId,
  toId,
  DialogCore,
  type Extension,
  type IdLike,
  type Mixin,
  type Outcome,
} from '../../core/index.js';
import { isButtonSizer } from '../../core/internal.js';
import { declareAttributes } from '../../dom/attributes.js';
import { badArgument } from '../../dom/errors.js';
import { oncePerFrame } from '../../dom/listen.js';
import { copyMembers } from '../../dom/override.js';
import type { ButtonOrder } from '../../dom/platform.js';
import { slotted } from '../../dom/tree.js';
import { warnOnce } from '../../dom/warn.js';
import { fitRow } from '../../essentials/button-row/row-fit.js';
import type { ButtonName } from '../../essentials/button-row/row-look.js';
import { isWayOut } from './button-rules.js';
import { ID_HINT, isUsable } from './button.js';
import { createButtons, type Buttons } from './buttons.js';
import { affirmativeOfRow } from './row-rules.js';
import { buttonRowTemplate, rowFlagsOf, type RowOwner } from './row-template.js';
import { buttonStyles } from './styles.js';

export { isSearch, isSubmitter, isUsable, type Button } from './button.js';
export { accepts, commandOf, isWayOut, type SpecialIds } from './button-rules.js';
export type { Buttons } from './buttons.js';
export { WxButtonEvent } from './events.js';
export { BUTTON_ORDERS } from '../../essentials/button-row/row-look.js';
export { affirmativeOfRow, formatRow, namesAsDestructive } from './row-rules.js';
export { buttonRowTemplate, type RowOwner } from './row-template.js';
export { rowButtonRules } from '../../essentials/button-row/row-styles.js';
export { buttonStyles } from './styles.js';

export interface ButtonOptions extends Partial<
  Pick<ButtonMembers, 'buttons' | 'buttonOrder' | 'destructive' | `${ButtonName}Label`>
> {
  /** The id of the button that validates the fields, transfers the data and ends the dialog. */
  affirmativeId?: IdLike;
  /** The id of the button that Esc presses. `ID_NONE` turns Esc off. */
  escapeId?: IdLike;
}

const affirmativeIds = new WeakMap<Element, number | undefined>();
const escapeIds = new WeakMap<Element, number>();
const ID_ATTRIBUTES = ['affirmative-id', 'escape-id'];

/** A bad id counts as none. */
const idProperty = (attribute: string): PropertyDeclaration => ({
  attribute,
  noAccessor: true,
  converter: (text) => parseId(text) ?? null,
});

const sizersIn = (dialog: Element): (RowOwner & Partial<ReactiveElement>)[] =>
  [...dialog.querySelectorAll<RowOwner>('*')].filter(isButtonSizer);

/**
 * What the `buttons` extension adds to a dialog.
 *
 * @slot buttons - Buttons of your own, which are shown before the standard ones.
 * @csspart button-row - The row of buttons.
 * @csspart button - Each standard button. It is also `button-ok`, `button-cancel` and so on.
 * @csspart default-button - The standard button that Enter presses.
 * @csspart destructive-button - A standard button that destroys something.
 * @csspart primary-button - The standard button that is filled. It is the destructive one, or else the default one.
 * @fires {WxButtonEvent} wx-button - Fires when a button is pressed. `preventDefault()` skips what the button would do.
 */
export class ButtonMembers extends DialogCore {
  /**
   * The standard buttons to show, separated by spaces. Choose from `ok`, `cancel`, `yes`, `no`,
   * `apply`, `close` and `help`. Add `no-default` or `cancel-default` to change the button that
   * Enter presses.
   * @attr buttons
   */
  declare buttons: string;
  /**
   * The order of the standard buttons. Without it, they are in the order of the user's platform.
   * @attr button-order
   */
  declare buttonOrder: ButtonOrder | null;
  /**
   * The buttons that destroy something. Without a value, it means OK or Yes. They are red, never have
   * the first focus, and are never pressed by Esc, the close box or a timeout.
   * @attr destructive
   */
  declare destructive: string | boolean | null;
  /**
   * The text of the standard OK button.
   * @attr ok-label
   */
  declare okLabel: string | null;
  /**
   * The text of the standard Cancel button.
   * @attr cancel-label
   */
  declare cancelLabel: string | null;
  /**
   * The text of the standard Yes button.
   * @attr yes-label
   */
  declare yesLabel: string | null;
  /**
   * The text of the standard No button.
   * @attr no-label
   */
  declare noLabel: string | null;
  /**
   * The text of the standard Apply button.
   * @attr apply-label
   */
  declare applyLabel: string | null;
  /**
   * The text of the standard Close button.
   * @attr close-label
   */
  declare closeLabel: string | null;
  /**
   * The text of the standard Help button.
   * @attr help-label
   */
  declare helpLabel: string | null;
  /** @internal The id of `defaultItem`, if that has been set. */
  declare defaultId?: number;

  /**
   * The id of the button that validates the fields, transfers the data and ends the dialog. It
   * follows the row's OK, Yes or Close unless you set it.
   * @attr affirmative-id
   * @default ID_OK
   */
  get affirmativeId(): number {
    return (
      affirmativeIds.get(this) ??
      affirmativeOfRow(
        sizersIn(this)
          .filter((sizer) => enclosingDialog(sizer) === this)
          .reduce((flags, sizer) => flags | rowFlagsOf(sizer), rowFlagsOf(this)),
      ) ??
      ID_OK
    );
  }

  set affirmativeId(id: IdLike | null | undefined) {
    affirmativeIds.set(this, id == null ? undefined : toId(id, 'affirmativeId'));
    this.requestUpdate();
  }

  /**
   * The id of the button that Esc presses. `ID_ANY` lets the dialog pick one, and `ID_NONE` turns
   * Esc off.
   * @attr escape-id
   * @default ID_ANY
   */
  get escapeId(): number {
    return escapeIds.get(this) ?? ID_ANY;
  }

  set escapeId(id: IdLike | null | undefined) {
    escapeIds.set(this, toId(id ?? ID_ANY, 'escapeId'));
    this.requestUpdate();
  }

  /**
   * The button that Enter presses. Set it to a button or its id, or to `null` for the usual button.
   */
  get defaultItem(): HTMLButtonElement | null {
    return (this.extension(buttons).defaultButton()?.element as HTMLButtonElement) ?? null;
  }

  set defaultItem(button: Element | IdLike | null) {
    const id = button instanceof Element ? button.getAttribute('data-wx-id') : button;
    if (button && id === null)
      throw badArgument('defaultItem', button, 'a button with data-wx-id, or an id');
    this.defaultId = id === null ? undefined : toId(id, 'defaultItem');
    this.requestUpdate();
    this.performUpdate();
    for (const { element, id: each, standard } of this.extension(buttons).all()) {
      if (!standard) element!.toggleAttribute('data-wx-default', each === this.defaultId);
    }
  }

  /**
   * Handles the affirmative button. It validates the fields, transfers the data and ends the
   * dialog.
   */
  onOK(): Outcome {
    return this.extension(buttons).attempt(this.affirmativeId, 'accept');
  }

  /** Handles Apply. It validates the fields and transfers the data, and the dialog stays open. */
  onApply(): Outcome {
    return this.extension(buttons).attempt(ID_APPLY, 'apply');
  }

  /** Handles the button that Esc presses. It ends the dialog with `ID_CANCEL`. */
  onCancel(): Outcome {
    return this.extension(buttons).attempt(ID_CANCEL, 'decline');
  }

  /**
   * Handles a button that no built-in rule covers. If it returns a promise, the dialog is busy
   * meanwhile.
   */
  onButton(_id: number): Outcome {}

  /**
   * Presses the affirmative button. Returns false if that button is missing, disabled or hidden.
   */
  doOK(): boolean {
    const { find, press } = this.extension(buttons);
    const button = find(this.affirmativeId);
    const usable = !!button && isUsable(button);
    if (usable) void press(button);
    return usable;
  }

  /** @internal Whether the element is a button that destroys something. */
  isDestructiveButton(element: HTMLElement): boolean {
    return this.extension(buttons).isDestructive(element);
  }

  /** Returns the button with this id, whether it is a standard button or your own. */
  findButton(id: IdLike): HTMLButtonElement | null {
    return (this.extension(buttons).find(toId(id))?.element as HTMLButtonElement) ?? null;
  }

  /**
   * Returns what the button row shows. A subclass can put buttons with `data-wx-id` around the
   * standard ones.
   */
  protected renderButtons(standard: unknown): unknown {
    return standard;
  }
}

const buttonMembers: Mixin<ButtonMembers> = (Base) =>
  class extends Base {
    static override properties: PropertyDeclarations = {
      affirmativeId: idProperty('affirmative-id'),
      escapeId: idProperty('escape-id'),
    };

    static {
      copyMembers(ButtonMembers, this);
      declareAttributes(this, {
        buttons: '',
        buttonOrder: null,
        destructive: null,
        okLabel: null,
        cancelLabel: null,
        yesLabel: null,
        noLabel: null,
        applyLabel: null,
        closeLabel: null,
        helpLabel: null,
      });
    }
  };

/**
 * Adds the row of standard buttons, and makes them and your buttons with `data-wx-id` act as in
 * wxWidgets.
 */
export const buttons: Extension<Buttons, ButtonMembers> = {
  name: 'buttons',
  members: buttonMembers,
  styles: buttonStyles,
  labels: {
    ok: 'OK',
    cancel: 'Cancel',
    yes: 'Yes',
    no: 'No',
    apply: 'Apply',
    close: 'Close',
    help: 'Help',
  },
  // A typo is warned of at once, and not only when the dialog is first shown.
  observe(dialog) {
    rowFlagsOf(dialog);
    for (const name of ID_ATTRIBUTES) {
      const value = dialog.getAttribute(name);
      if (parseId(value ?? 0) === undefined) warnOnce(dialog, name, value, ID_HINT);
    }
  },
  create(context) {
    const { element: dialog } = context;
    const isDisabledNow = (id: number): boolean =>
      dialog.isBusy() && !(context.canInterrupt && isWayOut({ id }, dialog));
    context.addView('below-content', () => {
      const row = buttonRowTemplate(
        dialog,
        dialog.buttonOrder,
        (key) => dialog.label(key),
        isDisabledNow,
      );
      return html`<div
        part="button-row"
        class="row"
        ?hidden=${!dialog.buttons && !slotted(dialog, 'buttons')}
      >
        <slot name="buttons"></slot>${dialog['renderButtons'](row)}
      </div>`;
    });
    function fitRows(): void {
      for (const root of [context.frame, ...sizersIn(dialog).map(({ shadowRoot }) => shadowRoot)]) {
        const row = root?.querySelector<HTMLElement>('[part=button-row]');
        if (row) fitRow(row);
      }
    }
    // Fitting a row changes the frame's size, which must not happen inside a `ResizeObserver`
    // callback.
    const fitRowsSoon = oncePerFrame(() => {
      if (dialog.isShown()) fitRows();
    });
    context.on('shown', fitRows);
    context.on('resize', fitRowsSoon);
    context.on('update', () => {
      if (dialog.isShown()) fitRowsSoon();
      const sizers = sizersIn(dialog);
      // The sizers take their labels and order from the dialog.
      for (const sizer of sizers) sizer.requestUpdate?.();
      contentOf(context.frame).classList.toggle('has-sizer', sizers.length > 0);
    });
    return createButtons(context);
  },
};
