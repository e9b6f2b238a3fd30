import { ID_NONE, WxDialog } from 'wx-dialog';
import { alert, confirm, prompt } from 'wx-dialog/confirm';
import { expect, hook, makeDialog, outcome, page, press, settled, shown } from '../helpers.js';

const onShow = () => WxDialog.shownDialogs.map(({ message, caption }) => message ?? caption);

/** Answers `count` dialogs with Esc, and returns what was on show before each. */
async function dismiss(count) {
  const seen = [];
  while (seen.length < count) {
    await settled();
    seen.push(onShow().join());
    await press('Escape');
  }
  return seen;
}

describe('questions', () => {
  it('show one at a time in the order of the calls, and give focus back', async () => {
    const opener = page('<input>').firstChild;
    opener.focus();
    const answers = Promise.all([alert('one'), confirm('two'), prompt('three')]);
    expect(await dismiss(3)).to.eql(['one', 'two', 'three']);
    expect(await answers).to.eql([undefined, false, null]);
    expect(document.activeElement === opener).to.equal(true);
  });

  it('keep their order when an answer leads to another question', async () => {
    alert('one').then(() => alert('three'));
    alert('two');
    expect(await dismiss(3)).to.eql(['one', 'two', 'three']);
  });

  it('keep their order under a hook that takes longer over the first', async () => {
    hook({ enter: async ({ message }) => void (message === 'one' && (await settled())) });
    for (const each of ['one', 'two']) alert(each);
    await settled();
    expect(await dismiss(2)).to.eql(['one', 'two']);
  });

  it('are cancelled at once by their signal while they wait', async () => {
    const controller = new AbortController();
    alert('one');
    const second = confirm('two', { signal: controller.signal });
    alert('three');
    controller.abort();
    expect(await outcome(second)).to.equal(false);
    expect(await dismiss(2)).to.eql(['one', 'three']);
  });

  it('go on after one that has failed', async () => {
    hook({
      enter({ message }) {
        if (message === 'one') throw new Error('broken');
      },
    });
    const first = alert('one').catch(({ message }) => message);
    alert('two');
    expect([await first, await dismiss(1)]).to.eql(['broken', ['two']]);
  });

  for (const waitsFirst of [false, true]) {
    it(`let a hook ask its own ${waitsFirst ? 'after a wait' : 'at once'}`, async () => {
      hook({
        async enter({ message }) {
          if (message !== 'one') return;
          if (waitsFirst) await settled();
          await alert('hook');
          return ID_NONE;
        },
      });
      for (const each of ['one', 'two']) alert(each);
      await settled();
      expect(await dismiss(3)).to.eql(['hook', 'one', 'two']);
    });
  }

  it('do not wait for one that a dialog covers', async () => {
    for (const each of ['one', 'two']) alert(each);
    shown(makeDialog());
    for (const each of ['three', 'four']) alert(each);
    expect(await dismiss(5)).to.eql(['one,Test,three', 'one,Test,four', 'one,Test', 'one', 'two']);
  });

  it('do not wait for one that a native dialog covers', () => {
    alert('one');
    page('<dialog><input></dialog>').firstChild.showModal();
    alert('two');
    expect(onShow()).to.eql(['one', 'two']);
  });
});
