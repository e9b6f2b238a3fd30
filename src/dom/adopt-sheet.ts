/** Applies `sheet` to the tree that `element` is in, for rules that must reach light DOM content. */
export function adoptSheet(element: Element, sheet: CSSStyleSheet): void {
  const sheets = (element.getRootNode() as Partial<Document>).adoptedStyleSheets;
  if (sheets && !sheets.includes(sheet)) sheets.push(sheet);
}
