import { css, html, nothing, type CSSResultGroup } from 'lit';
import { showOnce } from '../elements/show-once.js';
import { ACCENT, type ShowModalOptions } from '../core/index.js';
import { badArgument } from '../dom/errors.js';
import { orElse } from '../dom/maybe-async.js';
import { StockDialog, type StockOptions } from './stock-dialog.js';

type Names = string | readonly string[];

const CREDITS = ['developers', 'docWriters', 'artists', 'translators'] as const;

/** The options of `AboutDialog` and `aboutBox`. */
export interface AboutOptions extends StockOptions {
  /** The program's name. */
  name?: string;
  /** The program's version. */
  version?: string;
  /** A sentence or two on what the program does. */
  description?: string;
  /** The copyright notice. */
  copyright?: string;
  /** The URL of the program's logo. */
  icon?: string | null;
  /** The address of the program's site. It must begin with `http`, `https` or `mailto`. */
  website?: string;
  /** The text of the licence, which the user can unfold. */
  licence?: string;
  /** The names of those who wrote the program. */
  developers?: Names;
  /** The names of those who wrote its documentation. */
  docWriters?: Names;
  /** The names of those who made its artwork. */
  artists?: Names;
  /** The names of those who translated it. */
  translators?: Names;
}

const styles = css`
  .about {
    justify-items: center;
    gap: 6px;
    margin-bottom: 10px;
    text-align: center;
  }

  [part='logo'] {
    width: 64px;
    height: 64px;
    object-fit: contain;
  }

  [part='name'] {
    font-size: 1.25em;
    font-weight: 600;
  }

  a {
    color: ${ACCENT};
    overflow-wrap: anywhere;
  }
`;

function checkWebsite(website: string): void {
  const protocol = orElse(() => new URL(website, 'https://relative.invalid').protocol);
  if (!/^(https?|mailto):$/.test(protocol ?? ''))
    throw badArgument('website', website, 'an http, https or mailto address');
}

/** Shows a program's name, version and credits. */
export class AboutDialog extends StockDialog {
  static override tag = 'wx-about-dialog';
  static override styles: CSSResultGroup = [StockDialog.styles, styles];

  override readonly kind: string = 'about';
  readonly #about: AboutOptions;

  constructor(options: AboutOptions = {}) {
    // The options are copied, so that the address that is shown is the one that was checked.
    const about = { ...options, website: String(options?.website ?? '') };
    checkWebsite(about.website);
    super(options, 'about');
    this.#about = about;
    this.message ||= options.description ?? '';
    this.icon = null;
    this.buttons = 'ok';
  }

  protected override renderContent(): unknown {
    const { name, version, copyright, icon, website, licence } = this.#about;
    const line = (part: string, text?: string, look = 'muted'): unknown =>
      text ? html`<p part=${part} class="message ${look}">${text}</p>` : nothing;
    return html`<div class="stack about">
        ${icon ? html`<img part="logo" alt="" src=${icon} />` : nothing}
        ${line('name', name, '')}${line('version', version)}${this.renderMessage()}
        ${website ? html`<a part="website" href=${website} target="_blank" rel="noopener noreferrer">${website}</a>` : nothing}
        ${line('copyright', copyright)}
      </div>
      ${CREDITS.map((role) => this.renderDetails(role, [this.#about[role] ?? []].flat().join('\n')))}${this.renderDetails('licence', licence)}`;
  }
}

/** Shows an about box. Resolves when the user has closed it. */
export async function aboutBox(options: AboutOptions & ShowModalOptions = {}): Promise<void> {
  await showOnce(new AboutDialog(options), options, () => {});
}
