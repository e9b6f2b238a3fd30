// Finds the way between a dialog, its frame and what it holds.

import { isDialog, type DialogLike } from '../compat/protocols.js';
import { ancestry, childrenOf } from '../dom/tree.js';

/** A dialog of ours, or a native one: either keeps its content to itself. */
const isWindow = (node: unknown): boolean =>
  isDialog(node) || (node as Element).localName === 'dialog';

export const enclosingDialog = (element: Element): DialogLike | undefined =>
  ancestry(element).slice(1).find(isDialog);

/** The innermost native `<dialog>` or dialog of ours that an event passes through. */
export const windowOf = (event: Event): EventTarget | undefined =>
  event.composedPath().find(isWindow);

/** A subclass, or that of a second copy of the library, has a number after its tag. */
export const isButtonSizer = ({ localName }: Element): boolean =>
  /^wx-button-sizer\b/.test(localName);

/** Everything inside `root`, in tab order, leaving out nested dialogs. */
export function contentsOf(root: Element | ShadowRoot, found: HTMLElement[] = []): HTMLElement[] {
  for (const child of childrenOf(root as Element)) {
    if (isWindow(child)) continue;
    found.push(child as HTMLElement);
    // A sizer's buttons are the dialog's, although they are in its shadow root.
    if (isButtonSizer(child)) (child as { performUpdate?(): void }).performUpdate?.();
    contentsOf((isButtonSizer(child) && child.shadowRoot) || child, found);
  }
  return found;
}

/** The scrolling box of a frame. */
export const contentOf = (frame: Element): HTMLElement => frame.querySelector('#content')!;

/** The native `<dialog>` of a dialog that has been shown. */
export const frameOf = (dialog: Element): HTMLDialogElement | null =>
  dialog.shadowRoot?.querySelector('.layer>dialog') ?? null;

/** Whether `dialog` is a new rendering of `old`, which has left the document. */
export const replaces = (dialog: Element, old: Element): boolean =>
  !old.isConnected &&
  dialog.localName === old.localName &&
  dialog.id === old.id &&
  (!!old.id || dialog.getAttribute('caption') === old.getAttribute('caption'));
