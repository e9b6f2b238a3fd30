// What the user has typed is not lost unasked when its page goes out of view.
import { ID_CLOSE } from 'wx-dialog';
import { answerDiscard, expect, part, press, pressOK, type } from '../helpers.js';
import {
  answering,
  choose,
  clickIn,
  describeWays,
  find,
  formPage,
  idle,
  loaded,
  nextPage,
  redirect,
  SAVED,
  serve,
  textOf,
  until,
} from './server.js';

const EMPTY = formPage('<input name="name">');

async function typedAfterGoingBack(dialog) {
  await clickIn(part(dialog, 'back-to-form'));
  return find(dialog, 'input').value;
}

describeWays('a form that a reply has replaced', ({ open }) => {
  const TAKEN = '<p>Taken. <a href="?help">Help</a>';
  for (const [way, leave] of Object.entries({
    Esc: () => press('Escape'),
    OK: pressOK,
    'a link': (dialog) => clickIn(find(dialog, 'a')),
  }))
    it(`is asked about before ${way} loses it`, async () => {
      const { dialog, save } = await open(await serve(EMPTY, TAKEN), { buttons: 'ok cancel' });
      await type('Bob');
      await save();
      await leave(dialog);
      await answerDiscard('Keep editing');
      expect(await typedAfterGoingBack(dialog)).to.equal('Bob');
    });

  it('is kept and asked about if the reply only quotes the text, outside any form', async () => {
    const quoting = '<p>Protected</p><textarea name="source" readonly>Bob</textarea>';
    const { dialog, save } = await open(await serve(EMPTY, quoting));
    await type('Bob');
    await save();
    await press('Escape');
    await answerDiscard('Keep editing');
    expect(await typedAfterGoingBack(dialog)).to.equal('Bob');
  });

  it('is asked about before a link to another path loses its file', async () => {
    const { dialog, save } = await open(
      await serve(formPage('<input type="file" name="file">'), '<a href="/login">Log in</a>'),
    );
    choose(find(dialog, 'input'));
    await save();
    await clickIn(find(dialog, 'a'));
    await answerDiscard('Keep editing');
    await clickIn(part(dialog, 'back-to-form'));
    expect(find(dialog, 'input').files[0].name).to.equal('a.txt');
  });

  it('asks before it is sent again, also once its token has been renewed', async () => {
    const page = formPage('<input name="name"><input type="hidden" name="csrf_token" value="new">');
    const { dialog, save, posts } = await open(await serve(page, page));
    find(dialog, '[name=csrf_token]').value = 'old';
    await type('Bob');
    await save();
    await clickIn(part(dialog, 'back-to-form'));
    await until(() => find(dialog, '[name=csrf_token]').value === 'new');
    const asked = answering('cancel');
    await clickIn(find(dialog, 'button'));
    await until(() => !dialog.isBusy());
    expect([asked.length, (await posts()).length]).to.eql([1, 1]);
  });

  it('gives way to a later form that the user has filled in and saved', async () => {
    const record = await serve('<p>Record');
    const { dialog, save } = await open(await serve(EMPTY, EMPTY, redirect(record)));
    for (const name of ['Bob', 'Bobby']) {
      await type(name);
      await save();
    }
    expect([textOf(dialog), dialog.isDirty()]).to.eql(['Record', false]);
  });

  it('is not kept after a redirect to a record whose page has the form too', async () => {
    const { dialog, save } = await open(await serve(EMPTY, redirect(await serve(EMPTY))));
    await type('Bob');
    await save();
    expect([part(dialog, 'back-to-form'), dialog.isDirty()]).to.eql([null, false]);
  });

  it('can be discarded, and the dialog then ends with ID_CLOSE', async () => {
    const { save, result } = await open(await serve(EMPTY, TAKEN));
    await type('Bob');
    await save();
    await press('Escape');
    await answerDiscard();
    expect((await result).id).to.equal(ID_CLOSE);
  });

  it('stays kept when a form of that reply leads to the opening page', async () => {
    const back = formPage('Taken.', 'action="?back"');
    const { dialog, save } = await open(await serve(EMPTY, back, redirect(location.pathname)));
    await type('Bob');
    await save();
    await save();
    expect(dialog.isShown()).to.equal(true);
    expect([dialog.isDirty(), await typedAfterGoingBack(dialog)]).to.eql([true, 'Bob']);
  });

  it('ends the dialog at the opening page if a preview has carried its text on', async () => {
    const preview = formPage('<input type="hidden" name="name" value="Bob">', 'action="?sure"');
    const { save, result } = await open(await serve(EMPTY, preview, redirect(location.pathname)));
    await type('Bob');
    await save();
    await save();
    expect((await result).id).to.equal(ID_CLOSE);
  });

  it('stays kept when a form of that reply is sent', async () => {
    const sure = formPage('', 'action="?sure"');
    const { dialog, save } = await open(await serve(EMPTY, sure, TAKEN));
    await type('Bob');
    await save();
    await save();
    expect([dialog.isDirty(), await typedAfterGoingBack(dialog)]).to.eql([true, 'Bob']);
  });
});

describe('a page whose script goes to another address', () => {
  /** The list that tells, for each time that the page is about to go, whether the browser is to warn. */
  function warningsOf(dialog) {
    const seen = [];
    const view = dialog.querySelector('iframe').contentWindow;
    view.addEventListener('beforeunload', (event) => seen.push(event.defaultPrevented));
    return seen;
  }

  const SCRIPTS = {
    fetch: "fetch('', { method: 'POST' }).then(go)",
    XMLHttpRequest:
      "const request = new XMLHttpRequest(); request.onload = go; request.open('POST', ''); request.send()",
  };
  for (const [when, text, code, reply, warns] of [
    ['with an edit', 'Bob', 'go()', SAVED, true],
    ['with no edit', '', 'go()', SAVED, false],
    ...Object.entries(SCRIPTS).flatMap(([name, code]) => [
      [`after it has saved by ${name}`, 'Bob', code, SAVED, false],
      [`after its save by ${name} has failed`, 'Bob', code, { status: 403 }, true],
    ]),
  ])
    it(`gets ${warns ? 'the browser’s' : 'no'} warning ${when}`, async () => {
      const next = await serve('Next');
      const fields = `<input name="name"><button type="button" id="leave" onclick="${code}">Go</button>`;
      const script = `<script>function go() { location.replace('${next.path}') }</script>`;
      const { dialog } = await loaded(formPage(fields) + script, reply);
      const seen = warningsOf(dialog);
      if (text) await type(text);
      await nextPage(dialog, () => clickIn(find(dialog, '#leave')));
      expect(seen).to.eql([warns]);
    });

  it('keeps the form that the page has replaced, with no warning', async () => {
    const next = await serve('Next');
    const { dialog } = await loaded(EMPTY, '<p>Wait<script></script>');
    await type('Bob');
    await idle(dialog, () => press('Enter'));
    const seen = warningsOf(dialog);
    await nextPage(dialog, () => find(dialog, 'p').ownerDocument.location.replace(next.path));
    await until(() => textOf(dialog) === 'Next');
    expect([seen, await typedAfterGoingBack(dialog)]).to.eql([[false], 'Bob']);
  });
});
