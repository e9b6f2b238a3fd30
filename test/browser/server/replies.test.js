// What a reply to a form does to the dialog.
import { ID_CANCEL, ID_CLOSE, ID_OK, WxDialog } from 'wx-dialog';
import { openUrl } from 'wx-dialog/server';
import {
  box,
  expect,
  isVisible,
  part,
  press,
  pressOK,
  record,
  rejection,
  type,
  warnings,
} from '../helpers.js';
import {
  answering,
  changing,
  choose,
  clickIn,
  describeWays,
  downloads,
  find,
  focusedIn,
  formPage,
  idle,
  loaded,
  newFolder,
  redirect,
  SAVED,
  serve,
  serveAt,
  textOf,
  until,
} from './server.js';

const EMPTY = formPage('<input name="name">');
const BOB = formPage('<input name="name" value="Bob">');
const saying = (page, markup) => page.replace('<main>', `<main>${markup}`);
const REFUSAL = saying(BOB, '<div class="alert alert-danger"><ul><li>Taken.</ul></div>');
const UNMARKED = saying(BOB, '<p class="text-red-600">Taken.</p>');
const state = (dialog) => ({ modal: dialog.isModal(), dirty: dialog.isDirty() });
const UNSAVED = { modal: true, dirty: true };
const CLEAN = { modal: true, dirty: false };
const inPage = (dialog, selector) => find(dialog, '*').ownerDocument.querySelector(selector);

