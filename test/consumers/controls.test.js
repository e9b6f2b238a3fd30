// Runs in each engine, on the real controls that web-test-runner.config.mjs bundles.
import { CONTROLS, SCHEMAS } from '/widgets.js';
import {
  afterTest,
  answerDiscard,
  centreOf,
  click,
  expect,
  makeDialog,
  nextFrame,
  part,
  press,
  pressOK,
  type,
  waitUntil,
  warnsOfUnload,
  wheelAt,
  warnings,
} from '../browser/helpers.js';

async function editing(name, v) {
  const dialog = makeDialog('<div></div>');
  const place = dialog.firstChild;
  afterTest(CONTROLS[name](place));
  await nextFrame();
  dialog.data = { v };
  dialog.showModal();
  await nextFrame();
  async function saved() {
    await pressOK(dialog);
    return dialog.isShown() ? dialog.errors : dialog.data.v;
  }
  return { control: place.firstChild, saved };
}

const textIn = (control) => control.shadowRoot.querySelector('input').value;

it("shows a moment's day in Web Awesome's date field, and keeps the moment", async () => {
  const { control, saved } = await editing('Web Awesome date', '2024-05-05T10:00:00Z');
  expect([textIn(control), await saved()]).to.eql(['2024-05-05', '2024-05-05T10:00:00Z']);
});

it("keeps a text that Web Awesome's date field drops", async () => {
  const { saved } = await editing('Web Awesome date', 'last spring');
  expect(await saved()).to.equal('last spring');
});

it("shows a number in Web Awesome's select, and gives one back", async () => {
  const { control, saved } = await editing('Web Awesome select', 2);
  expect(textIn(control)).to.equal('Banana');
  control.value = '1';
  expect(await saved()).to.equal(1);
});

it("takes Material's switch for a boolean", async () => {
  const { control, saved } = await editing('Material switch', true);
  expect(control.selected).to.equal(true);
  await click(control);
  expect(await saved()).to.equal(false);
});

it("gives a number back from MUI's Select", async () => {
  const { control, saved } = await editing('MUI Select', 2);
  expect(control.textContent).to.contain('Banana');
  await click(control);
  await Promise.allSettled(document.getAnimations().map(({ finished }) => finished));
  await click(document.querySelector('[role=option]'));
  await waitUntil(() => !document.querySelector('[role=option]'), 'open', { timeout: 8000 });
  expect(await saved()).to.equal(1);
});

it("ticks Radix's Checkbox, not only the input behind it", async () => {
  const { control, saved } = await editing('Radix Checkbox', true);
  expect(control.firstChild.ariaChecked).to.equal('true');
  await click(control.firstChild);
  expect(await saved()).to.equal(false);
});

for (const [name, v] of Object.entries({
  'Vuetify VAutocomplete': 2,
  'PrimeVue InputNumber': 12345,
})) {
  for (const [where, before] of Object.entries({ first: '', second: '<input>' })) {
    it(`keeps the value of ${name} as the ${where} field, through Tab`, async () => {
      warnings();
      const dialog = makeDialog(`${before}<div></div><input>`);
      afterTest(CONTROLS[name](dialog.querySelector('div')));
      await nextFrame();
      dialog.data = { v };
      dialog.showModal();
      await nextFrame();
      for (const key of ['Tab', 'Tab', 'Shift+Tab', 'Tab']) await press(key).then(nextFrame);
      dialog.doOK();
      expect({ shown: dialog.isShown(), data: dialog.data }).to.eql({ shown: false, data: { v } });
    });
  }
}

it("leaves CodeMirror's search panel its fields and its Enter", async () => {
  const dialog = makeDialog('<div></div>');
  afterTest(CONTROLS.CodeMirror(dialog.firstChild));
  dialog.showModal();
  await click(dialog.querySelector('[name=search]'));
  await press('x', 'Enter');
  dialog.querySelector('[name=case]').focus();
  await press('Enter');
  expect({ shown: dialog.isShown(), fields: dialog.fieldNames }).to.eql({
    shown: true,
    fields: [],
  });
});

describe('unsaved changes', () => {
  /** The control starts only once the dialog is shown, as in a framework's dialog. */
  async function showing(name) {
    warnings();
    const dialog = makeDialog('<input type="checkbox"><div></div>');
    dialog.showModal();
    afterTest(CONTROLS[name](dialog.lastChild));
    await nextFrame();
    return { dialog, place: dialog.lastChild };
  }

  for (const name of Object.keys(CONTROLS)) {
    it(`are not seen in ${name} when it only starts, and gains and loses focus`, async () => {
      const { dialog } = await showing(name);
      for (const key of ['Tab', 'Shift+Tab', 'Tab']) await press(key).then(nextFrame);
      expect(warnsOfUnload()).to.equal(false);
      await click(dialog.firstChild);
      await click(dialog.firstChild);
      expect(warnsOfUnload()).to.equal(false);
    });
  }

  it("are not seen in CodeMirror's search panel", async () => {
    const { place } = await showing('CodeMirror');
    await click(place.querySelector('[name=search]'));
    await type('x');
    expect(warnsOfUnload()).to.equal(false);
  });

  it('are not seen in the lines that CodeMirror draws as it is scrolled', async () => {
    const { dialog, place } = await showing('CodeMirror with a long text');
    await click(place.querySelector('.cm-line'));
    await waitUntil(async () => {
      await wheelAt(centreOf(part(dialog, 'content')));
      await press('PageDown');
      return !place.textContent.includes('Line 20L');
    });
    expect(warnsOfUnload()).to.equal(false);
  });

  const typing = [(each) => click(each).then(() => type('7')), () => press('Backspace')];
  const text = (each) => each.textContent;
  for (const [name, selector, read, enter, undo] of [
    ["React's controlled input", 'input', (each) => text(each.parentNode), ...typing],
    ['PrimeVue InputNumber', 'input', (each) => each.ariaValueNow, ...typing],
    ['CodeMirror', '.cm-content', text, ...typing],
    ['Quill', '.ql-editor', text, ...typing],
    ['Material switch', 'md-switch', (each) => each.selected, click, click],
    ['Radix Checkbox', 'button', (each) => each.ariaChecked, click, click],
    [
      'Radix RadioGroup',
      '[value=b]',
      (each) => each.ariaChecked,
      click,
      (each) => click(each.previousElementSibling),
    ],
  ]) {
    it(`are seen in ${name} until they are undone, and Discard takes them back`, async () => {
      const { dialog, place } = await showing(name);
      const control = place.querySelector(selector);
      const first = read(control);
      const warns = [];
      for (const act of [enter, undo, enter]) {
        await act(control).then(nextFrame);
        warns.push(warnsOfUnload());
      }
      expect(warns).to.eql([true, false, true]);
      await click(part(dialog, 'close-box'));
      await answerDiscard();
      await nextFrame();
      expect(read(control)).to.equal(first);
    });
  }
});

for (const [name, { field, whole }] of Object.entries(SCHEMAS)) {
  for (const [how, use] of Object.entries({
    'one field': (dialog) => dialog.setValidator('user.v', field),
    'the whole': (dialog) => (dialog.schema = whole),
  })) {
    it(`shows the message of ${name}'s schema for ${how} at the field, and takes a good value`, async () => {
      const dialog = makeDialog('<input name="user.v">');
      use(dialog);
      dialog.showModal();
      await press('a', 'Enter');
      await dialog.whenIdle();
      expect(dialog.errors).to.eql({ 'user.v': 'Short' });
      await press('b', 'Enter');
      await dialog.whenIdle();
      expect(dialog.data).to.eql({ user: { v: 'ab' } });
    });
  }
}
