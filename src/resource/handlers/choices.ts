import { uniqueId } from '../../dom/unique-id.js';
import { setEnabled, withBehaviour } from '../behaviour.js';
import type { XrcHandler } from '../builder.js';
import { fieldName } from '../common-properties.js';
import { fillWith, make, withLabel } from '../elements.js';
import { parseLabel, type Label, type XrcObject } from '../xrc-object.js';
import {
  comboBehaviour,
  keepUnselected,
  selectBehaviour,
  ticksBehaviour,
} from './choice-behaviours.js';
import { applyTextProperties } from './inputs.js';

const tick = (properties: Partial<HTMLInputElement>, label: Label | string): HTMLLabelElement =>
  withLabel(make('label', 'tick', {}, [make('input', '', properties)]), label);

/** Radio buttons need a name to exclude each other, also where the file gives them none. */
const groupName = (object: XrcObject): string => fieldName(object) || `radio${object.line}`;

/** Sorts a list's texts, if its style asks for that. */
function arrangerOf(object: XrcObject): (texts: string[]) => string[] {
  const sorts = object.hasStyle('wxCB_SORT', 'wxLB_SORT');
  return (texts) => (sorts ? texts.toSorted(new Intl.Collator().compare) : texts);
}

function options(object: XrcObject): HTMLOptionElement[] {
  const drawn = object.children.map((item) => item.text('text'));
  const texts = arrangerOf(object)([...object.items.map(({ itemText }) => itemText), ...drawn]);
  const byValue = texts.indexOf(object.text('value'));
  const selection = object.number('selection', -1);
  const selected = selection < 0 ? byValue : selection;
  return texts.map((text, index) => new Option(text, text, index === selected, index === selected));
}

/** Makes clicks go from unticked to ticked to undetermined, and round again. */
function cycleThroughThirdState(input: HTMLInputElement): void {
  let wasUndetermined = input.indeterminate;
  input.addEventListener('change', () => {
    wasUndetermined = input.indeterminate;
  });
  input.addEventListener('click', ({ isTrusted }) => {
    if (!isTrusted) return;
    // The click has already turned `checked` round.
    input.indeterminate = !wasUndetermined && !input.checked;
    if (wasUndetermined) input.checked = false;
  });
}

const checkBox: XrcHandler = (object) => {
  const element = tick(
    { type: 'checkbox', defaultChecked: object.bool('checked') },
    object.label(),
  );
  const input = element.querySelector('input')!;
  input.toggleAttribute('data-wx-three-state', object.hasStyle('wxCHK_3STATE'));
  input.indeterminate = object.raw('checked') === '2';
  if (object.hasStyle('wxCHK_ALLOW_3RD_STATE_FOR_USER')) cycleThroughThirdState(input);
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
    const label = item.attribute('label') === '1' ? item.label('') : parseLabel(item.itemText);
    const element = tick(
      {
        type: 'radio',
        name: groupName(object),
        value: label.text,
        defaultChecked: index === selection,
      },
      label,
    );
    if (item.attribute('enabled') === '0') setEnabled(element, false);
    element.hidden = item.attribute('hidden') === '1';
    if (item.attribute('tooltip')) element.title = item.attribute('tooltip');
    if (item.attribute('helptext')) element.dataset.wxHelp = item.attribute('helptext');
    return element;
  });
  const grid = make('div', 'radios', {}, ticks);
  const count = Math.min(Math.floor(object.number('dimension', 1)) || ticks.length, ticks.length);
  const byColumns =
    !object.hasStyle('wxRA_SPECIFY_ROWS', 'wxRA_VERTICAL') &&
    object.hasStyle('wxRA_SPECIFY_COLS', 'wxRA_HORIZONTAL');
  if (byColumns) grid.style.gridTemplateColumns = `repeat(${count},auto)`;
  else grid.style.grid = `repeat(${count},auto)/auto-flow auto`;
  const label = object.label();
  const fill = (texts: string[]): void => {
    const form = grid.querySelector('input')?.getAttribute('form');
    fillWith(
      grid,
      texts.map((value) => tick({ type: 'radio', name: groupName(object), value }, value)),
    );
    if (form) for (const input of grid.querySelectorAll('input')) input.setAttribute('form', form);
  };
  // The name is the radio buttons' own.
  const element = make('fieldset', 'box', { name: '' }, [
    label.text ? withLabel(make('legend'), label) : undefined,
    grid,
  ]);
  return withBehaviour(element, ticksBehaviour(grid, false, fill));
};

const choice: XrcHandler = (object) => {
  const element = make('select', 'field', {}, options(object));
  keepUnselected(element);
  return withBehaviour(element, selectBehaviour(element, arrangerOf(object)));
};

const comboBox: XrcHandler = (object, builder) => {
  if (object.hasStyle('wxCB_READONLY')) return choice(object, builder);
  const all = options(object);
  const list = builder.dialog.appendChild(make('datalist', '', { id: uniqueId('xrc') }, all));
  const defaultValue =
    all.find(({ defaultSelected }) => defaultSelected)?.value ?? object.text('value');
  const element = make('input', 'field', { defaultValue });
  element.setAttribute('list', list.id);
  applyTextProperties(object, element);
  return withBehaviour(element, comboBehaviour(element, list, arrangerOf(object)));
};

const listBox: XrcHandler = (object) => {
  const multiple = object.hasStyle('wxLB_MULTIPLE', 'wxLB_EXTENDED');
  const element = make('select', 'field', { size: 4, multiple }, options(object));
  return withBehaviour(element, selectBehaviour(element, arrangerOf(object)));
};

const checkListBox: XrcHandler = (object) => {
  const name = fieldName(object);
  const element = make('fieldset', 'list', { role: 'group', name: '' });
  const arrange = arrangerOf(object);
  const fill = (texts: string[], ticked = new Set<string>()): void => {
    const ticks = arrange(texts).map((value) =>
      tick({ type: 'checkbox', name, value, defaultChecked: ticked.has(value) }, value),
    );
    // An empty list is still a field.
    fillWith(
      element,
      ticks.length ? ticks : [make('input', '', { type: 'checkbox', name, hidden: true })],
    );
    for (const input of element.querySelectorAll('input')) input.dataset.wxList = '';
  };
  const texts = object.items.map(({ itemText }) => itemText);
  fill(
    texts,
    new Set(
      object.items.flatMap((item, index) =>
        item.attribute('checked') === '1' ? texts[index] : [],
      ),
    ),
  );
  return withBehaviour(element, ticksBehaviour(element, true, fill));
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
