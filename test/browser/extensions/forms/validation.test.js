import { ID_CANCEL, ID_OK, ID_SAVEAS, Validator } from 'wx-dialog';
import {
  click,
  expect,
  field,
  focused,
  makeDialog,
  outcome,
  part,
  press,
  record,
  type,
  waitUntil,
} from '../../helpers.js';

const messageOf = (control) =>
  document.getElementById(control.getAttribute('aria-describedby')?.split(' ').at(-1))
    ?.parentElement ?? null;

describe('validation', () => {
  it('stays open, focuses the first bad field and announces its message', async () => {
    const dialog = makeDialog(
      '<input name="a"><label>B <input name="b" required></label><input name="c" required>',
    );
    const b = field(dialog, 'b');
    dialog.showModal();
    await click(part(dialog, 'button-ok'));
    expect([dialog.isShown(), focused() === b, b.ariaInvalid, dialog.data]).to.eql([
      true,
      true,
      'true',
      {},
    ]);
    expect(messageOf(b).textContent).to.equal(b.validationMessage);
    expect(messageOf(field(dialog, 'c')).role).to.equal('alert');
    expect(b.labels[0].textContent).to.equal('B ');
  });

  it('says once what a pattern’s title asks for, and only if the pattern is broken', async () => {
    const dialog = makeDialog('<input name="a" required pattern="\\d+" title="Digits only">');
    dialog.showModal();
    await press('Enter');
    expect(dialog.errors.a).not.to.contain('Digits only');
    await press('x', 'Enter');
    expect(dialog.errors.a.match(/Digits only/g)).to.have.length(1);
    field(dialog, 'a').setCustomValidity('Taken.');
    await press('Enter');
    expect(dialog.errors.a).to.equal('Taken.');
  });

  it('updates and clears a message as the user mends the field', async () => {
    const dialog = makeDialog('<input name="a" required aria-describedby="hint">');
    const input = field(dialog, 'a');
    dialog.setValidator('a', (value) => (value.length < 2 ? '<b>short</b>' : undefined));
    dialog.showModal();
    await press('Enter', 'x');
    expect(messageOf(input).textContent).to.equal('<b>short</b>');
    await type('y');
    expect([dialog.errors, input.ariaInvalid, input.getAttribute('aria-describedby')]).to.eql([
      {},
      null,
      'hint',
    ]);
  });

  it('runs a Validator with the typed value, and skips disabled fields', () => {
    class Even extends Validator {
      validate = (value) => (value % 2 ? `${typeof value} is odd` : undefined);
    }
    const dialog = makeDialog(
      '<input name="n" type="number" value="3"><input name="off" required disabled>',
    );
    dialog.setValidator(field(dialog, 'n'), new Even());
    dialog.setValidator('off', () => 'never');
    dialog.show();
    expect([dialog.validate(), dialog.errors]).to.eql([false, { n: 'number is odd' }]);
    expect(() => dialog.setValidator('n', 'even')).to.throw('bad validator');
  });

  it('checks again what was typed during an async validator', async () => {
    const dialog = makeDialog('<input name="a">');
    const slow = Promise.withResolvers();
    dialog.setValidator('a', (value) => slow.promise.then(() => (value ? 'taken' : undefined)));
    dialog.showModal();
    await press('Enter', 'x');
    slow.resolve();
    await waitUntil(() => !dialog.isBusy());
    expect([dialog.isShown(), dialog.errors]).to.eql([true, { a: 'taken' }]);
  });

  it('opens a <details> around a bad field, and reports a hidden one in the error part', () => {
    const dialog = makeDialog(
      '<details><input name="a" required></details><input name="b" hidden>',
    );
    dialog.setValidator('b', () => 'hidden trouble');
    dialog.show();
    dialog.doOK();
    expect([focused().name, part(dialog, 'error').textContent]).to.eql(['a', 'hidden trouble']);
  });

  it('starts the next run without messages', () => {
    const dialog = makeDialog('<input name="a" required>');
    dialog.show();
    dialog.doOK();
    dialog.hide();
    dialog.show();
    expect(dialog.children.length).to.equal(1);
  });

  it('validates a <form method="dialog">, fires its submit, and ends like OK', async () => {
    const dialog = makeDialog(
      '<form method="dialog"><input name="a" required><button>Save</button></form>',
      'caption',
    );
    const submits = record(dialog, 'submit');
    const run = dialog.showModal();
    await click(dialog.querySelector('button'));
    expect(Object.keys(dialog.errors)).to.eql(['a']);
    await press('x', 'Enter');
    expect([await run, dialog.data, submits.length]).to.eql([ID_OK, { a: 'x' }, 1]);
  });

  it("takes a submitter's id from its value, and Enter to the default button", async () => {
    const dialog = makeDialog(
      `<form method="dialog"><input name="a" required>
      <button value="cancel">Cancel</button><button value="ok">OK</button></form>`,
      'caption',
    );
    const first = dialog.showModal();
    await click(dialog.querySelector('button'));
    const second = dialog.showModal();
    await press('x', 'Enter');
    expect([await first, await second]).to.eql([ID_CANCEL, ID_OK]);
  });

  it('validates and transfers for a submitter with an id of its own, and ends with that', async () => {
    const dialog = makeDialog(
      '<form method="dialog"><input name="a" required><button value="saveas">As</button></form>',
    );
    const run = dialog.showModal();
    await click(dialog.querySelector('button'));
    expect(Object.keys(dialog.errors)).to.eql(['a']);
    await type('x');
    await click(dialog.querySelector('button'));
    expect([await run, dialog.data]).to.eql([ID_SAVEAS, { a: 'x' }]);
  });

  it('never sends a plain form to the server', async () => {
    const dialog = makeDialog(
      '<form><input name="a"><button data-wx-id="ok">OK</button></form>',
      'caption',
    );
    const submits = record(dialog, 'submit', (event) => event.preventDefault());
    const run = dialog.showModal();
    await press('Enter');
    expect([await outcome(run), submits]).to.eql([ID_OK, []]);
  });
});
