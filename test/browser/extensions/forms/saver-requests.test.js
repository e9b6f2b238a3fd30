import {
  editing,
  expect,
  nextFrame,
  part,
  pressOK,
  replace,
  topDialog,
  waitUntil,
} from '../../helpers.js';
import { redirect, SAVED, serve } from '../../server/server.js';

const REFUSED = {
  status: 422,
  headers: { 'Content-Type': 'application/json' },
  body: '{"error":"Not saved"}',
};
const SIGN_IN = '<form method="post"><input name="user"><input type="password" name="word"></form>';
const ELSEWHERE = 'https://elsewhere.invalid/';

const post = (path) => fetch(path, { method: 'POST' });

/** Does what TanStack Query's `mutate()` does, which awaits several hooks before it sends. */
function sendSoon(path) {
  void (async () => {
    for (let hook = 0; hook < 20; hook++) await null;
    await post(path);
  })();
}

/** Resolves whatever the status is, as axios can be told to. */
const postByXhr = (path) =>
  new Promise((resolve) => {
    const request = new XMLHttpRequest();
    request.open('POST', path);
    request.onloadend = () => resolve({ status: request.status });
    request.send();
  });

/** Answers for another origin, so that no request leaves the test's server. */
function answerElsewhere(answer) {
  const { fetch } = window;
  replace(window, 'fetch', (path, options) =>
    path === ELSEWHERE ? answer() : fetch(path, options),
  );
}

/** Presses OK, and returns the dialog's message, or "ended". */
async function outcomeOf(saver, meanwhile) {
  const dialog = editing('<input name="name">', { name: 'Ann' });
  dialog.setSaver(saver);
  await pressOK(dialog);
  await meanwhile?.();
  await dialog.whenIdle();
  await nextFrame();
  return dialog.isShown() ? part(dialog, 'error').textContent : 'ended';
}

describe('the requests that a saver starts', () => {
  for (const [name, saver] of Object.entries({
    'drops the reply': async (path) => void (await post(path)),
    'does not wait': (path) => void post(path),
    'gives the body': (path) => post(path).then((reply) => reply.text()),
    'sends two at once': (path) => Promise.all([post(path), post(path)]),
    'first waits for something else': (path) => nextFrame().then(() => void post(path)),
    'sends just after it has returned': sendSoon,
    'first waits, and sends just after it has returned': (path) =>
      nextFrame().then(() => sendSoon(path)),
    'uses XMLHttpRequest': postByXhr,
  }))
    it(`fail the save of one that ${name}`, async () => {
      const { path } = await serve('', REFUSED, SAVED);
      expect(await outcomeOf(() => saver(path))).to.equal('Not saved');
      expect(await outcomeOf(() => saver(path))).to.equal('ended');
    });

  for (const send of [post, postByXhr])
    it(`are sent again only after a question, if a gateway has answered ${send.name}`, async () => {
      const { path } = await serve('', { status: 504, body: 'Timed out' }, SAVED);
      await outcomeOf(() => send(path));
      const dialog = topDialog();
      await pressOK(dialog);
      await waitUntil(() => topDialog() !== dialog);
      expect(topDialog()?.message).to.match(/saved already/);
    });

  for (const send of [post, postByXhr])
    it(`fail the save if ${send.name} is led to a sign-in page, and to no other`, async () => {
      const { path } = await serve(
        '',
        redirect(await serve(SIGN_IN)),
        redirect(await serve('Saved')),
      );
      expect(await outcomeOf(() => send(path))).to.match(/signed out/);
      expect(await outcomeOf(() => send(path))).to.equal('ended');
    });

  it('are not needed for a result that holds an error', async () => {
    expect(await outcomeOf(() => ({ data: null, error: new Error('No') }))).to.equal('No');
    expect(await outcomeOf(() => ({ data: {}, error: null }))).to.equal('ended');
    expect(await outcomeOf(() => ({ id: 1, error: 'A field of the record' }))).to.equal('ended');
  });

  it('may fail if they are repeated, or if the saver gives true', async () => {
    const { path } = await serve('', REFUSED, SAVED, REFUSED);
    const retry = () =>
      post(path)
        .then(nextFrame)
        .then(() => void post(path));
    expect(await outcomeOf(retry)).to.equal('ended');
    expect(await outcomeOf(() => post(path).then(() => true))).to.equal('ended');
  });

  it('do not include a poll or a call to another origin', async () => {
    const saving = await serve('', { ...SAVED, held: true });
    const polled = await serve(REFUSED);
    answerElsewhere(async () => new Response('', { status: 500 }));
    function saver() {
      void post(ELSEWHERE);
      void fetch(polled.path);
      return post(saving.path);
    }
    async function poll() {
      await waitUntil(async () => (await saving.posts()).length);
      await post(polled.path);
      await saving.release();
    }
    expect(await outcomeOf(saver, poll)).to.equal('ended');
  });

  it('include a refusal by another origin if there are no others', async () => {
    answerElsewhere(async () => new Response('Full', { status: 500 }));
    expect(await outcomeOf(() => void post(ELSEWHERE))).to.equal('Full');
  });
});
