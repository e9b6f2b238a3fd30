import * as wx from 'wx-dialog';
import {
  allIn,
  box,
  click,
  describeContract,
  expect,
  focused,
  makeDialog,
  outcome,
  part,
  press,
  record,
  replace,
  settled,
  shown,
  warnings,
} from '../helpers.js';

const labelsOf = (dialog) =>
  [...dialog.shadowRoot.querySelectorAll('[part~=button]')].map((button) =>
    button.textContent.trim(),
  );

describeContract('buttons', () => {
  it('takes an id in every spelling, and names a bad one', () => {
    for (const id of [5100, '5100', 'ok', 'OK', 'ID_OK', 'wxID_OK'])
      expect(wx.toId(id)).to.equal(5100);
    for (const id of ['okay', '', 1.5, NaN, undefined, 'constructor']) {
      expect(() => makeDialog().endModal(id)).to.throw(TypeError, /bad id .*ID_OK/);
    }
  });

  for (const [order, expected] of Object.entries({
    windows: ['Yes', 'No', 'Cancel', 'Apply', 'Help'],
    mac: ['Help', 'No', 'Cancel', 'Apply', 'Yes'],
    gtk: ['Help', 'No', 'Apply', 'Cancel', 'Yes'],
  })) {
    it(`has the ${order} order, on screen and by Tab`, async () => {
      const dialog = makeDialog(
        '<input>',
        `buttons="yes no cancel apply help" button-order="${order}"`,
      );
      dialog.showModal();
      const stops = [];
      while (stops.length < expected.length) {
        await press('Tab');
        stops.push(focused());
      }
      expect(stops.map((button) => button.textContent.trim())).to.eql(expected);
      const lefts = stops.map((button) => box(button).left);
      expect(lefts).to.eql(lefts.toSorted((a, b) => a - b));
    });
  }

  it("follows the user's platform", () => {
    replace(navigator, 'userAgent', 'Mozilla/5.0 (Windows NT 10.0)');
    const dialog = makeDialog();
    dialog.showModal();
    expect(labelsOf(dialog)).to.eql(['OK', 'Cancel']);
  });

  const closeBox = (dialog) => click(part(dialog, 'close-box'));
  for (const [buttons, how, act, expected] of [
    ['yes no', 'No', (dialog) => click(part(dialog, 'button-no')), wx.ID_NO],
    ['yes no', 'Esc', () => press('Escape'), wx.ID_NO],
    ['yes no', 'the close box', closeBox, wx.ID_NO],
    ['yes no', 'Enter', () => press('Enter'), wx.ID_YES],
    ['yes no no-default', 'Enter', () => press('Enter'), wx.ID_NO],
    ['yes no cancel', 'Esc', () => press('Escape'), wx.ID_CANCEL],
    ['ok close', 'Esc', () => press('Escape'), wx.ID_CLOSE],
    ['ok', 'Esc', () => press('Escape'), wx.ID_OK],
    ['close', 'Enter', () => press('Enter'), 'pending'],
    ['ok help', 'Help', (dialog) => click(part(dialog, 'button-help')), 'pending'],
  ]) {
    it(`"${buttons}" gives ${expected} on ${how}`, async () => {
      const dialog = makeDialog('<input>', `caption="Row" buttons="${buttons}"`);
      const run = dialog.showModal();
      await act(dialog);
      expect(await outcome(run)).to.equal(expected);
    });
  }

  for (const [buttons, disabled] of [
    ['yes no', 'no'],
    ['yes no cancel', 'cancel'],
  ]) {
    it(`never presses Yes on Esc when "${buttons}" has ${disabled} disabled`, async () => {
      const dialog = makeDialog('<input>', `caption="Row" buttons="${buttons}"`);
      dialog.findButton(disabled).disabled = true;
      dialog.showModal();
      await press('Escape');
      expect(dialog.isShown()).to.equal(true);
    });
  }

  it('takes its ids from its attributes', () => {
    expect(makeDialog('', 'affirmative-id="save" escape-id="none"')).to.include({
      affirmativeId: wx.ID_SAVE,
      escapeId: wx.ID_NONE,
    });
  });

  it('takes its ids from a declared <wx-button-sizer>', async () => {
    const dialog = makeDialog(
      '<input><wx-button-sizer slot="buttons" buttons="yes no"></wx-button-sizer>',
      '',
    );
    const run = dialog.showModal();
    await press('Enter');
    expect(await run).to.equal(wx.ID_YES);
  });

  it('ends by any element with data-wx-id and data-wx-end, unless wx-button is cancelled', async () => {
    const dialog = makeDialog('<span data-wx-id="6001" data-wx-end><b>Mine</b></span>');
    dialog.addEventListener('wx-button', (event) => event.preventDefault(), { once: true });
    const run = dialog.showModal();
    await click(dialog.querySelector('b'));
    expect(dialog.isShown()).to.equal(true);
    await click(dialog.querySelector('b'));
    expect(await run).to.equal(6001);
  });

  it('leaves Enter to a textarea and to a focused button', async () => {
    const dialog = makeDialog('<textarea></textarea>');
    const run = dialog.showModal();
    await press('Enter');
    expect(dialog.querySelector('textarea').value).to.equal('\n');
    part(dialog, 'button-cancel').focus();
    await press('Enter');
    expect(await run).to.equal(wx.ID_CANCEL);
  });

  it('lets wx-char-hook and onCharHook() take Esc', async () => {
    const dialog = makeDialog();
    dialog.addEventListener('wx-char-hook', (event) => event.preventDefault(), { once: true });
    dialog.showModal();
    await press('Escape');
    const keys = [];
    dialog.onCharHook = ({ key }) => keys.push(key);
    await press('Escape');
    expect([dialog.isShown(), keys]).to.eql([true, ['Escape']]);
  });

  it('tells whether close() ended it, and forces its way past a veto', async () => {
    const dialog = makeDialog();
    const canVeto = record(dialog, 'wx-close', (event) => (event.veto(), event.canVeto));
    dialog.showModal();
    expect([await dialog.close(), await dialog.close(true), await dialog.close()]).to.eql([
      false,
      true,
      false,
    ]);
    expect(canVeto).to.eql([true, false]);
  });

  it('warns once of each bad attribute and stays closable', async () => {
    const seen = warnings();
    const dialog = makeDialog(
      '<i data-wx-id="maybe"></i>',
      'buttons="okk" escape-id="never" button-order="beos"',
    );
    const run = dialog.showModal();
    await press('Escape');
    dialog.showModal();
    expect(await run).to.equal(wx.ID_CANCEL);
    expect(seen.map((message) => message.match(/"(\w+)"/)[1])).to.have.members([
      'okk',
      'never',
      'beos',
      'maybe',
    ]);
  });

  it('shows no busy bar under a question that it waits for', async () => {
    const dialog = shown(makeDialog());
    const question = makeDialog();
    const bar = () => getComputedStyle(part(dialog, 'dialog'), '::after').content !== 'none';
    dialog.addEventListener('wx-before-end', (event) => event.waitUntil(new Promise(() => {})));
    await press('Escape');
    const alone = bar();
    question.showModal();
    expect({ alone, under: bar() }).to.eql({ alone: true, under: false });
  });

  it('shows that the pressed button is working, for as long as the dialog waits', async () => {
    const dialog = shown(makeDialog());
    const spinning = () =>
      allIn(dialog, '[part~=button]')
        .filter((button) => getComputedStyle(button, '::before').content !== 'none')
        .map((button) => button.textContent.trim());
    let refuse;
    dialog.addEventListener('wx-before-end', (event) =>
      event.waitUntil(new Promise((resolve) => (refuse = () => resolve(false)))),
    );
    const seen = [];
    for (const name of ['button-ok', 'button-cancel']) {
      await click(part(dialog, name));
      seen.push(spinning());
      refuse();
      await settled();
    }
    expect([...seen, spinning()]).to.eql([['OK'], [], []]);
  });
});
