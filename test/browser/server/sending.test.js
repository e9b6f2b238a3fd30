// What reaches the server, and what does not.
import { ID_CANCEL, ID_OK, WxDialog } from 'wx-dialog';
import { openUrl } from 'wx-dialog/server';
import { expectModal, testDialogs } from 'wx-dialog/testing';
import {
  answerDiscard,
  expect,
  makeDialog,
  oneEvent,
  part,
  press,
  pressOK,
  record,
  settled,
  type,
} from '../helpers.js';
import {
  answering,
  clickIn,
  describeWays,
  find,
  formPage,
  idle,
  loaded,
  nextPage,
  SAVED,
  serve,
  textOf,
  topPage,
  until,
} from './server.js';

const OK_CANCEL = { buttons: 'ok cancel' };
const bodies = async (posts) => (await posts()).map(({ body }) => body);
const saving = (first) => serve(first, SAVED);

describeWays('a form', ({ open, iframe }) => {
  it('goes with its button’s name in its place, to its button’s address', async () => {
    const other = await serve(SAVED);
    const fields = `<input name="a" value="1"><button id="it" name="do" value="x" formaction="${other.path}">Do</button><input name="Post[tags]" value="2"><input name="Post[tags][a]" value="3">`;
    const { dialog, result } = await open(await serve(formPage(fields)));
    await clickIn(find(dialog, '#it'));
    await result;
    expect(await bodies(other.posts)).to.eql(['a=1&do=x&Post%5Btags%5D=2&Post%5Btags%5D%5Ba%5D=3']);
  });

  it('is checked and sent alone', async () => {
    const form = '<form method="post"><input name="email" required><button>Save</button></form>';
    const { posts, result } = await open(await saving(form + form));
    await type('bo');
    await press('Enter');
    await result;
    expect(await bodies(posts)).to.eql(['email=bo']);
  });

  it('is sent by its own submit()', async () => {
    const { dialog, posts, result } = await open(await saving(formPage()));
    find(dialog, 'form').submit();
    expect([(await result).id, await bodies(posts)]).to.eql([ID_OK, ['name=Ann']]);
  });

  it('is a search on Enter, which deletes nothing and is no edit', async () => {
    const list = '<form><input name="q"></form><form method="post"><button>Delete</button></form>';
    const { dialog, requests } = await open(await serve(list), OK_CANCEL);
    await type('a');
    await nextPage(dialog, () => press('Enter'));
    const seen = (await requests()).map(({ method, query }) => `${method} ${query}`);
    expect([seen, dialog.isDirty()]).to.eql([['GET ', 'GET q=a'], false]);
  });

  it('is the one in use that the standard OK sends, and never a lone Delete beside it', async () => {
    const form = (name) =>
      `<form method="post"><input name="${name}"><button name="do">Save</button></form>`;
    const { dialog, posts, result } = await open(
      await saving(`<form method="post"><button>Delete</button></form>${form('a')}${form('b')}`),
      OK_CANCEL,
    );
    const pressed = record(dialog, 'wx-button');
    await clickIn(find(dialog, '[name=b]'));
    await pressOK(dialog);
    await result;
    expect([await bodies(posts), pressed.length]).to.eql([['b=&do='], 1]);
  });

  it('is not sent by the standard OK while its button is disabled', async () => {
    const { dialog, posts } = await open(
      await saving(formPage().replace('<button', '<button disabled')),
      OK_CANCEL,
    );
    await pressOK(dialog);
    expect([dialog.isModal(), dialog.isBusy(), await posts()]).to.eql([true, false, []]);
  });

  it('is not sent by Esc where OK is the only button', async () => {
    const { posts, result } = await open(await saving(formPage()), { buttons: 'ok' });
    await press('Escape');
    expect([(await result).id, await posts()]).to.eql([ID_CANCEL, []]);
  });

  it('asks before its reply replaces what was typed into another form', async () => {
    const form = (name) => `<form method="post"><input name="${name}"><button>Save</button></form>`;
    const { dialog, posts } = await open(await saving(form('note') + form('tag')));
    await type('Half a note');
    await clickIn(find(dialog, '[name=tag]'));
    const asked = answering('cancel');
    await press('Enter');
    await until(() => asked.length && !dialog.isBusy());
    expect([asked, await posts()]).to.eql([['Discard changes?'], []]);
  });

  it('can be vetoed in wx-before-end', async () => {
    const { dialog, posts } = await open(await saving(formPage()));
    dialog.addEventListener('wx-before-end', (event) => event.veto());
    await press('Enter');
    expect([dialog.isBusy(), await posts()]).to.eql([false, []]);
  });

  it('is sent once, whatever is pressed during a slow reply', async () => {
    const held = { ...SAVED, held: true };
    const { dialog, posts, release, result } = await open(await serve(formPage(), held));
    const form = find(dialog, 'form');
    form.requestSubmit();
    form.requestSubmit();
    dialog.doOK();
    expect(await dialog.close()).to.equal(false);
    await release();
    expect([(await result).id, (await posts()).length]).to.eql([ID_OK, 1]);
  });

  const questions = [
    ['data-turbo-confirm="Sure?"', ''],
    ['', 'data-wx-confirm="Sure?"'],
    // In an iframe these run as they do in a tab.
    ...(iframe
      ? []
      : [
          ['', 'data-confirm="Sure?"'],
          [`onsubmit="return confirm('Sure?')"`, ''],
          ['', `onclick="return window.confirm(&quot;Sure?&quot;);"`],
        ]),
  ];
  for (const [onForm, onButton] of questions)
    it(`asks first, also for the standard OK: ${onForm}${onButton}`, async () => {
      const { dialog, posts, result } = await open(
        await saving(formPage('', onForm).replace('<button', `<button ${onButton}`)),
        OK_CANCEL,
      );
      const asked = answering('no', 'yes');
      await pressOK(dialog);
      await dialog.whenIdle();
      expect([asked, await posts()]).to.eql([['Sure?'], []]);
      await clickIn(find(dialog, 'button'));
      await result;
      expect([asked.length, (await posts()).length]).to.eql([2, 1]);
    });

  it('stands in for a link with data-turbo-method, as in Rails', async () => {
    const book = await serve(SAVED);
    const { dialog, result } = await open(
      await serve(
        `<meta name="csrf-param" content="token"><meta name="csrf-token" content="t"><a href="${book.path}" data-turbo-method="delete" data-turbo-confirm="Sure?">Delete</a>`,
      ),
    );
    const asked = answering('yes');
    await clickIn(find(dialog, 'a'));
    expect([(await result).id, asked]).to.eql([ID_OK, ['Sure?']]);
    expect(await bodies(book.posts)).to.eql(['_method=delete&token=t']);
  });

  it('is filled and sent by the fixture', async () => {
    const { path, posts } = await saving(formPage());
    const { id } = await testDialogs(
      () => openUrl(path, { iframe }),
      expectModal({ caption: 'Edit' }, { press: 'ok', values: { name: 'Bob' } }),
    );
    expect([id, await bodies(posts)]).to.eql([ID_OK, ['name=Bob']]);
  });
});

