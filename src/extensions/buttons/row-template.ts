import { html, type TemplateResult } from 'lit';
import { enclosingDialog, toId } from '../../core/index.js';
import { isDialog } from '../../core/internal.js';
import { platformOrder, type ButtonOrder } from '../../dom/platform.js';
import { warnOnce } from '../../dom/warn.js';
import {
  BUTTON_ORDERS,
  partsOfButton,
  type ButtonName,
} from '../../essentials/button-row/row-look.js';
import { defaultOfRow, namesAsDestructive, orderRow, parseRow } from './row-rules.js';

/** An element that draws a standard row. */
export interface RowOwner
  extends HTMLElement, Partial<Record<`${ButtonName}Label`, string | null>> {
  buttons: string;
  destructive: string | boolean | null;
  readonly defaultId?: number;
}

export const rowFlagsOf = (owner: RowOwner): number =>
  parseRow(String(owner.buttons ?? ''), (word, allowed) =>
    warnOnce(owner, 'button', word, allowed),
  );

function resolveOrder(owner: RowOwner, asked: string | null | undefined): ButtonOrder {
  if (asked && Object.hasOwn(BUTTON_ORDERS, asked)) return asked as ButtonOrder;
  if (asked) warnOnce(owner, 'button-order', asked, 'windows, mac or gtk');
  return platformOrder();
}

export function buttonRowTemplate(
  owner: RowOwner,
  askedOrder: string | null | undefined,
  label: (key: string) => string,
  isDisabledNow: (id: number) => boolean = () => false,
): (TemplateResult | null)[] {
  const flags = rowFlagsOf(owner);
  const order = resolveOrder(owner, askedOrder);
  const names = orderRow(flags, order);
  // On a Mac, No stands apart only where it would sit beside Cancel: "Don't save".
  const apart = order === 'mac' && names.includes('cancel') && names.includes('no') ? 'no' : 'help';

  const dialog = isDialog(owner) ? owner : ((enclosingDialog(owner) ?? owner) as RowOwner);
  const { defaultId } = dialog;
  const usual =
    defaultId === undefined ? defaultOfRow(flags) : names.find((name) => toId(name) === defaultId);
  const destroying = names.filter((name) =>
    [owner, dialog].some((each) => namesAsDestructive(each, toId(name))),
  );
  const isQuiet = destroying.length > 0;
  const button = (name: ButtonName): TemplateResult => {
    const destroys = destroying.includes(name);
    const classes = [name === apart && order !== 'windows' && 'apart', isQuiet && 'quiet'];
    return html`<button
      type="button"
      part=${partsOfButton(name, { isDefault: name === usual, destroys, isQuiet })}
      class=${classes.filter(Boolean).join(' ')}
      aria-disabled=${isDisabledNow(toId(name))}
      data-wx-id=${toId(name)}
      data-wx-standard
      ?data-wx-default=${name === usual}
      ?data-wx-destructive=${destroys}
    >
      ${dialog[`${name}Label`] || label(name)}
    </button>`;
  };
  // Every button keeps its own place in the list, so a changed row never hands one button's
  // focus or `disabled` to another.
  return BUTTON_ORDERS[order].map((name) => (names.includes(name) ? button(name) : null));
}
