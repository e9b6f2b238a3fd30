import { adoptSheet } from '../../dom/adopt-sheet.js';
import { focusFirst } from '../../dom/focus.js';
import { orElse } from '../../dom/maybe-async.js';
import { overrideAttribute, undoAll } from '../../dom/override.js';
import { hidePopover } from '../../dom/popover.js';

const LIFTED = 'data-wx-lifted';
const NO_POPOVER_LOOK = `[${LIFTED}]{inset:auto;width:auto;height:auto;margin:0;padding:0;border:0;overflow:visible;color:inherit;background:none}`;

let sheet: CSSStyleSheet | undefined;

/** An adopted sheet comes last, so its layer would beat the page's. Inside their first, it loses to them all. */
function lowestLayer(): string {
  const nameOf = (rule: CSSRule): string | undefined | null =>
    rule instanceof CSSLayerBlockRule
      ? rule.name
      : ((rule as CSSLayerStatementRule).nameList?.[0] ?? (rule as CSSImportRule).layerName);
  // Another origin's sheet cannot be read.
  const names = [...document.styleSheets].map((each) =>
    orElse(() => [...each.cssRules].map(nameOf).find(Boolean)),
  );
  return [names.find(Boolean) ?? [], 'wx-guest'].flat().join('.');
}

/** Puts it at the top of the top layer, if it is there at all. */
export function raiseGuest(guest: Element): void {
  const { popover } = guest as HTMLElement;
  if (
    !popover ||
    !guest.isConnected ||
    !(guest.hasAttribute(LIFTED) || guest.matches(':popover-open'))
  )
    return;
  hidePopover(guest as HTMLElement);
  // An open `<dialog>` refuses.
  orElse(() => (guest as HTMLElement).showPopover());
}

/** Draws a guest in the top layer without moving its node, which its framework would miss. Returns the undo. */
export function liftGuest(guest: Element): () => void {
  const undos: (() => void)[] = [];
  if (!guest.hasAttribute('popover')) {
    sheet ??= new CSSStyleSheet();
    sheet.replaceSync(`@layer ${lowestLayer()}{${NO_POPOVER_LOOK}}`);
    adoptSheet(guest, sheet);
    undos.push(overrideAttribute(guest, LIFTED, ''), overrideAttribute(guest, 'popover', 'manual'));
  }
  raiseGuest(guest);
  return undoAll(undos);
}

/** Where a guest's own library would put focus, likeliest first. */
const STARTS = ['[autofocus]', '[role^=menuitem][tabindex="0"]', '[tabindex="-1"]', '*'];

export const focusGuest = (guest: Element): boolean =>
  focusFirst([...STARTS.flatMap((selector) => [...guest.querySelectorAll(selector)]), guest]);
