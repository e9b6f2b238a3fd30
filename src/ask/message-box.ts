// What the light message box and the stock one share.

import { css, html, nothing, unsafeCSS, type TemplateResult } from 'lit';
import { INFORMATION, RING } from '../confirm/icons.js';
import { messageCss } from '../confirm/styles.js';
import {
  CANCEL,
  CLOSE,
  DANGER,
  ICON_ERROR,
  ICON_INFORMATION,
  ICON_NONE,
  ICON_QUESTION,
  ICON_WARNING,
  ID_OK,
  ID_YES,
  LINE,
  OK,
  YES,
  YES_NO,
  type DialogCore,
} from '../core/index.js';
import { checkFlags } from '../dom/errors.js';
import { formatRow } from '../extensions/buttons/index.js';
import { detailsTemplate, messageTemplate, type Asking } from './text.js';

export interface MessageBoxOptions {
  /** The buttons and the icon, such as `YES_NO | ICON_WARNING`. The default is `OK`. */
  style?: number;
  /** A second paragraph. If there is one, the message becomes a heading. */
  extendedMessage?: string;
  /** A long text, such as a log, that the user can unfold under "Details". */
  details?: string;
  /** A remark in small print, under a line. */
  footer?: string;
  /**
   * Marks a button as one that destroys something. `true` means OK or Yes, and a string names the
   * button.
   */
  destructive?: boolean | string;
}

const ICONS = [
  { flag: ICON_ERROR, name: 'error', path: `${RING}M9 9l6 6m0-6-6 6` },
  { flag: ICON_WARNING, name: 'warning', path: 'M12 3 2 20.5h20zm0 7v4.5m0 3h0' },
  {
    flag: ICON_QUESTION,
    name: 'question',
    path: `${RING}M9.5 9.5a2.5 2.5 0 1 1 4 2q-1.5 1-1.5 2.2m0 3h0`,
  },
  { flag: ICON_INFORMATION, name: 'information', path: INFORMATION },
];

export const messageStyles = css`
  ${unsafeCSS(messageCss)}

  svg.error {
    color: ${DANGER};
  }

  svg.warning {
    color: light-dark(#b26a00, #f5bd5a);
  }

  .stack:has(> [part='extended-message']) [part='message'] {
    font-weight: 600;
  }

  [part='footer'] {
    margin-top: 14px;
    padding-top: 10px;
    border-top: 1px solid ${LINE};
    font-size: 0.875em;
  }
`;

/** The properties that make a dialog a message box. */
export function messageBoxProperties({ style = OK, destructive }: MessageBoxOptions): object {
  const row = formatRow(checkFlags('style', style));
  return {
    buttons: style & (OK | CANCEL | YES_NO | CLOSE) ? row : `ok ${row}`,
    destructive: destructive === true ? '' : destructive || null,
    frameRole: 'alertdialog',
  };
}

/** Returns the template of a message box. `more` is drawn under the texts. */
export function messageBoxTemplate(
  dialog: DialogCore & Asking,
  { style = OK, extendedMessage, details, footer }: MessageBoxOptions,
  more?: unknown,
): TemplateResult {
  const fallback = style & ICON_NONE ? 0 : style & YES ? ICON_QUESTION : ICON_INFORMATION;
  const asked = ICONS.find(({ flag }) => style & flag);
  const icon = asked ?? ICONS.find(({ flag }) => flag === fallback);
  const remark = (part: string, text?: string): unknown =>
    text ? html`<p part=${part} class="message muted">${text}</p>` : nothing;
  return html`<div class="with-icon">
      ${icon && html`<svg part="message-icon" class=${icon.name} ?data-implied=${!asked} viewBox="0 0 24 24" aria-hidden="true"><path d=${icon.path} /></svg>`}
      <div class="stack">
        ${messageTemplate(dialog)}${remark('extended-message', extendedMessage)}
        ${detailsTemplate(dialog.label('details'), details)}${more}
      </div>
    </div>
    ${remark('footer', footer)}`;
}

/**
 * Asks with Yes and No through `messageBox`, unless the style has OK. Resolves with whether the
 * user agreed.
 */
export async function askYesOrNo<Options extends MessageBoxOptions>(
  messageBox: (message: string, options: Options) => Promise<number>,
  message: string,
  options: Options,
): Promise<boolean> {
  const { style = 0 } = options;
  const id = await messageBox(message, { ...options, style: style & OK ? style : style | YES_NO });
  return id === ID_YES || id === ID_OK;
}