describe('an inline form', () => {
  const recordPage = (id, name) =>
    formPage(`<input name="name" value="${name}"><input type="hidden" name="id" value="${id}">`);

  it('never gets another record’s values in a reused dialog', async () => {
    const first = await loaded(recordPage(7, 'Ann'), { status: 204 });
    const { dialog } = first;
    await press('Enter');
    await first.result;
    const show = async (...replies) => {
      const server = await serve(...replies);
      dialog.src = server.path;
      await nextPage(dialog, () => void dialog.showModal());
      await idle(dialog, () => press('Enter'));
      return server;
    };
    await show(recordPage(8, 'Bob'), { status: 422, body: recordPage(8, 'Bob') });
    await press('Escape');
    await answerDiscard();
    const { posts } = await show(recordPage(9, 'Cy'), { status: 204 });
    expect(await bodies(posts)).to.eql(['name=Cy&id=9']);
  });

  it('does not keep an edit when src changes', async () => {
    const { dialog } = await loaded(recordPage(7, 'Ann'));
    await type('x');
    const { path, posts } = await serve(recordPage(8, 'Bob'), { status: 204 });
    await nextPage(dialog, () => dialog.setAttribute('src', path));
    await idle(dialog, () => press('Enter'));
    expect(await bodies(posts)).to.eql(['name=Bob&id=8']);
  });

  it('has the server’s new hidden fields at each showing, though data is set', async () => {
    const { path, posts } = await serve([recordPage(1, ''), recordPage(2, '')], SAVED);
    const dialog = makeDialog('', `src="${path}"`);
    dialog.data = { name: 'Ann' };
    for (let count = 0; count < 2; count++) {
      await nextPage(dialog, () => void dialog.showModal());
      await idle(dialog, () => press('Enter'));
    }
    expect(await bodies(posts)).to.eql(['name=Ann&id=1', 'name=Ann&id=2']);
  });

  it('is waited for by OK after a failed load, which tries again', async () => {
    openUrl((await serve([{ status: 500 }, formPage()])).path, OK_CANCEL);
    const dialog = WxDialog.activeDialog;
    await until(() => part(dialog, 'retry'));
    await nextPage(dialog, () => pressOK(dialog));
    expect([dialog.isModal(), textOf(dialog)]).to.eql([true, 'Save']);
  });

  it('asks a general question for a confirm() whose text only a script knows', async () => {
    const { path, posts } = await serve(formPage('', 'onsubmit="return confirm(text())"'));
    openUrl(path, { iframe: false });
    const dialog = await topPage();
    const asked = answering('no');
    await clickIn(find(dialog, 'button'));
    await settled();
    expect([asked, await posts()]).to.eql([['Are you sure?'], []]);
  });

  for (const [attribute, method, body] of [
    ['data-turbo-method', 'DELETE', ''],
    ['data-method', 'POST', '_method=delete&_token=t'],
  ])
    it(`is a ${method} for a link with ${attribute} outside Rails`, async () => {
      const book = await serve({ status: 204 });
      const { dialog } = await loaded(
        `<meta name="csrf-token" content="t"><a href="${book.path}" ${attribute}="delete">Delete</a>`,
      );
      await Promise.all([oneEvent(dialog, 'wx-end'), clickIn(find(dialog, 'a'))]);
      const [sent] = await book.requests();
      expect([sent.method, sent.body, sent.headers['x-csrf-token']]).to.eql([method, body, 't']);
    });
});
