// Finds the way between a dialog, its frame and what it holds.

import { ancestry, childrenOf } from '../dom/tree.js';
import { isDialog, type DialogLike } from './protocols.js';

/**
 * Returns whether `node` is a dialog, native or ours. Its content does not belong to the dialog
 * around it.
 */
const isWindow = (node: unknown): boolean =>
  isDialog(node) || (node as Element).localName === 'dialog';

/** Returns the nearest dialog around `element`, looking through slots and shadow roots. */
export const enclosingDialog = (element: Element): DialogLike | undefined =>
  ancestry(element).slice(1).find(isDialog);

/**
 * Returns the innermost dialog that an event passes through, whether it is native or one of ours.
 */
export const windowOf = (event: Event): EventTarget | undefined =>
  event.composedPath().find(isWindow);

/** A subclass, or that of a second copy of the library, has a number after its tag. */
export const isButtonSizer = ({ localName }: Element): boolean =>
  /^wx-button-sizer\b/.test(localName);

/** Returns the elements inside `root` in tab order, without those of nested dialogs. */
export function contentsOf(root: Element | ShadowRoot, found: HTMLElement[] = []): HTMLElement[] {
  for (const child of childrenOf(root as Element)) {
    if (isWindow(child)) continue;
    found.push(child as HTMLElement);
    // A sizer's buttons are the dialog's, although they are in its shadow root.
    const sizer = isButtonSizer(child)
      ? (child as Element & { performUpdate?(): void })
      : undefined;
    sizer?.performUpdate?.();
    contentsOf(sizer?.shadowRoot ?? child, found);
  }
  return found;
}

/** Returns the box of a frame that holds the content and scrolls. */
export const contentOf = (frame: Element): HTMLElement => frame.querySelector('#content')!;

/** Returns the native `<dialog>` of a dialog, or `null` if the dialog has not rendered it yet. */
export const frameOf = (dialog: Element): HTMLDialogElement | null =>
  dialog.shadowRoot?.querySelector('.layer>dialog') ?? null;

/** Whether `dialog` is a new rendering of `old`, which has left the document. */
export const replaces = (dialog: Element, old: Element): boolean =>
  !old.isConnected &&
  dialog.localName === old.localName &&
  dialog.id === old.id &&
  (!!old.id || dialog.getAttribute('caption') === old.getAttribute('caption'));
