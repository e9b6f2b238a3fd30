import type { XrcHandler } from '../builder.js';
import { fieldName } from '../common-properties.js';
import { make, uniqueId, withLabel } from '../elements.js';
import { parseLabel, type Label, type XrcObject } from '../xrc-object.js';

const tick = (properties: Partial<HTMLInputElement>, label: Label): HTMLLabelElement =>
  withLabel(make('label', 'tick', {}, [make('input', '', properties)]), label);

/** Radio buttons need a name to exclude each other, also where the file gives them none. */
const groupName = (object: XrcObject): string => fieldName(object) || `radio${object.line}`;

function options(object: XrcObject): HTMLOptionElement[] {
  const drawn = object.children.map((item) => item.text('text'));
  const texts = [...object.items.map(({ content }) => content), ...drawn];
  if (object.hasStyle('wxCB_SORT', 'wxLB_SORT')) texts.sort(new Intl.Collator().compare);
  const byValue = texts.indexOf(object.text('value'));
  const selection = object.number('selection', -1);
  const selected = selection < 0 ? byValue : selection;
  return texts.map((text, index) => new Option(text, text, index === selected, index === selected));
}

const checkBox: XrcHandler = (object) => {
  const element = tick(
    { type: 'checkbox', defaultChecked: object.bool('checked') },
    object.label(),
  );
  if (object.hasStyle('wxALIGN_RIGHT')) element.style.flexDirection = 'row-reverse';
  return element;
};

/** A group's field has the name of its first button, and the chosen button's name as its value. */
const radioButton: XrcHandler = (object, builder) => {
  const alone = object.hasStyle('wxRB_SINGLE');
  const rival = alone || object.hasStyle('wxRB_GROUP') ? undefined : builder.checkedRadio;
  const name = rival?.name ?? groupName(object);
  const label = object.label();
  const defaultChecked = object.bool('value') || (!rival && !alone);
  const element = tick(
    { type: 'radio', name, value: fieldName(object) || label.text, defaultChecked },
    label,
  );
  if (defaultChecked) {
    // Given two checked buttons, browsers disagree on which one wins.
    if (rival) rival.defaultChecked = false;
    builder.checkedRadio = element.querySelector('input')!;
  }
  if (alone) builder.checkedRadio = undefined;
  return element;
};

const radioBox: XrcHandler = (object) => {
  const selection = Math.max(0, object.number('selection'));
  const ticks = object.items.map((item, index) => {
    const label = item.attribute('label') === '1' ? item.label('') : parseLabel(item.content);
    const disabled = item.attribute('enabled') === '0';
    const element = tick(
      {
        type: 'radio',
        name: groupName(object),
        value: label.text,
        defaultChecked: index === selection,
        disabled,
      },
      label,
    );
    element.hidden = item.attribute('hidden') === '1';
    if (item.attribute('tooltip')) element.title = item.attribute('tooltip');
    if (item.attribute('helptext')) element.dataset.wxHelp = item.attribute('helptext');
    return element;
  });
  const grid = make('div', 'radios', {}, ticks);
  const count = Math.min(Math.floor(object.number('dimension', 1)) || ticks.length, ticks.length);
  if (object.hasStyle('wxRA_SPECIFY_ROWS', 'wxRA_VERTICAL'))
    grid.style.grid = `repeat(${count},auto)/auto-flow auto`;
  else grid.style.gridTemplateColumns = `repeat(${count},auto)`;
  const label = object.label();
  // The name is the radio buttons' own.
  return make('fieldset', 'box', { name: '' }, [
    label.text ? withLabel(make('legend'), label) : undefined,
    grid,
  ]);
};

const choice: XrcHandler = (object) => {
  const all = options(object);
  const element = make('select', 'field', {}, all);
  // A browser would choose the first item, where wx chooses none.
  if (!all.some(({ defaultSelected }) => defaultSelected)) element.selectedIndex = -1;
  return element;
};

const comboBox: XrcHandler = (object, builder) => {
  if (object.hasStyle('wxCB_READONLY')) return choice(object, builder);
  const all = options(object);
  const list = builder.dialog.appendChild(make('datalist', '', { id: uniqueId() }, all));
  const defaultValue =
    all.find(({ defaultSelected }) => defaultSelected)?.value ?? object.text('value');
  const element = make('input', 'field', { defaultValue });
  element.setAttribute('list', list.id);
  return element;
};

const listBox: XrcHandler = (object) =>
  make(
    'select',
    'field',
    { size: 4, multiple: object.hasStyle('wxLB_MULTIPLE', 'wxLB_EXTENDED') },
    options(object),
  );

const checkListBox: XrcHandler = (object) => {
  const name = fieldName(object);
  const ticks = object.items.map((item) =>
    tick(
      {
        type: 'checkbox',
        name,
        value: item.content,
        defaultChecked: item.attribute('checked') === '1',
      },
      { text: item.content, mnemonicAt: -1 },
    ),
  );
  return make('fieldset', 'list', { role: 'group', name: '' }, ticks);
};

export const choiceHandlers: Record<string, XrcHandler> = {
  wxCheckBox: checkBox,
  wxRadioButton: radioButton,
  wxRadioBox: radioBox,
  wxChoice: choice,
  wxComboBox: comboBox,
  wxBitmapComboBox: comboBox,
  wxOwnerDrawnComboBox: comboBox,
  wxListBox: listBox,
  wxCheckListBox: checkListBox,
};
