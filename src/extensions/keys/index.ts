import type { DialogCore, Extension, Mixin, Provider } from '../../core/index.js';
import { extensionNamed, isInGuest, openPopupOf } from '../../core/internal.js';
import { declareAttributes } from '../../dom/attributes.js';
import { expandedControlsOf } from '../../dom/expanded.js';
import { asDefaultAction, listen } from '../../dom/listen.js';
import { targetOf } from '../../dom/tree.js';
import { oneOf } from '../../dom/warn.js';
import { routeEscape } from '../../essentials/escape/index.js';
import type { Buttons } from '../buttons/index.js';
import { pressDefaultButton } from './enter.js';
import { WxCharHookEvent } from './events.js';

export { WxCharHookEvent } from './events.js';

const BUTTONS = extensionNamed<Provider<Buttons>>('buttons');

interface Keys {
  /** @internal Does what Esc does once no popup and no listener has taken it. */
  escape(): void;
}

/**
 * What the `keys` extension adds to a dialog.
 *
 * @fires {WxCharHookEvent} wx-char-hook - Fires for a key that no control has used. `preventDefault()` keeps the dialog from acting on it.
 */
export declare class KeyMembers extends DialogCore {
  /**
   * With `first`, `wx-char-hook` and `onCharHook()` get each key before the controls do, as in
   * wxWidgets.
   * @attr char-hook
   */
  charHook: 'first' | null;

  /**
   * Is called with each key that no control has used. On Esc, it presses the `escapeId` button, or
   * else closes the dialog.
   */
  onCharHook(event: KeyboardEvent): void;
}

const keyMembers: Mixin<KeyMembers> = (Base) =>
  class extends Base {
    static {
      declareAttributes(this, { charHook: null });
    }

    override onCharHook(event: KeyboardEvent): void {
      if (event.key === 'Escape') this.extension(keys).escape();
    }
  };

const isHookFirst = (dialog: KeyMembers): boolean =>
  !!oneOf(dialog, 'char-hook', dialog.charHook, ['first']);

/** Makes Esc and Enter work, and passes other keys to `wx-char-hook`. */
export const keys: Extension<Keys, KeyMembers> = {
  name: 'keys',
  members: keyMembers,
  observe: isHookFirst,
  create(context) {
    const { element: dialog } = context;
    /** Whether the `keypress` to come is that of an Enter which nothing has taken so far. */
    let awaitsEnter = false;
    /** The key that the listeners have had before the controls. */
    let heardFirst: KeyboardEvent | undefined;
    let lastEdited: Element | undefined;
    const onEscape = routeEscape(context, offerToCharHook);

    function escape(): void {
      const buttons = context.find(BUTTONS);
      if (buttons) void buttons.escape();
      else if (context.allowsClosing) void context.close('escape');
    }

    function enter(event: KeyboardEvent): void {
      const buttons = context.find(BUTTONS);
      if (buttons) pressDefaultButton(context, buttons, event, lastEdited);
    }

    /** Offers the key to the char hook, and returns whether the dialog may still act on it. */
    function offerToCharHook(event: KeyboardEvent): boolean {
      const { run } = context;
      if (event !== heardFirst && !dialog.dispatchEvent(new WxCharHookEvent(event))) return false;
      if (run?.aborted) return false;
      dialog.onCharHook(event);
      return true;
    }

    /**
     * Deals with a key before the controls get it, and returns whether the key has been used up.
     */
    function beforeControls(event: KeyboardEvent): boolean {
      const isEscape = event.key === 'Escape';
      // An open list still gets its Esc, which would otherwise cancel the dialog.
      const isForPopup =
        isEscape && (event.repeat || openPopupOf(dialog) || expandedControlsOf(dialog)[0]);
      const goesOn = isForPopup
        ? dialog.dispatchEvent(new WxCharHookEvent(event))
        : offerToCharHook(event);
      heardFirst = event;
      return !goesOn || event.defaultPrevented || (isEscape && !isForPopup);
    }

    function afterControls(event: KeyboardEvent): void {
      if (event !== heardFirst && !offerToCharHook(event)) return;
      if (event.key !== 'Enter' || event.defaultPrevented) return;
      // A field may still prevent the `keypress`, where there will be one.
      awaitsEnter = event.isTrusted && !(event.ctrlKey || event.metaKey || event.altKey);
      if (!awaitsEnter) enter(event);
    }

    context.onKey(
      (event) => isHookFirst(dialog) && !isInGuest(targetOf(event)) && beforeControls(event),
    );
    context.on('unusedKey', (event) => {
      if (event.key === 'Escape') onEscape(event);
      else if (!isInGuest(targetOf(event)))
        asDefaultAction(event, context.run, () => afterControls(event), context.frame);
    });
    context.onRun((run) => {
      const keydown = (): void => {
        awaitsEnter = false;
      };
      const keypress = (event: KeyboardEvent): void => {
        if (awaitsEnter) asDefaultAction(event, run, () => enter(event));
      };
      const input = (event: Event): void => {
        if (dialog.isShown()) lastEdited = targetOf(event);
      };
      lastEdited = undefined;
      listen(window, run, { keydown }, true);
      listen(context.frame, run, { keypress, input }, true);
    });
    return { escape };
  },
};
