import { platformOrder } from '../../dom/platform.js';
import { BUTTON_ORDERS } from '../../extensions/buttons/index.js';
import type { XrcHandler } from '../builder.js';
import { make, withLabel } from '../elements.js';
import { stockLabel, xrcId } from '../xrc-id.js';
import type { XrcObject } from '../xrc-object.js';
import { bitmap } from './bitmap.js';

/** The standard button that a stock id stands for. */
const roleOf = ({ name }: XrcObject): string | undefined =>
  ({ wxID_SAVE: 'ok', wxID_CONTEXT_HELP: 'help' })[name] ??
  /^wxID_(OK|CANCEL|YES|NO|APPLY|CLOSE|HELP)$/.exec(name)?.[1].toLowerCase();

const button: XrcHandler = (object, builder) => {
  const { name } = object;
  const image = bitmap(object, builder);
  const label = object.label();
  const stockText = (): string =>
    builder.dialog.label(name.replace('wxID_', '').toLowerCase()) || stockLabel(name);
  const showsText = object.className !== 'wxBitmapButton' && (label.text || !image);
  const isStock = name.startsWith('wxID_');

  const element = make('button', 'button', { type: 'button' }, [image]);
  if (showsText && label.text) withLabel(element, label);
  else if (showsText && isStock) withLabel(element, stockText());
  else
    element.ariaLabel =
      label.text || object.text('tooltip') || (isStock && stockText()) || name || null;
  if (object.raw('note')) element.append(make('small', '', {}, [object.text('note')]));

  element.classList.toggle('xrc-exact', !showsText || object.hasStyle('wxBU_EXACTFIT'));
  element.dataset.wxId = String(xrcId(name));
  element.toggleAttribute('data-wx-default', object.bool('default'));
  // The program's own code made these end the dialog, and that code is not in the file.
  if (/^wxID_(NO|CLOSE)$/.test(name)) element.dataset.wxStandard = '';
  if (/^wxID_(YES|YESTOALL|NOTOALL|ABORT|RETRY|IGNORE)$/.test(name)) element.dataset.wxEnd = '';
  return element;
};

const toggleButton: XrcHandler = (object, builder) => {
  const input = make('input', '', { type: 'checkbox', defaultChecked: object.bool('checked') });
  return withLabel(make('label', 'toggle', {}, [input, bitmap(object, builder)]), object.label());
};

const standardButtonSizer: XrcHandler = (sizer, builder) => {
  const order: (string | undefined)[] = BUTTON_ORDERS[platformOrder()];
  const objects = sizer.children.flatMap((item) =>
    item.className.startsWith('wx') ? item : item.children,
  );
  const elements = objects
    .sort((a, b) => order.indexOf(roleOf(a)) - order.indexOf(roleOf(b)))
    .map((object) => {
      const element = builder.build(object);
      element.classList.toggle('xrc-apart', roleOf(object) === 'help' && order[0] === 'help');
      return element;
    });
  return make('div', 'buttons', {}, elements);
};

export const buttonHandlers: Record<string, XrcHandler> = {
  wxButton: button,
  wxBitmapButton: button,
  wxCommandLinkButton: button,
  wxToggleButton: toggleButton,
  wxBitmapToggleButton: toggleButton,
  wxStdDialogButtonSizer: standardButtonSizer,
};
