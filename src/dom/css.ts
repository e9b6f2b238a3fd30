/** Style rules as a plain string, for code that must run without Lit. The build minifies what has this tag. */
export const css = (parts: TemplateStringsArray, ...values: string[]): string =>
  String.raw({ raw: parts }, ...values);

export function styleSheetOf(rules: string): CSSStyleSheet {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(rules);
  return sheet;
}
