// Checks transfer against a reference model, which knows nothing of the DOM.
import fc from 'fast-check';
import { WxDialog } from 'wx-dialog';
import 'wx-dialog/pages/define';
import { WxWizard } from 'wx-dialog/pages';
import { expect, settled } from '../../helpers.js';

const SEED = 5102;
const NAMES = ['p', 'q'];
// So few that edits often go back to an earlier value.
const VALUES = ['a', 'b', 'c'];
const sequences = (steps) =>
  fc.array(
    fc.record({
      step: fc.constantFrom(...Object.keys(steps)),
      name: fc.constantFrom(...NAMES),
      value: fc.constantFrom(...VALUES),
    }),
    { maxLength: 16, size: 'max' },
  );

function edit(input, value) {
  input.value = value;
  input.dispatchEvent(new Event('input', { bubbles: true }));
}

class Model {
  data = { p: 'a', q: 'a' };
  fields = Object.fromEntries(
    NAMES.map((name) => [
      name,
      { value: 'a', base: 'a', stored: 'a', accepted: 'a', mounted: true },
    ]),
  );

  /** Where `data` has changed and wins, the field follows it. */
  follow() {
    for (const [name, field] of Object.entries(this.fields)) {
      const now = this.data[name];
      if (now !== field.stored && (field.value === field.base || !field.mounted))
        Object.assign(field, { value: now, base: now, stored: now, accepted: now });
    }
  }

  transfer() {
    for (const [name, field] of Object.entries(this.fields))
      field.base = field.stored = this.data[name] = field.value;
  }

  get isDirty() {
    return Object.values(this.fields).some(({ value, accepted }) => value !== accepted);
  }
}

const inputFor = (name) => Object.assign(document.createElement('input'), { name });

async function apply(dialog, save) {
  dialog.addEventListener('wx-apply', (event) => event.waitUntil(Promise.resolve().then(save)), {
    once: true,
  });
  await dialog.onApply();
}

const STEPS = {
  edit(dialog, model, name, value) {
    if (!model.fields[name].mounted) return;
    edit(dialog.querySelector(`[name=${name}]`), value);
    model.fields[name].value = value;
  },
  transfer(dialog, model) {
    dialog.transferDataFromWindow();
    model.transfer();
  },
  async 'Apply, whose save writes to data'(dialog, model, name, value) {
    await apply(dialog, () => void (dialog.data[name] = value));
    model.transfer();
    for (const field of Object.values(model.fields)) field.accepted = field.value;
    model.data[name] = value;
  },
  'Apply, whose save fails': (dialog) => apply(dialog, () => Promise.reject(new Error('Offline'))),
  'the app writes to data'(dialog, model, name, value) {
    dialog.data[name] = model.data[name] = value;
  },
  'a new data'(dialog, model, name, value) {
    dialog.data = { ...(model.data = { ...model.data, [name]: value }) };
    for (const [each, field] of Object.entries(model.fields))
      if (field.value !== field.base) field.stored = model.data[each];
  },
  'unmount or mount'(dialog, model, name) {
    const field = model.fields[name];
    if (field.mounted) dialog.querySelector(`[name=${name}]`).remove();
    else dialog.append(inputFor(name));
    field.mounted = !field.mounted;
  },
  'render anew': (dialog, _, name) =>
    dialog.querySelector(`[name=${name}]`)?.replaceWith(inputFor(name)),
};

it('transfers as a three-way merge does', () =>
  fc.assert(
    fc.asyncProperty(sequences(STEPS), async (steps) => {
      const model = new Model();
      const dialog = new WxDialog({ buttons: 'ok apply' });
      dialog.append(...NAMES.map(inputFor));
      dialog.data = { ...model.data };
      dialog.show();
      try {
        for (const { step, name, value } of steps) {
          await STEPS[step](dialog, model, name, value);
          model.follow();
          const dirty = dialog.isDirty();
          const shown = Object.fromEntries(
            [...dialog.children].filter(({ name }) => name).map(({ name, value }) => [name, value]),
          );
          const mounted = Object.entries(model.fields).filter(([, field]) => field.mounted);
          expect({ data: dialog.data, dirty, shown }).to.eql({
            data: model.data,
            dirty: model.isDirty,
            shown: Object.fromEntries(mounted.map(([name, { value }]) => [name, value])),
          });
        }
        dialog.doOK();
        model.transfer();
        expect(dialog.data).to.eql(model.data);
      } finally {
        dialog.destroy();
      }
    }),
    { seed: SEED, numRuns: 200 },
  ));

const pageNamed = (name, inner = '<input name="v">') =>
  `<wx-page name="${name}" next="${name === 'start' ? 'p' : name === 'end' ? '' : 'end'}">${inner}</wx-page>`;
const pageOf = (wizard, name) => wizard.pages.find((page) => page.name === name);

/** The two branches, `p` and `q`, each have a field `v`. */
const WIZARD_STEPS = {
  Next: (wizard) => wizard.isLastPage || wizard.onOK(),
  Back: (wizard) => wizard.findButton('backward').click(),
  'pick a branch'(wizard, model, name) {
    if (wizard.page.name === 'start') wizard.page.next = model.branch = name;
  },
  edit(wizard, model, _, value) {
    const input = wizard.page.querySelector('input');
    if (input) edit(input, (model[wizard.page.name] = value));
  },
  'render a branch anew'(wizard, _, name) {
    pageOf(wizard, name).outerHTML = pageNamed(name);
  },
  async 'hide a passed page for a moment'(wizard, model) {
    if (!wizard.isLastPage) return;
    pageOf(wizard, model.branch).hidden = true;
    await settled();
    pageOf(wizard, model.branch).hidden = false;
  },
};

it("gives the value of the wizard's branch that was taken", () =>
  fc.assert(
    fc.asyncProperty(sequences(WIZARD_STEPS), async (steps) => {
      const model = { branch: 'p', p: 'old', q: 'old' };
      const wizard = new WxWizard();
      wizard.innerHTML =
        pageNamed('start', '') + pageNamed('p') + pageNamed('q') + pageNamed('end', '');
      wizard.data = { v: 'old' };
      wizard.show();
      try {
        for (const { step, name, value } of steps) {
          await WIZARD_STEPS[step](wizard, model, name, value);
          await settled();
        }
        for (let page = 0; page < 3; page++) wizard.onOK();
        expect(wizard.data).to.eql({ v: model[model.branch] });
      } finally {
        wizard.destroy();
      }
    }),
    { seed: SEED, numRuns: 60 },
  ));
