// The real fields of Web Awesome and Material Web, as web-test-runner.config.mjs bundles them.
import {
  click,
  editing,
  expect,
  nextFrame,
  oneEvent,
  press,
  waitUntil,
} from '../browser/helpers.js';

const options = (tag) => `<${tag} value="1">One</${tag}><${tag} value="2">Two</${tag}>`;

const keys =
  (...chords) =>
  async (control) => {
    control.focus();
    await press(...chords);
  };
const append = keys('End', '0');
const clickFirstChoice = (control) => click(control.firstElementChild ?? control);

/** Opens a select, and clicks its first option if it has opened. */
async function chooseFirst(select) {
  const opened = oneEvent(select, 'wa-after-show');
  await keys('ArrowDown')(select);
  if (!select.open) return;
  await opened;
  await click(select.firstElementChild);
}

/** For each field: its markup, a value, an edit by the user, and the value that this gives. */
const FIELDS = {
  'wa-input': ['<wa-input name="v"></wa-input>', 'a', append, 'a0'],
  'wa-input for a number': ['<wa-input name="v" type="number"></wa-input>', 4, append, 40],
  'wa-number-input': ['<wa-number-input name="v"></wa-number-input>', 4, keys('ArrowUp'), 5],
  'wa-textarea': ['<wa-textarea name="v"></wa-textarea>', 'a', append, 'a0'],
  'wa-checkbox': ['<wa-checkbox name="v">On</wa-checkbox>', true, keys('Space'), false],
  'wa-switch': ['<wa-switch name="v">On</wa-switch>', true, keys('Space'), false],
  'wa-slider': ['<wa-slider name="v"></wa-slider>', 4, keys('ArrowRight'), 5],
  'wa-rating': ['<wa-rating name="v"></wa-rating>', 4, keys('ArrowRight'), 5],
  'wa-radio-group': [
    `<wa-radio-group name="v">${options('wa-radio')}</wa-radio-group>`,
    2,
    clickFirstChoice,
    1,
  ],
  'wa-select': [`<wa-select name="v">${options('wa-option')}</wa-select>`, 2, chooseFirst, 1],
  'wa-select for a list': [
    `<wa-select name="v" multiple>${options('wa-option')}</wa-select>`,
    [2],
    chooseFirst,
    [2, 1],
  ],
  'md-outlined-text-field': [
    '<md-outlined-text-field name="v"></md-outlined-text-field>',
    'a',
    append,
    'a0',
  ],
  'md-outlined-text-field for a number': [
    '<md-outlined-text-field name="v" type="number"></md-outlined-text-field>',
    4,
    append,
    40,
  ],
  'md-checkbox': ['<md-checkbox name="v"></md-checkbox>', true, click, false],
  'md-switch': ['<md-switch name="v"></md-switch>', true, click, false],
  'md-slider': ['<md-slider name="v"></md-slider>', 4, keys('ArrowRight'), 5],
  'md-radio': [
    '<md-radio name="v" value="1" style="margin:20px"></md-radio><md-radio name="v" value="2"></md-radio>',
    2,
    click,
    1,
  ],
  'md-outlined-select': [
    `<md-outlined-select name="v">${options('md-select-option')}</md-outlined-select>`,
    2,
    keys('O'),
    1,
  ],
};

/** What the components themselves hold, as text. */
function heldBy(controls) {
  const [first] = controls;
  if (controls.length > 1) return controls.find(({ checked }) => checked)?.value;
  return String(first.checked ?? first.selected ?? first.value);
}

async function rendered(dialog) {
  await Promise.all([...dialog.querySelectorAll('*')].map((each) => each.updateComplete));
  await nextFrame();
}

/** A tag is defined only once, so one dialog with every field meets the definitions. */
const late = {};
before(async () => {
  const rows = Object.values(FIELDS);
  const markup = rows.map(([each], index) => each.replaceAll('name="v"', `name="v${index}"`));
  const data = Object.fromEntries(rows.map(([, value], index) => [`v${index}`, value]));
  const dialog = editing(markup.join(''), data);
  await nextFrame();
  await import('/custom-fields.js');
  await rendered(dialog);
  for (const [index, name] of Object.keys(FIELDS).entries())
    late[name] = {
      held: heldBy([...dialog.querySelectorAll(`[name=v${index}]`)]),
      value: dialog.values[`v${index}`],
    };
  late.isDirty = dialog.isDirty();
  dialog.destroy();
});

it('fields that are defined late are no edit', () => {
  expect(late.isDirty).to.equal(false);
});

for (const [name, [markup, given, edit, edited]] of Object.entries(FIELDS))
  describe(name, () => {
    async function open() {
      const dialog = editing(markup, { v: given });
      await rendered(dialog);
      return dialog;
    }

    it('is filled when it is defined late', () => {
      expect(late[name]).to.eql({ held: String(given), value: given });
    });

    it('keeps the type of its value', async () => {
      const dialog = await open();
      expect([dialog.values.v, dialog.isDirty()]).to.eql([given, false]);
      await edit(dialog.firstChild);
      await waitUntil(() => dialog.isDirty());
      dialog.doOK();
      expect(dialog.data.v).to.eql(edited);
    });

    it('is locked during a save', async () => {
      const dialog = await open();
      dialog.setSaver(() => new Promise(() => {}));
      dialog.doOK();
      await edit(dialog.firstChild);
      await rendered(dialog);
      expect(heldBy([...dialog.children])).to.equal(String(given));
    });
  });