describeWays('a redirect', ({ open }) => {
  it('to another page is shown, and leaving then gives ID_CLOSE', async () => {
    const list = await serve('<p>Unable to delete');
    const { dialog, save, result } = await open(await serve(EMPTY, redirect(list)));
    await type('Bob');
    await save();
    expect([textOf(dialog), state(dialog), part(dialog, 'back-to-form')]).to.eql([
      'Unable to delete',
      CLEAN,
      null,
    ]);
    await press('Escape');
    expect((await result).id).to.equal(ID_CLOSE);
  });

  it('to another page does not let the standard OK give ID_OK', async () => {
    const { dialog, save, result } = await open(
      await serve(EMPTY, redirect(await serve('<p>List'))),
      { buttons: 'ok cancel' },
    );
    await save();
    await pressOK(dialog);
    expect((await result).id).to.equal(ID_CLOSE);
  });

  it('back to the opening page gives ID_CLOSE, as after a Cancel that submits', async () => {
    const { save, result } = await open(await serve(EMPTY, redirect(location.pathname)));
    await save();
    expect(await result).to.eql({
      id: ID_CLOSE,
      value: undefined,
      url: origin + location.pathname,
    });
  });

  it('to the next step is shown, also with update', async () => {
    warnings();
    const order = await serve(formPage('Place the order'));
    const { dialog, save } = await open(await serve(EMPTY, redirect(order)), { update: '#cart' });
    await save();
    expect([dialog.isModal(), textOf(dialog)]).to.eql([true, 'Place the orderSave']);
  });

  it('shows each step until an address of accept, whose names are the value', async () => {
    const folder = newFolder();
    await serveAt(`${folder}/authors/J%C3%B6`, 'Author');
    await serveAt(`${folder}/step`, formPage('Step two'), redirect(`${folder}/authors/J%C3%B6`));
    const { dialog, save, result } = await open(await serve(EMPTY, redirect(`${folder}/step`)), {
      accept: '/done /site/*/authors/:name',
    });
    await save();
    expect(textOf(dialog)).to.contain('Step two');
    await save();
    expect(await result).to.deep.include({ id: ID_OK, value: { name: 'Jö' } });
  });

  it('to the Referer is a refusal, as Laravel’s is, with no class that says so', async () => {
    const form = `${newFolder()}/create`;
    const path = `${newFolder()}/store`;
    const withAction = (text) => text.replace('<form', `<form action="${path}"`);
    const create = await serveAt(form, withAction(EMPTY));
    const store = await serveAt(
      path,
      changing(redirect(form, 302), [UNMARKED, EMPTY].map(withAction), create),
    );
    const { dialog, save } = await open(create, { accept: form.replace('create', ':id') });
    await type('Bob');
    expect([(await save()).refused, state(dialog)]).to.eql([true, UNSAVED]);
    expect((await store.posts())[0].headers.referer).to.equal(origin + form);
    // The second refusal returns what was typed before the first.
    expect([(await save()).refused, state(dialog)]).to.eql([true, UNSAVED]);
  });

  for (const [what, before, after] of [
    [
      'a cleared box',
      '<input type="checkbox" name="a" checked>',
      '<input type="checkbox" name="a">',
    ],
    [
      'a chosen radio button',
      '<input type="radio" name="a" value="2">',
      '<input type="radio" name="a" value="2" checked>',
    ],
  ])
    it(`is a refusal if only it holds ${what}`, async () => {
      const form = formPage(before);
      const { dialog, save } = await open(
        await serve(form, changing(redirect('edit'), [formPage(after), form])),
      );
      await clickIn(find(dialog, 'input'));
      expect([(await save()).refused, state(dialog)]).to.eql([true, UNSAVED]);
    });

  it('is a save after "Save and continue", whatever classes the page has, and shows its message', async () => {
    const stored = saying(BOB, '<p class="error">Overdue</p>');
    const { dialog, save } = await open(
      await serve(EMPTY, changing(redirect('edit'), [`<i id="said">Saved.</i>${stored}`, stored])),
    );
    await type('Bob');
    expect([(await save()).refused, state(dialog)]).to.eql([false, CLEAN]);
    expect(isVisible(inPage(dialog, '#said'))).to.equal(true);
  });

  it('leaves the page unsaved if the second load fails', async () => {
    const { dialog, save } = await open(
      await serve(EMPTY, changing(redirect('edit'), [BOB, { status: 503 }])),
    );
    await type('Bob');
    expect([(await save()).refused, state(dialog)]).to.eql([true, UNSAVED]);
  });

  it('takes the token of the second load, which may have replaced the first', async () => {
    const withToken = (token) => formPage(`<input type="hidden" name="csrf" value="${token}">`);
    const { dialog, save } = await open(
      await serve(withToken(1), changing(redirect('edit'), [2, 3].map(withToken))),
    );
    await save();
    expect(find(dialog, 'input').value).to.equal('3');
  });

  for (const status of [307, 308])
    it(`with ${status} leads to a refusal that is shown, though accept fits`, async () => {
      const moved = await serve(EMPTY, UNMARKED);
      const { dialog, save } = await open(await serve(EMPTY, redirect(moved, status)), {
        accept: moved.path,
      });
      await type('Bob');
      expect([(await save()).refused, state(dialog)]).to.eql([true, UNSAVED]);
      expect(textOf(dialog)).to.contain('Taken.');
    });

  for (const [where, reply] of Object.entries({
    'another origin': () => redirect(`http://127.0.0.1:${location.port}/`),
    'a page that fails': async () => redirect(await serve({ status: 500 })),
    'a connection that drops': () => ({ drop: true }),
  }))
    it(`to ${where} keeps the form, and asks before it is sent again`, async () => {
      const { dialog, save, posts } = await open(await serve(EMPTY, await reply()));
      await type('Bob');
      await save();
      const asked = answering('cancel');
      await clickIn(find(dialog, 'button'));
      await until(() => asked.length && !dialog.isBusy());
      expect([find(dialog, 'input').value, (await posts()).length]).to.eql(['Bob', 1]);
    });
});

