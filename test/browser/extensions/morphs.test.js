import {
  click,
  describeBoth,
  editing,
  expect,
  field,
  focused,
  makeDialog,
  press,
  pressOK,
  settled,
  type,
} from '../helpers.js';

/** Does what the libraries have in common: attributes go from last to first, and then the content follows. */
function morph(element, markup) {
  const template = Object.assign(document.createElement('template'), { innerHTML: markup });
  patch(element, template.content.firstElementChild);
  return settled();
}

function patch(element, model) {
  for (const { name, value } of model.attributes) element.setAttribute(name, value);
  for (const name of element.getAttributeNames().reverse())
    if (!model.hasAttribute(name)) element.removeAttribute(name);
  if (element.matches('input'))
    Object.assign(element, { value: model.value, checked: model.checked });
  const children = [...element.children].filter((each) => !each.matches('[data-wx-message]'));
  children.forEach((child, index) => patch(child, model.children[index]));
}

const FIELDS =
  '<input name="text"><input type="checkbox" name="urgent"><input name="seats" value="1">';
const markupOf = (content, attributes = '') =>
  `<div caption="Test" buttons="ok cancel" ${attributes}>${content}</div>`;

describeBoth('morphs', () => {
  for (const [way, open] of Object.entries({
    'showModal()': (dialog) => dialog.showModal(),
    'the property open': (dialog) => (dialog.open = true),
  }))
    it(`leave a dialog that ${way} has opened as the user has it, in each run`, async () => {
      const dialog = makeDialog(FIELDS);
      dialog.showModal();
      dialog.hide();
      await morph(dialog, markupOf(FIELDS));
      open(dialog);
      await settled();
      await click(field(dialog, 'urgent'));
      await click(field(dialog, 'text'));
      await type('ac');
      await press('ArrowLeft');
      await morph(dialog, markupOf(FIELDS));
      await morph(dialog, markupOf(FIELDS.replace('"1"', '"2"')));
      await type('b');
      expect([
        dialog.isShown(),
        field(dialog, 'text').value,
        field(dialog, 'urgent').checked,
        field(dialog, 'seats').value,
      ]).to.eql([true, 'abc', true, '2']);
    });

  it('close a dialog that its markup has opened', async () => {
    const dialog = makeDialog(FIELDS, 'caption="Test" buttons="ok cancel" open');
    await settled();
    await morph(dialog, markupOf(FIELDS, 'open'));
    expect(dialog.isShown()).to.equal(true);
    await morph(dialog, markupOf(FIELDS));
    expect(dialog.isShown()).to.equal(false);
  });

  it('give a field that they have made anew what the old one held', async () => {
    const dialog = makeDialog(FIELDS);
    dialog.showModal();
    await type('Bob');
    await click(field(dialog, 'urgent'));
    const morphing = morph(dialog, markupOf(FIELDS));
    dialog.innerHTML = `<p>${FIELDS}</p>`;
    await morphing;
    expect([field(dialog, 'text').value, field(dialog, 'urgent').checked]).to.eql(['Bob', true]);
  });

  it('do not keep a script from removing open', async () => {
    const dialog = makeDialog(FIELDS);
    dialog.showModal();
    await morph(dialog, markupOf(FIELDS));
    dialog.removeAttribute('open');
    expect(dialog.isShown()).to.equal(false);
  });
});

describe('a morph of a form', () => {
  it('leaves data in its fields, and makes no edit', async () => {
    const dialog = editing(FIELDS, { text: 'Ann', urgent: true });
    await morph(dialog, markupOf(FIELDS));
    expect([dialog.values, dialog.isDirty()]).to.eql([
      { text: 'Ann', urgent: true, seats: '1' },
      false,
    ]);
  });

  it('leaves a message tied to its field, and focus where it was', async () => {
    const content = '<p><input name="text" required><input name="next"></p>';
    const dialog = editing(content, {});
    await pressOK(dialog);
    await click(field(dialog, 'next'));
    await morph(dialog.firstChild, content);
    expect(field(dialog, 'text').getAttribute('aria-describedby')).to.equal(
      dialog.querySelector('[data-wx-message] > bdi').id,
    );
    expect(focused().name).to.equal('next');
  });
});
