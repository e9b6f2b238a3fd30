import { ID_CANCEL, ID_NO, ID_OK } from 'wx-dialog';
import {
  box,
  click,
  clickAt,
  describeBoth,
  describeContract,
  dialogsIn,
  expect,
  focused,
  frameBox,
  isHit,
  makeDialog,
  nextFrame,
  oneEvent,
  outcome,
  page,
  pageTakesClicks,
  part,
  press,
  pressOK,
  record,
  replace,
  reportedErrors,
  settled,
  waitUntil,
} from '../helpers.js';

const LONG = '<p style="height:300vh">Terms</p>';

describeBoth('the edge of the frame', () => {
  it('shows the whole of a list that hangs from its field, and scrolls what is really long', async () => {
    const dialog = makeDialog(
      '<div style="position:relative"><input><ul hidden style="position:absolute;margin:0;padding-top:150px"><li>Last</ul></div>',
    );
    dialog.showModal();
    await nextFrame();
    dialog.querySelector('ul').hidden = false;
    await waitUntil(() => isHit(dialog.querySelector('li')));
    expect(box(dialog.querySelector('li')).top).to.be.above(frameBox(dialog).bottom);
    dialog.insertAdjacentHTML('beforeend', LONG);
    await waitUntil(() => getComputedStyle(part(dialog, 'content')).overflowY === 'auto');
  });

  it('takes a click on a form whose fields are named like its methods', async () => {
    const errors = reportedErrors();
    const dialog = makeDialog(
      '<form tabindex="0" style="padding:60px 0 0"><input type="hidden" name="closest"><input type="hidden" name="matches"></form>',
    );
    dialog.showModal();
    await click(dialog.firstChild);
    await press('Enter');
    expect([errors, focused().localName]).to.eql([[], 'form']);
  });
});

describeContract('input', () => {
  it('leaves Esc to a popover in a shadow root', async () => {
    const dialog = makeDialog('<span></span>');
    const root = dialog.firstChild.attachShadow({ mode: 'open' });
    root.innerHTML = '<div popover>Tip</div>';
    dialog.showModal();
    root.firstChild.showPopover();
    await press('Escape');
    expect([root.firstChild.matches(':popover-open'), dialog.isShown()]).to.eql([false, true]);
  });

  function showWithPopover() {
    const dialog = makeDialog('<input type="checkbox"><div popover>Tip</div>');
    dialog.showModal();
    dialog.lastChild.showPopover();
    return dialog;
  }

  async function expectOnlyPopoverClosed(dialog) {
    await settled();
    expect([dialog.lastChild.matches(':popover-open'), dialog.isShown()]).to.eql([false, true]);
    await press('Escape');
    expect(dialog.isShown()).to.equal(false);
  }

  // WebKit has no `CloseWatcher`. It queues its `cancel`, which later input overtakes now and then.
  for (const [input, send] of Object.entries({
    'the key’s release': () => {},
    'another key': () => press('a'),
    'a click': () => clickAt([3, 3]),
  })) {
    it(`stays when the close request of a popover’s Esc comes after ${input}`, async () => {
      replace(window, 'CloseWatcher', undefined);
      const dialog = showWithPopover();
      await press('Escape');
      await send();
      part(dialog, 'dialog').dispatchEvent(new Event('cancel', { cancelable: true }));
      await expectOnlyPopoverClosed(dialog);
    });
  }

  for (const type of ['keydown', 'pointerdown']) {
    it(`stays when a script sends a ${type} during a popover’s Esc`, async () => {
      const dialog = showWithPopover();
      const send = () => document.body.dispatchEvent(new Event(type));
      addEventListener('keydown', send, { once: true });
      await press('Escape');
      await expectOnlyPopoverClosed(dialog);
    });
  }

  it('hears Esc in a field that stops its propagation, veto included', async () => {
    const dialog = makeDialog('<input onkeydown="event.stopPropagation()">');
    dialog.addEventListener('wx-before-end', (event) => event.veto(), { once: true });
    const reasons = record(dialog, 'wx-before-end', ({ reason }) => reason);
    const run = dialog.showModal();
    await press('Escape', 'Escape');
    expect([await outcome(run), reasons]).to.eql([ID_CANCEL, ['escape', 'escape']]);
  });

  it('takes a close request without a key for Esc', async () => {
    const dialog = makeDialog('', 'buttons="yes no"');
    const run = dialog.showModal();
    part(dialog, 'dialog').dispatchEvent(new Event('cancel', { cancelable: true }));
    expect(await outcome(run)).to.equal(ID_NO);
  });

  for (const [name, target] of Object.entries({ window, document })) {
    it(`is unharmed by keys that a script sends to the ${name}`, async () => {
      const errors = reportedErrors();
      const run = makeDialog('<input>', 'buttons="ok cancel" context-help').showModal();
      for (const key of ['a', 'Tab', 'F1', 'F6', 'Escape']) {
        for (const type of ['keydown', 'keyup'])
          target.dispatchEvent(new KeyboardEvent(type, { key, bubbles: true, cancelable: true }));
      }
      await press('Escape');
      expect([await outcome(run), errors]).to.eql([ID_CANCEL, []]);
    });
  }

  it('leaves Enter to a field that prevents its keypress', async () => {
    const dialog = makeDialog('<input onkeypress="return event.key !== `Enter`">');
    dialog.showModal();
    await press('Enter');
    expect(dialog.isShown()).to.equal(true);
  });

  for (const type of ['date', 'checkbox', 'range', 'number']) {
    it(`presses OK on Enter in a ${type} field`, async () => {
      const run = makeDialog(`<input type="${type}">`).showModal();
      await press('Enter');
      expect(await outcome(run)).to.equal(ID_OK);
    });
  }

  for (const end of ['', '<input type="checkbox">']) {
    it(`starts at the top of a long text${end && ' with a checkbox at its end'}, where keys scroll it`, async () => {
      const dialog = makeDialog(LONG + end);
      const run = dialog.showModal();
      const content = part(dialog, 'content');
      expect([focused() === content, content.scrollTop]).to.eql([true, 0]);
      await press('PageDown');
      await waitUntil(() => content.scrollTop > 0);
      await press('Enter');
      expect(await outcome(run)).to.equal(ID_OK);
    });
  }
});

