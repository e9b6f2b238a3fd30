import { ID_CANCEL, ID_OK } from 'wx-dialog';
import {
  answerDiscard,
  click,
  describeBoth,
  editing,
  expect,
  fakeClock,
  makeDialog,
  oneEvent,
  part,
  press,
  pressOK,
  replace,
  reportedErrors,
  settled,
  shown,
  topDialog,
  type,
  waitUntil,
} from '../../helpers.js';

const NAME = '<input name="name">';
const FAILED = 'Something went wrong.';
const never = () => new Promise(() => {});
const messageOf = (dialog) => part(dialog, 'error').textContent;
const reply = (body, type, init) =>
  new Response(body, { status: 500, headers: { 'Content-Type': type }, ...init });

async function answerQuestion(dialog, button) {
  await waitUntil(() => topDialog() !== dialog);
  const question = topDialog();
  await click(part(question, `button-${button}`));
  await waitUntil(() => !question.isShown());
  await settled();
}

describe('a save that fails', () => {
  const FAILURES = {
    false: [() => false, FAILED],
    text: [() => reply('<b>No</b> room', 'text/plain'), '<b>No</b> room'],
    JSON: [() => reply('{"message":"Taken.","trace":"x"}', 'application/json'), 'Taken.'],
    'JSON by field': [() => reply('{"name":["Too long."]}', 'application/json'), 'Too long.'],
    'a page': [
      () => reply('<style>p{}</style><h1>Down</h1><p>Try&nbsp;later', 'text/html'),
      'Down\nTry later',
    ],
    'a long page': [() => reply(`<h1>Down</h1>${'<p>x'.repeat(900)}`, 'text/html'), 'Down\nx\nx'],
    'a bare status': [() => reply('', 'text/plain', { statusText: 'Gone' }), 'Gone'],
    'a network error': [() => Response.error(), FAILED],
    'a reply that has been read': [
      async () => {
        const response = reply('Read', 'text/plain');
        await response.text();
        return response;
      },
      FAILED,
    ],
    'a result that is not ok': [() => ({ ok: false, error: 'Locked.' }), 'Locked.'],
    'an Error': [() => new Error('Full.'), 'Full.'],
  };
  for (const [what, [give, words]] of Object.entries(FAILURES))
    it(`keeps the edits and says why, if the saver gives ${what}`, async () => {
      const dialog = editing(NAME, { name: '' });
      dialog.setSaver(async () => give());
      await press('x', 'Enter');
      await dialog.whenIdle();
      expect([dialog.isShown(), messageOf(dialog), dialog.values, dialog.data]).to.eql([
        true,
        words,
        { name: 'x' },
        { name: '' },
      ]);
    });

  it('is not made of an ok Response, or of a result that is only falsy', async () => {
    for (const result of [new Response(), 0, null, '', undefined]) {
      const dialog = editing(NAME, { name: '' });
      dialog.setSaver(() => result);
      dialog.doOK();
      await settled();
      expect(dialog.returnCode).to.equal(ID_OK);
    }
  });

  it('keeps the messages that the saver has shown itself', async () => {
    const dialog = editing(NAME, { name: '' });
    dialog.setSaver(() => {
      dialog.setErrors({ name: 'Taken.' });
      return reply('Refused', 'text/plain');
    });
    dialog.doOK();
    await dialog.whenIdle();
    expect(dialog.errors).to.eql({ name: 'Taken.' });
  });
});

describeBoth('an async listener', () => {
  const REFUSALS = {
    'vetoes after an await': (event) => event.veto(),
    'calls waitUntil() after an await': (event) => event.waitUntil(Promise.resolve(false)),
    rejects: () => Promise.reject(new Error('No.')),
    'gives a Response that is not ok': () => reply('No.', 'text/plain'),
  };
  for (const [what, refuse] of Object.entries(REFUSALS))
    it(`holds OK if it ${what}`, async () => {
      const dialog = shown(makeDialog());
      const saved = Promise.withResolvers();
      const listener = async (event) => {
        await saved.promise;
        return refuse(event);
      };
      dialog.addEventListener('wx-before-end', listener);
      dialog.doOK();
      expect(dialog.isBusy()).to.equal(true);
      saved.resolve();
      await dialog.whenIdle();
      await settled();
      expect(dialog.isShown()).to.equal(true);
      dialog.removeEventListener('wx-before-end', listener);
      dialog.doOK();
      expect(dialog.returnCode).to.equal(ID_OK);
    });

  it('does not hold Cancel by what it returns or throws', async () => {
    const errors = reportedErrors();
    const dialog = makeDialog();
    dialog.addEventListener('wx-before-end', async ({ id }) => id === ID_OK);
    dialog.addEventListener('wx-before-end', {
      handleEvent: () => Promise.reject(new Error('No.')),
    });
    const run = dialog.showModal();
    await press('Escape');
    expect([await run, errors.length]).to.eql([ID_CANCEL, 1]);
  });
});