describeWays('a reply', ({ open, iframe }) => {
  for (const status of [502, 504, 524])
    it(`of a gateway, with ${status}, makes Retry ask before it sends again`, async () => {
      const { dialog, save, posts } = await open(await serve(EMPTY, { status }));
      await type('Bob');
      await save();
      const asked = answering('cancel');
      await clickIn(part(dialog, 'retry'));
      await until(() => asked.length && !dialog.isBusy());
      expect((await posts()).length).to.equal(1);
    });

  for (const status of [200, 400, 409])
    it(`is unsaved if it returns the form with ${status}`, async () => {
      const { dialog, save } = await open(await serve(EMPTY, { status, body: REFUSAL }));
      await type('Bob');
      expect([(await save()).errors, state(dialog)]).to.eql([{ '': 'Taken.' }, UNSAVED]);
    });

  for (const status of [200, 409])
    it(`is unsaved if a conflict page with ${status} holds the text in a hidden field`, async () => {
      const body =
        '<p>Conflict<form method="post" action="merge"><input type="hidden" name="yours" value=" Bob"><button>Mine</button></form>';
      const { dialog, save } = await open(await serve(EMPTY, { status, body }));
      await type('Bob');
      await save();
      expect([textOf(dialog), state(dialog)]).to.eql(['Conflict Mine', UNSAVED]);
    });

  for (const [status, id] of [
    [422, ID_CANCEL],
    [200, ID_CLOSE],
    [500, ID_CLOSE],
  ])
    it(`with ${status} makes leaving give ${id === ID_CLOSE ? 'ID_CLOSE' : 'ID_CANCEL'}`, async () => {
      const { save, result } = await open(await serve(EMPTY, { status, body: REFUSAL }));
      await save();
      answering('ok');
      await press('Escape');
      expect((await result).id).to.equal(id);
    });

  for (const mediaType of ['text/plain', 'text/html'])
    it(`of ${mediaType} is shown, with a way back to what was typed`, async () => {
      const reply = { body: 'That name\nis taken', headers: { 'Content-Type': mediaType } };
      const { dialog, save, posts, result } = await open(await serve(EMPTY, reply, SAVED));
      await type('Bob');
      await save();
      expect([dialog.isModal(), textOf(dialog)]).to.eql([true, 'That name is taken']);
      await clickIn(part(dialog, 'back-to-form'));
      expect([state(dialog), focusedIn().value]).to.eql([UNSAVED, 'Bob']);
      await press('End');
      await type('by');
      await save();
      expect([(await result).id, (await posts())[1].body]).to.eql([ID_OK, 'name=Bobby']);
    });

  it('shows a message from outside the part each time that it comes', async () => {
    const { dialog, save } = await open(await serve(EMPTY, `<b id="said">Taken.</b>${BOB}`));
    for (let count = 0; count < 2; count++) {
      await save();
      expect(isVisible(inPage(dialog, '#said'))).to.equal(true);
    }
  });

  for (const [status, layout] of [
    [422, ''],
    [404, '<form><input name="q"></form><form method="post"><button>Sign out</button></form>'],
    [503, ''],
  ])
    it(`keeps the form, says as text what a ${status} page says, and offers to send again`, async () => {
      const body = `<style>p{color:red}</style>${layout}<h1>Rejected &lt;b&gt;</h1><p>Try <i>later</i>.<p><a href="/">Home</a>`;
      const { dialog, save, posts, result } = await open(
        await serve(EMPTY, { status, body }, SAVED),
      );
      await type('Bob');
      await save();
      expect(dialog.errors['']).to.equal(`Rejected <b>\nTry later. (HTTP ${status})`);
      expect(state(dialog)).to.eql(UNSAVED);
      await clickIn(part(dialog, 'retry'));
      expect([(await result).id, (await posts())[1].body]).to.eql([ID_OK, 'name=Bob']);
    });

  it('brings a message at the top of a long form into view', async () => {
    const long = (text) => text.replace('<button', '<p style="height:2000px"></p><button');
    const { dialog, save } = await open(
      await serve(long(EMPTY), { status: 422, body: long(REFUSAL) }),
    );
    await save();
    expect(box(find(dialog, '.alert')).top).to.be.within(0, 300);
  });

  it('puts focus in the first bad field, and adds no history entry', async () => {
    const body = formPage('<input name="name"><input name="mail" aria-invalid="true">');
    const { length } = history;
    const { save } = await open(await serve(EMPTY, body));
    await save();
    expect([focusedIn().name, history.length]).to.eql(['mail', length]);
  });

  it('is told of by wx-response, which can keep the dialog from acting', async () => {
    const list = await serve('<title>List</title>Books');
    const { dialog, save } = await open(await serve(EMPTY, redirect(list)));
    const seen = record(dialog, 'wx-response', (event) => {
      event.preventDefault();
      return [event.url, event.document.title];
    });
    await type('Bob');
    await save();
    expect(seen).to.eql([[origin + list.path, 'List']]);
    expect([dialog.isModal(), find(dialog, 'input').value]).to.eql([true, 'Bob']);
  });

  for (const [reply, value] of [
    [{ status: 201 }, undefined],
    [{ status: 201, body: '{"id":7}', headers: { 'Content-Type': 'application/json' } }, { id: 7 }],
    [{ body: 'Page', headers: { 'Wx-Dialog-End': 'ok' } }, undefined],
  ])
    it(`is a success: ${JSON.stringify(reply)}`, async () => {
      const { save, result } = await open(await serve(EMPTY, reply));
      await save();
      expect(await result).to.deep.include({ id: ID_OK, value });
    });

  for (const [headers, name] of [
    [{ 'Content-Disposition': 'attachment; filename="a b.csv"' }, 'a b.csv'],
    [{ 'Content-Disposition': "attachment; filename=x; filename*=UTF-8''%C3%A9.csv" }, 'é.csv'],
    [{ 'Content-Type': 'text/csv' }, 'edit'],
    [{ 'Content-Security-Policy': 'sandbox' }, 'edit'],
  ])
    it(`is downloaded, and the dialog stays: ${Object.values(headers)}`, async () => {
      const files = downloads();
      const { dialog, save } = await open(await serve(EMPTY, { body: 'a\nb', headers }));
      await save();
      expect(files.map((file) => file.name)).to.eql([name]);
      expect(await (await fetch(files[0].url)).text()).to.equal('a\nb');
      expect([dialog.isModal(), dialog.isBusy(), dialog.errors]).to.eql([true, false, {}]);
    });

  if (!iframe)
    it('over the limit keeps what was typed', async () => {
      const { dialog, save } = await open(
        await serve(EMPTY, { body: 'x'.repeat(1024), times: 5200 }),
      );
      await type('Bob');
      expect((await save()).errors['']).to.contain('5 MB');
      expect(find(dialog, 'input').value).to.equal('Bob');
    });
});

