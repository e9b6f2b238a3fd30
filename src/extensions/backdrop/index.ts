import { windowOf, type Context, type DialogCore, type Extension } from '../../core/index.js';
import { isInForeignDialog, openPopupOf } from '../../core/internal.js';
import { withAttributes } from '../../dom/attributes.js';
import { expandedControlsOf, hasAnyCollapsed } from '../../dom/expanded.js';
import { afterListeners, listen } from '../../dom/listen.js';
import { isDrag } from '../../dom/touch.js';
import { targetOf } from '../../dom/tree.js';

/** What the `backdrop` extension adds to a dialog. */
export declare class BackdropMembers extends DialogCore {
  /**
   * Makes a click on the backdrop do what the close box does.
   * @attr light-dismiss
   */
  lightDismiss: boolean;
}

function isOnBackdrop({ frame, layer }: Context, event: MouseEvent): boolean {
  const target = targetOf(event);
  if (target !== frame) return target === layer;
  const { left, right, top, bottom } = frame.getBoundingClientRect();
  const { clientX, clientY } = event;
  return clientX < left || clientX > right || clientY < top || clientY > bottom;
}

/** A press that has begun on the backdrop, and that no popup has a claim to. */
interface Press {
  readonly down: PointerEvent;
  /**
   * The controls whose lists were open among the content. If the press closes such a list, it does
   * not close the dialog too.
   */
  readonly expanded: Element[];
}

function listenToBackdrop(context: Context<BackdropMembers>, run: AbortSignal): void {
  const { element: dialog } = context;
  let press: Press | undefined;
  /**
   * The popup that has been offered a click already. If it is still open, it cannot close, and must
   * not keep the dialog open for good.
   */
  let offeredTo: Element | undefined;

  function pointerdown(event: PointerEvent): void {
    // A text selection that is dragged out over the backdrop is no click on it.
    const isOutside = isOnBackdrop(context, event);
    const popup = isOutside ? openPopupOf(dialog) : undefined;
    const isOurs = isOutside && (!popup || popup === offeredTo);
    press = isOurs ? { down: event, expanded: expandedControlsOf(dialog) } : undefined;
    offeredTo = popup;
  }

  function mousedown(event: MouseEvent): void {
    // Focus stays in the field, unless its list may be one that closes only when focus leaves.
    if (press && !press.expanded.length) event.preventDefault();
  }

  function click(event: MouseEvent): void {
    const ended = press;
    press = undefined;
    if (!ended || !isOnBackdrop(context, event)) return;
    // The user may have aimed at a drawer's edge, in order to resize it.
    if (isDrag({ x: event.clientX - ended.down.clientX, y: event.clientY - ended.down.clientY }))
      return;
    // The first half of a double click has had its effect, which may be what has put the backdrop here.
    const dismisses = dialog.lightDismiss && event.detail < 2;
    if (!ended.expanded.length) {
      if (dismisses) void context.close('backdrop');
      return;
    }
    afterListeners(event, run, () => {
      if (hasAnyCollapsed(ended.expanded)) return;
      context.stackEntry.resumeFocus();
      if (dismisses) void context.close('backdrop');
    });
  }

  function keydown(): void {
    offeredTo = undefined;
  }

  // The listeners are on the window, so that they run before any library has closed its popup.
  listen(window, run, { pointerdown, keydown }, true);
  listen(context.layer, run, { mousedown, click });
}

/**
 * Keeps presses in this dialog from another library's dialog underneath, which would take them for
 * presses outside itself.
 */
function hidePresses({ frame, element }: Context, run: AbortSignal): void {
  listen(document.documentElement, run, {
    pointerdown(event) {
      if (windowOf(event) === frame && !openPopupOf(element)) event.stopPropagation();
    },
  });
}

/** Decides what a click outside a modal dialog does. */
export const backdrop: Extension<void, BackdropMembers> = {
  name: 'backdrop',
  members: (Base) => withAttributes(Base, { lightDismiss: false }),
  create(context) {
    context.onRun((run) => {
      listenToBackdrop(context, run);
      if (isInForeignDialog()) hidePresses(context, run);
    });
  },
};
