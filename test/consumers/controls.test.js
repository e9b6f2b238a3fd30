// Runs in each engine, on the real controls that web-test-runner.config.mjs bundles.
import { CONTROLS, SCHEMAS } from '/widgets.js';
import {
  afterTest,
  click,
  expect,
  makeDialog,
  nextFrame,
  press,
  pressOK,
  waitUntil,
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
