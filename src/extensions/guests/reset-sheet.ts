import { styleSheetOf } from '../../dom/css.js';
import { orElse } from '../../dom/maybe-async.js';

export const LIFTED = 'data-wx-lifted';
const LAYER = 'wx-guest';
/** The page's own `::backdrop` rule would reach every popover. */
const NO_POPOVER_LOOK = `[${LIFTED}]{inset:auto;width:auto;height:auto;margin:0;padding:0;border:0;overflow:visible;color:inherit;background:none}[${LIFTED}]::backdrop{display:none!important}`;

const layerOfRule = (rule: CSSRule): string | undefined | null =>
  rule instanceof CSSLayerBlockRule
    ? rule.name
    : ((rule as CSSLayerStatementRule).nameList?.[0] ?? (rule as CSSImportRule).layerName);

/** Another origin's sheet cannot be read, and counts as having no layer. */
const firstLayerOf = (sheet: CSSStyleSheet): string | undefined | null =>
  orElse(() => [...sheet.cssRules].map(layerOfRule).find(Boolean));

/** Takes the browser's popover look off the guests in the tree of `guest`. */
export function adoptResetSheet(guest: Element): void {
  if (!guest.isConnected) return;
  const root = guest.getRootNode() as Document | ShadowRoot;
  const adopted = root.adoptedStyleSheets;
  // An adopted sheet comes last, so a layer of its own would beat the page's layers. Inside the
  // page's first layer, it loses to them all. WebKit lists adopted sheets, and so ours, in `styleSheets` too.
  const first = [...root.styleSheets, ...adopted]
    .map(firstLayerOf)
    .find((name) => name && !name.endsWith(LAYER));
  const layer = first ? `${first}.${LAYER}` : LAYER;
  if (adopted.map(firstLayerOf).includes(layer)) return;
  // A new sheet is made each time, because WebKit can crash in `replaceSync()` on a sheet that is
  // adopted.
  const sheet = styleSheetOf(`@layer ${layer}{${NO_POPOVER_LOOK}}`);
  root.adoptedStyleSheets = [
    ...adopted.filter((each) => !firstLayerOf(each)?.endsWith(LAYER)),
    sheet,
  ];
}