describe('a first page', () => {
  it('leaves no empty dialog if it is a file', async () => {
    const files = downloads();
    const { path } = await serve({ body: 'a,b', headers: { 'Content-Type': 'text/csv' } });
    expect([(await openUrl(path)).id, files.length]).to.eql([ID_CANCEL, 1]);
  });

  it('with 404 gives its words and its title', async () => {
    const body = '<title>Not found</title><nav>Menu</nav><main><h1>No such customer</h1></main>';
    openUrl((await serve({ status: 404, body })).path);
    const dialog = WxDialog.activeDialog;
    await dialog.whenIdle();
    expect([dialog.caption, dialog.errors['']]).to.eql([
      'Not found',
      'No such customer (HTTP 404)',
    ]);
  });

  it('shows what its layout says only once', async () => {
    const { dialog } = await loaded([`<b>Welcome</b><p>Shop</p>${EMPTY}`, `<p>Shop</p>${EMPTY}`]);
    expect(dialog.textContent).to.equal('WelcomeSave');
  });
});

describe('a chosen file', () => {
  const form = (extra = '') =>
    formPage(
      `<input type="file" name="file"><input type="file" name="file">${extra}`,
      'enctype="multipart/form-data"',
    );

  async function filesSent(...replies) {
    const { dialog, posts } = await loaded(...replies);
    for (const [index, input] of dialog.querySelectorAll('[type=file]').entries())
      choose(input, `${index}.txt`);
    for (let count = 0; count < 2; count++)
      await idle(dialog, () => clickIn(find(dialog, 'button')));
    return (await posts()).map(({ body }) => body.match(/\d\.txt/g));
  }
  const BOTH = ['0.txt', '1.txt'];

  it('stays through a refusal', async () => {
    expect(await filesSent(form(), { status: 422, body: form() })).to.eql([BOTH, BOTH]);
  });

  it('is not sent again after a reply that may have stored it', async () => {
    expect(await filesSent(form(), form())).to.eql([BOTH, null]);
  });

  it('is not sent again if the refusal has kept it under a token', async () => {
    const cache = (value) => `<input type="hidden" name="cache" value="${value}">`;
    expect(await filesSent(form(cache('')), { status: 422, body: form(cache('a1')) })).to.eql([
      BOTH,
      null,
    ]);
  });
});

describe('a bad option', () => {
  for (const [name, value] of [
    ['select', '#'],
    ['update', 'a['],
    ['into', ''],
    ['accept', 'books/:id'],
    ['accept', '/:id/:id'],
    ['accept', '/books/:'],
    ['accept', '//example.com/'],
  ])
    it(`is an error that names it: ${name} "${value}"`, async () => {
      const { message } = await rejection(openUrl('/edit', { [name]: value }));
      expect(message).to.contain(`bad ${name} "${value}"`);
    });
});
