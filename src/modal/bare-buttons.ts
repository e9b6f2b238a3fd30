import { unsafeCSS, type CSSResult } from 'lit';
import { adoptSheet } from '../shared/adopt-sheet.js';
import { onAbort } from '../shared/listen.js';
import { overrideAttribute } from '../shared/override.js';
import { rowButtonRules } from './button-styles.js';
import type { Feature, Host } from './feature.js';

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

/** Gives the look of the standard row back to slotted buttons that a CSS reset has stripped. */
export class BareButtons implements Feature {
  readonly #host: Host;

  constructor(host: Host) {
    this.#host = host;
  }

  shown(): void {
    this.contentChanged();
  }

  contentChanged(): void {
    const { dialog, life } = this.#host;
    for (const button of dialog.querySelectorAll(`:scope>button[slot=buttons]:not([${BARE}])`)) {
      if (!isBare(button)) continue;
      sheet ??= unsafeCSS(`@layer base{${rules('layered')}}${rules('plain')}`);
      adoptSheet(button, sheet.styleSheet!);
      onAbort(life.run!, overrideAttribute(button, BARE, 'layered'));
      if (isBare(button)) button.setAttribute(BARE, 'plain');
    }
  }
}
