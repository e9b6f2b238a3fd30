import { WxButtonSizer } from './elements/wx-button-sizer.js';
import { WxDialog } from './elements/wx-dialog.js';

// A server has no registry, and an earlier copy of the library keeps the tags.
const registry = globalThis.customElements as CustomElementRegistry | undefined;
for (const [tag, element] of [
  ['wx-button-sizer', WxButtonSizer],
  ['wx-dialog', WxDialog],
] as const) {
  if (registry && !registry.get(tag)) registry.define(tag, element);
}

export type { WxButtonSizer, WxDialog };
