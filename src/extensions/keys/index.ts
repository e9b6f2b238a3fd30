import { DialogCore, isInGuest, type Extension } from '../../core/index.js';
import { asDefaultAction, listen } from '../../dom/listen.js';
import { targetOf } from '../../dom/tree.js';
import { buttons } from '../buttons/index.js';
import { pressDefaultButton } from './enter.js';
import { routeEscape } from './escape.js';
import { WxCharHookEvent } from './events.js';

export { WxCharHookEvent } from './events.js';

/** @fires {WxCharHookEvent} wx-char-hook - A key that no control has taken. Cancelable. */
export abstract class KeyMembers extends DialogCore {
  /** Gets each key that no control has taken. Esc emulates the `escapeId` button. */
  onCharHook(event: KeyboardEvent): void {
    if (event.key === 'Escape') void this.extension(buttons).escape();
  }
}

/** Esc, Enter and the char hook. */
export const keys: Extension<void, KeyMembers> = {
  name: 'keys',
  requires: [buttons],
  members: KeyMembers,
  create(context) {
    const { element: dialog } = context;
    /** Whether the `keypress` to come is that of an Enter which nothing has taken so far. */
    let awaitsEnter = false;
    const onEscape = routeEscape(context, offerToCharHook);

    /** Tells whether the dialog may still act on the key. */
    function offerToCharHook(event: KeyboardEvent): boolean {
      const { run } = context;
      if (!dialog.dispatchEvent(new WxCharHookEvent(event)) || run?.aborted) return false;
      dialog.onCharHook(event);
      return true;
    }

    function afterControls(event: KeyboardEvent): void {
      if (!offerToCharHook(event) || event.key !== 'Enter' || event.defaultPrevented) return;
      // A field may still prevent the `keypress`, where there will be one.
      awaitsEnter = event.isTrusted && !(event.ctrlKey || event.metaKey || event.altKey);
      if (!awaitsEnter) pressDefaultButton(context, event);
    }

    context.on('unusedKey', (event) => {
      if (event.key === 'Escape') onEscape(event);
      else if (!isInGuest(targetOf(event)))
        asDefaultAction(event, context.run, () => afterControls(event), context.frame);
    });
    context.onRun((run) => {
      const keypress = (event: KeyboardEvent): unknown =>
        awaitsEnter && asDefaultAction(event, run, () => pressDefaultButton(context, event));
      listen(window, run, { keydown: () => (awaitsEnter = false) }, true);
      listen(context.frame, run, { keypress }, true);
    });
  },
};
