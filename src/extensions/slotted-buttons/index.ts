import { unsafeCSS, type CSSResult } from 'lit';
import type { Extension } from '../../core/index.js';
import { adoptSheet } from '../../dom/adopt-sheet.js';
import { onAbort } from '../../dom/listen.js';
import { overrideAttribute } from '../../dom/override.js';
import { buttons, rowButtonRules } from '../buttons/index.js';

const BARE = 'data-wx-bare';

// A page's reset beats any `::slotted()` rule, so these go into the page. They outrank a reset and yield to
// any class: in Tailwind 4's `base` layer, or else as a plain `button` rule that comes later.
let sheet: CSSResult | undefined;
const rules = (how: string): string =>
  rowButtonRules((more = '') => `button:where([${BARE}=${how}]${more})`);

function isBare(button: Element): boolean {
  const { paddingLeft, borderLeftWidth } = getComputedStyle(button);
  return paddingLeft === '0px' && borderLeftWidth === '0px';
}

/** Gives your slotted buttons the look of the standard ones if a CSS reset has left them bare. */
export const slottedButtons: Extension = {
  name: 'slottedButtons',
  requires: [buttons],
  create(context) {
    function restyle(): void {
      for (const button of context.element.querySelectorAll(
        `:scope>button[slot=buttons]:not([${BARE}])`,
      )) {
        if (!isBare(button)) continue;
        sheet ??= unsafeCSS(`@layer base{${rules('layered')}}${rules('plain')}`);
        adoptSheet(button, sheet.styleSheet!);
        onAbort(context.run!, overrideAttribute(button, BARE, 'layered'));
        if (isBare(button)) button.setAttribute(BARE, 'plain');
      }
    }
    context.on('shown', restyle);
    context.on('content', restyle);
  },
};
