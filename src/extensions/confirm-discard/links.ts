import { isPlainClick } from '../../dom/listen.js';
import { closest, matches } from '../../dom/tree.js';

/** These links open a dialog or act within one, whatever their address is. */
const ACTS_IN_PLACE =
  '[download],[data-wx-open],[data-wx-id],[role=button],[role=tab],[hx-get],[data-hx-get],[data-remote=true]';

/** The extension for a server's pages asks about its links itself. An editor's links are only text. */
const NOT_OURS = '[data-wx-loaded],[data-wx-ignore],[contenteditable]';

/** An anchor only scrolls, but `#/orders` is a route. */
function leadsAway({ href, protocol, hash }: HTMLAnchorElement): boolean {
  const isAnchor = href.startsWith(`${location.href.split('#')[0]}#`) && !/^#[/!]/.test(hash);
  return !isAnchor && (/^https?:$/.test(protocol) || protocol === location.protocol);
}

/** The link by which a click would take the user away from this page, if there is one. */
export function leavingLinkOf(click: MouseEvent): HTMLAnchorElement | undefined {
  const link = click.composedPath().find((each) => each instanceof HTMLAnchorElement);
  if (!link || !isPlainClick(click)) return;
  if (matches(link, ACTS_IN_PLACE) || closest(link, NOT_OURS)) return;
  const opensHere = /^(_self|_parent|_top)?$/.test(link.target);
  return opensHere && leadsAway(link) ? link : undefined;
}
