import type { HookedDialog } from '../index.js';
import { tidy, type Description } from './vocabulary.js';

const NOT_TEXT =
  'script,style,template,select,textarea,button,dialog,[slot=caption],[slot=buttons]';
const INLINE = 'a,abbr,b,code,em,i,kbd,mark,q,s,small,span,strong,sub,sup,u';

/** Not `element.matches`: in a form, a field of that name would stand in its place. */
const is = (element: Element, selector: string): boolean =>
  Element.prototype.matches.call(element, selector);

/** Read from the markup, because a hook sees the dialog before it is rendered. */
function textOf(node: Node): string {
  if (node instanceof Text) return node.data;
  if (!(node instanceof Element) || is(node, NOT_TEXT) || 'endModal' in node) return '';
  const children =
    node instanceof HTMLSlotElement ? node.assignedNodes({ flatten: true }) : node.childNodes;
  const text = [...children].map(textOf).join('');
  return is(node, INLINE) ? text : ` ${text} `;
}

export function describe(dialog: HookedDialog & { message?: unknown }): Description {
  const element = dialog instanceof Element ? dialog : undefined;
  const ownText = (): string => [...(element?.childNodes ?? [])].map(textOf).join('');
  return {
    kind: dialog.kind,
    name: dialog.name,
    caption: tidy(
      element?.querySelector(':scope>[slot=caption]')?.textContent ?? dialog.caption ?? '',
    ),
    message: tidy(typeof dialog.message === 'string' ? dialog.message : ownText()),
  };
}