describe('a save without an answer', () => {
  const NOTICE = 'There is no answer yet. Your changes may or may not have been saved.';
  const SAVES = {
    'a saver': (dialog) => dialog.setSaver(never),
    'a listener': (dialog) =>
      dialog.addEventListener('wx-before-end', ({ id }) => id === ID_OK && never()),
    'the attribute busy': (dialog) =>
      dialog.addEventListener('wx-before-end', (event) => {
        if (event.id !== ID_OK) return;
        event.veto();
        dialog.busy = true;
      }),
  };
  for (const [what, prepare] of Object.entries(SAVES))
    it(`of ${what} says so after ten seconds, and can be left`, async () => {
      const dialog = editing(NAME, { name: '' });
      prepare(dialog);
      await type('x');
      const pass = fakeClock();
      dialog.doOK();
      await settled();
      pass(9);
      await click(part(dialog, 'button-cancel'));
      expect([dialog.isShown(), messageOf(dialog)]).to.eql([true, '']);
      pass(1);
      expect([messageOf(dialog), dialog.values]).to.eql([NOTICE, { name: 'x' }]);
      await click(part(dialog, 'button-cancel'));
      expect([dialog.returnCode, dialog.data]).to.eql([ID_CANCEL, { name: '' }]);
    });

  it('asks before Esc loses the edits, and unlocks them if the user stays', async () => {
    const dialog = editing(NAME, { name: '' });
    dialog.setSaver(never);
    await type('x');
    const { setTimeout, clearTimeout } = window;
    const pass = fakeClock();
    dialog.doOK();
    pass(10);
    Object.assign(window, { setTimeout, clearTimeout });
    await press('Escape');
    await answerDiscard('Keep editing');
    await type('y');
    expect([dialog.isShown(), dialog.isBusy(), dialog.values]).to.eql([
      true,
      false,
      { name: 'xy' },
    ]);
  });

  it('still ends with OK if the answer comes late', async () => {
    const dialog = editing(NAME, { name: '' });
    const saved = Promise.withResolvers();
    dialog.setSaver(() => saved.promise);
    const pass = fakeClock();
    dialog.doOK();
    pass(10);
    saved.resolve();
    expect((await oneEvent(dialog, 'wx-end')).id).to.equal(ID_OK);
  });

  it('is not overdue while it waits for the user, or because of a slow validator', async () => {
    const dialog = editing(NAME, { name: '' });
    const question = makeDialog();
    const checked = Promise.withResolvers();
    dialog.setValidator('name', () => checked.promise);
    dialog.setSaver(() => question.showModal());
    const pass = fakeClock();
    dialog.doOK();
    pass(30);
    checked.resolve();
    await settled();
    expect(messageOf(dialog)).to.equal('');
    pass(30);
    expect(messageOf(dialog)).to.equal('');
  });

  it('can be left although a listener never answers Cancel either', async () => {
    const dialog = shown(makeDialog());
    dialog.addEventListener('wx-before-end', never);
    const pass = fakeClock();
    for (const button of ['ok', 'cancel', 'cancel']) {
      await click(part(dialog, `button-${button}`));
      pass(10);
    }
    expect(dialog.returnCode).to.equal(ID_CANCEL);
  });
});

describe('values whose first sending has an unknown outcome', () => {
  const FIRST_SENDINGS = {
    'the user has given up on': async (dialog, save) => {
      dialog.interruptible = true;
      dialog.addEventListener('wx-before-end', (event) => event.id === ID_CANCEL && event.veto());
      save.next = (signal) =>
        new Promise((resolve, reject) => (signal.onabort = () => reject(signal.reason)));
      await press('Enter', 'Escape');
      expect([dialog.isBusy(), dialog.errors]).to.eql([false, {}]);
    },
    'gave false at a gateway’s 504': async (dialog, save) => {
      replace(window, 'fetch', async () => new Response('', { status: 504 }));
      save.next = async () => (await fetch('/save', { method: 'POST' })).ok;
      await press('Enter');
      await dialog.whenIdle();
    },
    'threw at a gateway’s 502': async (dialog, save) => {
      replace(window, 'fetch', async () => new Response('', { status: 502 }));
      save.next = () => fetch('/save', { method: 'POST' }).then(() => Promise.reject(new Error()));
      await press('Enter');
      await dialog.whenIdle();
    },
    'was cut off': async (dialog, save) => {
      replace(navigator, 'onLine', false);
      save.next = () => Promise.reject(new TypeError('Failed to fetch'));
      await press('Enter');
    },
  };
  async function afterFirstSending(send) {
    const dialog = editing(NAME, { name: '' });
    const save = { names: [] };
    dialog.setSaver(({ name }, { signal }) => {
      save.names.push(name);
      return save.next?.(signal);
    });
    await type('x');
    await send(dialog, save);
    save.next = undefined;
    return [dialog, save.names];
  }

  for (const [what, send] of Object.entries(FIRST_SENDINGS)) {
    it(`are sent again only if the user agrees, after a save that ${what}`, async () => {
      const [dialog, names] = await afterFirstSending(send);
      await pressOK(dialog);
      await answerQuestion(dialog, 'cancel');
      expect([names, dialog.isShown()]).to.eql([['x'], true]);
      await pressOK(dialog);
      await answerQuestion(dialog, 'ok');
      await waitUntil(() => !dialog.isShown());
      expect([names, dialog.returnCode]).to.eql([['x', 'x'], ID_OK]);
    });

    it(`do not hold up other values, after a save that ${what}`, async () => {
      const [dialog, names] = await afterFirstSending(send);
      await press('y', 'Enter');
      expect([names, dialog.returnCode]).to.eql([['x', 'xy'], ID_OK]);
    });
  }
});
