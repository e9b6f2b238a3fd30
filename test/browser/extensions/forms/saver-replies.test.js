import { editing, expect, pressOK } from '../../helpers.js';

async function savedBy(saver) {
  const dialog = editing('<input name="title"><input name="method">', { title: 'a', method: 'b' });
  dialog.setSaver(saver);
  await pressOK(dialog);
  await dialog.whenIdle();
  return dialog.isShown() ? dialog.errors : 'ended';
}

describe('what a saver gives', () => {
  for (const [body, outcome] of [
    [{ ok: false, message: 'No.' }, { '': 'No.' }],
    [{ error: 'Disk full' }, { '': 'Disk full' }],
    [{ data: null, errors: [{ message: 'No.' }, { message: 'Never.' }] }, { '': 'No. Never.' }],
    [{ errors: { title: 'Taken.' } }, { title: 'Taken.' }],
    [{ data: { id: 1 }, errors: [{ message: 'Slow.' }] }, 'ended'],
    [{ id: 1, error: 'E42' }, 'ended'],
    [{ errors: [] }, 'ended'],
  ])
    for (const [how, wrap] of Object.entries({
      itself: (value) => value,
      'in a Response of status 200': (value) => Response.json(value),
    }))
      it(`is judged by ${JSON.stringify(body)} ${how}`, async () => {
        expect(await savedBy(() => wrap(body))).to.eql(outcome);
      });

  it('can still be read by the app', async () => {
    const reply = Response.json({ id: 1 });
    expect([await savedBy(() => reply), await reply.json()]).to.eql(['ended', { id: 1 }]);
  });

  it('may have been read by the saver', async () => {
    const reply = Response.json({ id: 1 });
    expect(await savedBy(() => reply.json().then(() => reply))).to.equal('ended');
  });

  for (const type of ['application/json', 'application/x-ndjson'])
    it(`may be an endless stream of ${type}`, async () => {
      const reply = new Response(new ReadableStream(), { headers: { 'Content-Type': type } });
      expect(await savedBy(() => reply)).to.equal('ended');
    });
});

describe('a server’s messages by name', () => {
  const refusal = (body) => () => Response.json(body, { status: 422 });

  it('are shown at their fields, and the rest in the banner', async () => {
    const errors = { title: 'Taken.', method: ['Short.', 'Vague.'], slug: 'Bad.' };
    expect(await savedBy(refusal({ message: 'Invalid', errors }))).to.eql({
      title: 'Taken.',
      method: 'Short. Vague.',
      '': 'Bad.',
    });
  });

  it('are all shown if none names a field', async () => {
    const errors = { detail: 'Long.', slug: 'Bad.' };
    expect(await savedBy(refusal({ errors }))).to.eql({ '': 'Long. Bad.' });
  });
});
