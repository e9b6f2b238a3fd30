import { css, html, LitElement, type CSSResultGroup } from 'lit';
import { declareAttributes } from '../dom/attributes.js';
import { ensureDefined } from '../dom/define.js';

/** The event by which a page tells its book that one of its properties has changed. */
export const PAGE_UPDATE = 'wx-page-update';

/**
 * A page of a `<wx-wizard>` or a `<wx-notebook>`.
 *
 * @tag wx-page
 * @slot - The content.
 */
export class WxPage extends LitElement {
  /** @internal All pages share one cell, so their book is as large as the largest, and never jumps. */
  static override styles: CSSResultGroup = css`
    :host {
      display: block;
      grid-area: 1 / 1;
      min-width: 0;
      outline-offset: 2px;
    }

    :host([aria-hidden='true']) {
      visibility: hidden !important;
      max-height: var(--_page-room, none);
      overflow-y: clip;
    }

    :host([hidden]) {
      display: none !important;
    }

    ::slotted(:is(p, h2, h3):first-child) {
      margin-top: 0;
    }
  `;

  static {
    declareAttributes(this, { caption: '', name: '', next: '', skip: false, disabled: false });
  }

  /**
   * The text of the page's tab or step.
   * @attr caption
   */
  declare caption: string;
  /**
   * The name by which `page` and `next` refer to this page.
   * @attr name
   */
  declare name: string;
  /**
   * In a wizard, the name of the page that comes after this one.
   * @attr next
   */
  declare next: string;
  /**
   * Makes a wizard pass over this page. Its fields are neither validated nor transferred.
   * @attr skip
   */
  declare skip: boolean;
  /**
   * Keeps the user from turning to this page. Its fields are not validated.
   * @attr disabled
   */
  declare disabled: boolean;

  constructor() {
    ensureDefined(new.target, 'wx-page');
    super();
  }

  /** @internal At once, as its dialog may be shown in the same task. */
  override connectedCallback(): void {
    super.connectedCallback();
    this.performUpdate();
  }

  /** @internal */
  override requestUpdate(...change: Parameters<LitElement['requestUpdate']>): void {
    super.requestUpdate(...change);
    if (change.length) this.dispatchEvent(new Event(PAGE_UPDATE));
  }

  /** @internal */
  protected override render(): unknown {
    return html`<slot></slot>`;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'wx-page': WxPage;
  }
}
