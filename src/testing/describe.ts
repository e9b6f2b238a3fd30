import type { DialogCore } from '../core/index.js';
import { isDialog, type HookedDialog } from '../core/internal.js';
import { orElse } from '../dom/maybe-async.js';
import { matches } from '../dom/tree.js';
import { SERVER_PAGE } from './contents.js';
import { tidy, type Description } from './vocabulary.js';

const NOT_TEXT =
  'script,style,template,select,textarea,button,dialog,[slot=caption],[slot=buttons]';
const INLINE = 'a,abbr,b,code,em,i,kbd,mark,q,s,small,span,strong,sub,sup,u';

/**
 * Returns a dialog's text. It is read from the markup, because a hook sees the dialog before it is
 * rendered.
 */
function proseOf(node: Node): string {
  if (node.nodeType === Node.TEXT_NODE) return node.nodeValue!;
  if (!(node instanceof Element) || matches(node, NOT_TEXT) || isDialog(node)) return '';
  const children =
    node instanceof HTMLSlotElement ? node.assignedNodes({ flatten: true }) : node.childNodes;
  const text = [...children].map(proseOf).join('');
  return matches(node, INLINE) ? text : ` ${text} `;
}

/** Returns the path and query of the page that the dialog loads. */
function srcOf(dialog: HookedDialog): string | undefined {
  const src = orElse(() => (dialog as DialogCore).extension(SERVER_PAGE).src());
  return src
    ? (orElse(() => new URL(src, document.baseURI).href.replace(origin, '')) ?? src)
    : undefined;
}

export function describe(dialog: HookedDialog & { message?: unknown }): Description {
  const element = dialog instanceof Element ? dialog : undefined;
  const ownText = (): string => [...(element?.childNodes ?? [])].map(proseOf).join('');
  const src = srcOf(dialog);
  return {
    ...(src && { src }),
    kind: dialog.kind,
    name: dialog.name,
    caption: tidy(
      element?.querySelector(':scope>[slot=caption]')?.textContent ?? dialog.caption ?? '',
    ),
    message: tidy(typeof dialog.message === 'string' ? dialog.message : ownText()),
  };
}
