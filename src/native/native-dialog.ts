import type { HookedDialog } from '../core/internal.js';
import type { Data } from '../dom/objects.js';
import { matches } from '../dom/tree.js';

/** What a hook receives for one of the browser's own dialogs. */
export class NativeDialog implements HookedDialog {
  /** The `id` of the native `<dialog>`. It is empty for the other kinds. */
  readonly name: string;
  /** The label or first heading of the native `<dialog>`. It is `null` for the other kinds. */
  readonly caption: string | null;
  /** The id with which the dialog has ended. Read it in `exit()`. */
  returnCode = 0;

  constructor(
    /** Which of the browser's dialogs it is. `native` is a `<dialog>` element. */
    readonly kind: 'native' | 'alert' | 'confirm' | 'prompt',
    /** The text that the dialog shows. */
    readonly message: string,
    /**
     * The dialog's result. A hook that answers can set `value` for `prompt`, and `returnValue` for
     * a `<dialog>`.
     */
    readonly data: Data = {},
    /** The native `<dialog>`, if the kind is `native`. */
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
