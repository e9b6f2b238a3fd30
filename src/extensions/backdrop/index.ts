import {
  isInForeignDialog,
  openPopupOf,
  windowOf,
  type Context,
  type DialogCore,
  type Extension,
  type Mixin,
} from '../../core/index.js';
import { declareAttributes } from '../../dom/attributes.js';
import { listen } from '../../dom/listen.js';
import { targetOf } from '../../dom/tree.js';

export declare class BackdropMembers extends DialogCore {
  /**
   * Lets a click on the backdrop act as the close box.
   * @attr light-dismiss
   */
  lightDismiss: boolean;
}

const backdropMembers: Mixin<BackdropMembers> = (Base) =>
  class extends Base {
    static {
      declareAttributes(this, { lightDismiss: false });
    }
  };

function isOnBackdrop({ frame, layer }: Context, event: MouseEvent): boolean {
  const target = targetOf(event);
  if (target !== frame) return target === layer;
  const { left, right, top, bottom } = frame.getBoundingClientRect();
  const { clientX, clientY } = event;
  return clientX < left || clientX > right || clientY < top || clientY > bottom;
}

/** What a press outside a modal frame does. */
export const backdrop: Extension<void, BackdropMembers> = {
  name: 'backdrop',
  members: backdropMembers,
  create(context) {
    context.onRun((run) => {
      const { frame, element: dialog } = context;
      /** A text selection that is dragged out over the backdrop is no click on it, and an open popup takes the click. */
      let isOurs = false;
      const pointerdown = (event: PointerEvent): unknown =>
        (isOurs = isOnBackdrop(context, event) && !openPopupOf(dialog));
      // On the window, to look before any library has closed its popup.
      listen(window, run, { pointerdown }, true);
      // To another library's dialog underneath, a press in this one is a press outside.
      if (isInForeignDialog())
        listen(document.documentElement, run, {
          pointerdown: (event) =>
            windowOf(event) === frame && !openPopupOf(dialog) && event.stopPropagation(),
        });
      listen(context.layer, run, {
        // Focus stays in the field. Some popups close only when it leaves.
        mousedown: (event) => isOurs && event.preventDefault(),
        click: (event) =>
          isOurs &&
          dialog.lightDismiss &&
          isOnBackdrop(context, event) &&
          context.close('backdrop'),
      });
    });
  },
};