describeContract('never blocked', () => {
  it('ends when the <details> around it closes', async () => {
    const [dialog] = dialogsIn('<details open><wx-dialog caption="In"></wx-dialog></details>');
    dialog.showModal();
    await nextFrame();
    dialog.parentNode.open = false;
    expect([(await oneEvent(dialog, 'wx-end')).reason, await pageTakesClicks()]).to.eql([
      'removed',
      true,
    ]);
  });

  for (const tag of ['html', 'body']) {
    it(`leaves the page scrolling if another library drops its lock on <${tag}>`, () => {
      const { style } = document.querySelector(tag);
      style.overflow = 'hidden';
      const dialog = makeDialog();
      dialog.showModal();
      style.overflow = '';
      dialog.hide();
      expect(style.cssText).to.equal('');
    });
  }

  it('ends when it is moved to another document, and can be shown again', async () => {
    const { body } = page('<iframe></iframe>').firstChild.contentDocument;
    const dialog = makeDialog();
    const first = dialog.showModal();
    body.append(dialog);
    expect([await first, await pageTakesClicks()]).to.eql([ID_CANCEL, true]);
    const second = dialog.showModal();
    expect(getComputedStyle(part(dialog, 'dialog')).borderRadius).to.equal('12px');
    await pressOK(dialog);
    expect(await second).to.equal(ID_OK);
  });
});

describeContract('names for screen readers', () => {
  it("gives the frame the element's role, name and description", async () => {
    const dialog = makeDialog(
      '<h2 id="t">Title</h2><p id="d">Why</p>',
      'role="alertdialog" aria-labelledby="t" aria-describedby="d" caption="C"',
    );
    dialog.showModal();
    dialog.firstChild.textContent = 'New title';
    await settled();
    const frame = part(dialog, 'dialog');
    expect([
      frame.role,
      frame.ariaLabel,
      frame.getAttribute('aria-description'),
      dialog.role,
    ]).to.eql(['alertdialog', 'New title', 'Why', null]);
  });

  it('is named by a slotted caption without a title bar', () => {
    const dialog = makeDialog('<b slot="caption">Slotted</b>', 'no-title-bar');
    dialog.showModal();
    expect(part(dialog, 'dialog').ariaLabel).to.equal('Slotted');
  });
});
