// A template of Vue or Angular drops the promise of its handler, and so does any ancestor.
import { ID_OK } from 'wx-dialog';
import { confirm } from 'wx-dialog/confirm';
import {
  click,
  describeBoth,
  expect,
  makeDialog,
  part,
  pressOK,
  shown,
  topDialog,
  waitUntil,
} from '../helpers.js';
import { SAVED, serve } from '../server/server.js';

const json = (body) => ({ headers: { 'Content-Type': 'application/json' }, body });
const post = (path) => fetch(path, { method: 'POST' });

const WAYS = {
  'in a template': (dialog, handler) =>
    dialog.addEventListener('wx-before-end', (event) => void handler(event)),
  'on an ancestor': (dialog, handler) =>
    dialog.parentElement.addEventListener('wx-before-end', handler, true),
};

/** Presses OK, and tells whether that has ended the dialog. */
async function accepts(dialog, meanwhile) {
  await pressOK(dialog);
  await meanwhile?.();
  await waitUntil(() => !dialog.isBusy());
  return !dialog.isShown() && dialog.returnCode === ID_OK;
}

for (const [way, listen] of Object.entries(WAYS))
  describeBoth(`an async listener ${way}`, () => {
    function dialogWith(handler) {
      const dialog = shown(makeDialog());
      listen(dialog, handler);
      return dialog;
    }

    it('can veto once it has read the reply to its request', async () => {
      const { path } = await serve('', json('{"isFree":false}'), json('{"isFree":true}'));
      const dialog = dialogWith(async (event) => {
        if (!(await (await post(path)).json()).isFree) event.veto();
      });
      expect([await accepts(dialog), await accepts(dialog)]).to.eql([false, true]);
    });

    it('holds OK if its request fails', async () => {
      const { path } = await serve('', { status: 500, body: 'Full' }, SAVED);
      const dialog = dialogWith(() => post(path));
      expect([await accepts(dialog), part(dialog, 'error').textContent]).to.eql([false, 'Full']);
      expect(await accepts(dialog)).to.equal(true);
    });

    it('can veto after a question, and after the request that follows it', async () => {
      const { path } = await serve('', { status: 500 }, SAVED);
      const dialog = dialogWith(async (event) => {
        if (!(await confirm('Publish now?')) || !(await post(path)).ok) event.veto();
      });
      const answer = (button) => async () => {
        await waitUntil(() => topDialog()?.message);
        const question = topDialog();
        await click(part(question, `button-${button}`));
        await waitUntil(() => !question.isConnected);
      };
      const outcomes = [];
      for (const button of ['cancel', 'ok', 'ok'])
        outcomes.push(await accepts(dialog, answer(button)));
      expect(outcomes).to.eql([false, false, true]);
    });
  });

describeBoth('a listener whose promise reaches the dialog', () => {
  it('decides by itself what a failed request means', async () => {
    const { path } = await serve('', { status: 500 });
    const dialog = shown(makeDialog());
    dialog.addEventListener('wx-before-end', async () => void (await post(path)));
    expect(await accepts(dialog)).to.equal(true);
  });
});
