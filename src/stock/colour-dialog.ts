import { css, html, type CSSResultGroup } from 'lit';
import { ask } from './ask.js';
import { LINE, type ShowModalOptions } from '../core/index.js';
import { badArgument } from '../dom/errors.js';
import { StockDialog, type StockOptions } from './stock-dialog.js';

/** The options of `ColourDialog` and `getColourFromUser`. */
export interface ColourOptions extends StockOptions {
  /** The colour that is chosen at first, as `#rrggbb` or `#rgb`. The default is black. */
  colour?: string;
  /** The colours that the user can pick with one click. */
  swatches?: string[];
}

const SWATCHES =
  '#000000 #6b7280 #ffffff #dc2626 #f97316 #facc15 #16a34a #06b6d4 #2563eb #9333ea'.split(' ');

const styles = css`
  .pair {
    display: flex;
    gap: 10px;
  }

  [type='color'] {
    flex: none;
    width: 4em;
    height: auto;
    padding: 2px 4px;
  }

  .swatches {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(24px, 1fr));
    gap: 4px;
  }

  [part='swatch'] {
    aspect-ratio: 1;
    border: 1px solid ${LINE};
    border-radius: 50%;
    forced-color-adjust: none;
  }
`;

/** `#rrggbb` in lower case, if `text` is a hex colour. */
function parseHex(text: string): string | undefined {
  const digits = /^#?([\da-f]{3}|[\da-f]{6})$/i.exec(text.trim())?.[1].toLowerCase();
  return digits && `#${digits.length === 3 ? digits.replace(/./g, '$&$&') : digits}`;
}

function checkHex(colour: string): string {
  const hex = parseHex(String(colour));
  if (!hex) throw badArgument('colour', colour, '#rrggbb or #rgb');
  return hex;
}

/** Asks for a colour. Read the answer from `colour`. */
export class ColourDialog extends StockDialog {
  static override tag = 'wx-colour-dialog';
  static override styles: CSSResultGroup = [StockDialog.styles, styles];

  override readonly kind: string = 'colour';
  readonly #swatches: string[];

  constructor(options: ColourOptions = {}) {
    super(options, 'colour');
    this.data = { colour: checkHex(options.colour ?? '#000') };
    this.#swatches = (options.swatches ?? SWATCHES).map(checkHex);
    this.setValidator('colour', (text: string) => !!parseHex(text) || this.label('badColour'));
  }

  /** The chosen colour, as `#rrggbb`. */
  get colour(): string {
    return checkHex(this.data.colour);
  }

  set colour(colour: string) {
    this.data.colour = checkHex(colour);
  }

  protected override renderContent(): unknown {
    const pick = (colour: string): void => this.fill({ colour });
    const valueOf = ({ target }: Event): string => (target as HTMLInputElement).value;
    const preview = (event: Event): void => {
      const well = this.renderRoot.querySelector<HTMLInputElement>('[type=color]')!;
      well.value = parseHex(valueOf(event)) ?? well.value;
    };
    return html`<div class="stack">
      ${this.renderMessage()}
      <label class="pair" for="hex">
        <input
          part="input"
          type="color"
          aria-label=${this.prompt}
          @input=${(event: Event) => pick(valueOf(event))}
        />
        <input
          part="input"
          id="hex"
          name="colour"
          dir="ltr"
          aria-label="#rrggbb"
          spellcheck="false"
          @input=${preview}
        />
      </label>
      <div class="swatches">
        ${this.#swatches.map(
          (colour) =>
            html`<button
              part="swatch"
              aria-label=${colour}
              .style=${`background:${colour}`}
              @click=${() => pick(colour)}
            ></button>`,
        )}
      </div>
    </div>`;
  }
}

/** Asks for a colour. Resolves with the colour as `#rrggbb`, or with `null` if the user cancels. */
export const getColourFromUser = async (
  options: ColourOptions & ShowModalOptions = {},
): Promise<string | null> => ask(new ColourDialog(options), options, ({ colour }) => colour);
