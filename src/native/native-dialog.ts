import type { HookedDialog } from '../compat/protocols.js';
import type { Data } from '../dom/data-path.js';
import { matches } from '../dom/tree.js';

/** How hooks see a modal call that is not a `<wx-dialog>`'s. */
export class NativeDialog implements HookedDialog {
  readonly name: string;
  readonly caption: string | null;
  returnCode = 0;

  constructor(
    readonly kind: 'native' | 'alert' | 'confirm' | 'prompt',
    readonly message: string,
    /** A hook that answers may set `value` for `prompt`, and `returnValue` for a `<dialog>`. */
    readonly data: Data = {},
    readonly element?: HTMLDialogElement,
  ) {
    this.name = element?.id ?? '';
    this.caption = element ? captionOf(element) : null;
  }
}

/** Another library's `<dialog>` usually shows its text through slots. */
export function renderedText(node: Node): string {
  if (node.nodeType === Node.TEXT_NODE) return node.nodeValue!;
  if (node instanceof Element && matches(node, 'style,script')) return '';
  const children =
    node instanceof HTMLSlotElement ? node.assignedNodes({ flatten: true }) : node.childNodes;
  return [...children].map(renderedText).join('');
}

function captionOf(element: HTMLDialogElement): string | null {
  const root = element.getRootNode() as Document;
  const title =
    root.getElementById(element.getAttribute('aria-labelledby') ?? '') ??
    element.querySelector('h1,h2,h3,h4,h5,h6');
  return element.ariaLabel ?? (title && renderedText(title).trim());
}
