// What a reply to a form does to the dialog.
import { ID_CANCEL, ID_OK, WxDialog } from 'wx-dialog';
import { openUrl } from 'wx-dialog/server';
import { box, expect, oneEvent, part, press, record, rejection, type } from '../helpers.js';
import {
  choose,
  clickIn,
  describeWays,
  downloads,
  find,
  focusedIn,
  formPage,
  loaded,
  newFolder,
  redirect,
  serve,
  serveAt,
  textOf,
  until,
} from './server.js';

const EMPTY = formPage('<input name="name">');
const LARAVEL_REFUSAL = formPage('<input name="name" value="Bob">').replace(
  '<main>',
  '<main><div class="alert alert-danger"><ul><li>Taken.</ul></div>',
);
const state = (dialog) => ({ modal: dialog.isModal(), dirty: dialog.isDirty() });

describeWays('a reply', ({ open }) => {
  it('ends the dialog after a redirect to another page', async () => {
    const list = await serve('List');
    const { save, result } = await open(await serve(EMPTY, redirect(list)));
    await save();
    expect(await result).to.eql({ id: ID_OK, value: undefined, url: origin + list.path });
  });

  it('is a refusal when it redirects to the Referer, as Laravel’s does', async () => {
    const form = `${newFolder()}/create`;
    const store = await serve(redirect(form, 302));
    const withAction = (text) => text.replace('<form', `<form action="${store.path}"`);
    const { dialog, save } = await open(
      await serveAt(form, withAction(EMPTY), withAction(LARAVEL_REFUSAL)),
      { accept: form.replace('create', ':id') },
    );
    await type('Bob');
    expect(await save()).to.eql({ refused: true, errors: { '': 'Taken.' } });
    expect(state(dialog)).to.eql({ modal: true, dirty: true });
    expect((await store.posts())[0].headers.referer).to.equal(origin + form);
  });

  it('keeps the dialog open after "Save and continue", with the message from outside the part', async () => {
    const saved = `<ul class="messagelist"><li>Saved.</ul>${EMPTY}`;
    const { dialog, save } = await open(await serve(EMPTY, redirect('edit'), saved));
    await type('Bob');
    expect((await save()).refused).to.equal(false);
    expect(state(dialog)).to.eql({ modal: true, dirty: false });
    const message = find(dialog, 'form').ownerDocument.querySelector('.messagelist');
    expect(box(message).height).to.be.above(0);
  });

  it('is a refusal after a 307', async () => {
    const moved = await serve({ status: 422, body: LARAVEL_REFUSAL });
    const { dialog, save } = await open(await serve(EMPTY, redirect(moved, 307)));
    expect((await save()).refused).to.equal(true);
    expect(textOf(dialog)).to.contain('Taken.');
  });

  it('ends after a refusal at the list’s address has been mended, as in Rails', async () => {
    const books = `${newFolder()}/books`;
    const form = formPage('<input name="name" class="is-invalid">', `action="${books}"`);
    await serveAt(books, { status: 422, body: form }, redirect(books), 'List');
    const { save, result } = await open(await serve(form));
    await save();
    await save();
    expect((await result).id).to.equal(ID_OK);
  });

  for (const status of [400, 409])
    it(`shows a form that comes back with ${status}`, async () => {
      const { save } = await open(await serve(EMPTY, { status, body: LARAVEL_REFUSAL }));
      expect((await save()).errors).to.eql({ '': 'Taken.' });
    });

  for (const [status, layout] of [
    [422, ''],
    [404, '<form><input name="q"></form><form method="post"><button>Sign out</button></form>'],
    [503, ''],
  ])
    it(`keeps the form, and says as text what a ${status} page says`, async () => {
      const body = `<style>p{color:red}</style>${layout}<h1>Rejected &lt;b&gt;</h1><p>Try <i>later</i>.`;
      const { dialog, save } = await open(await serve(EMPTY, { status, body }));
      await type('Bob');
      await save();
      expect(part(dialog, 'error').textContent).to.contain('Rejected <b>\nTry later.');
      expect([find(dialog, 'input').value, state(dialog)]).to.eql([
        'Bob',
        { modal: true, dirty: true },
      ]);
    });

  it('gives Save back after a failure, if a script has disabled it', async () => {
    const list = await serve('List');
    const { dialog, save, result } = await open(
      await serve(EMPTY, { status: 503, body: 'Down' }, redirect(list)),
    );
    find(dialog, 'form').addEventListener('submit', ({ submitter }) => {
      submitter.disabled = true;
    });
    await save();
    await save();
    expect((await result).id).to.equal(ID_OK);
  });

  it('brings a message at the top of a long form into view', async () => {
    const long = (text) => text.replace('<button', '<p style="height:2000px"></p><button');
    const { dialog, save } = await open(
      await serve(long(EMPTY), { status: 422, body: long(LARAVEL_REFUSAL) }),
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
});

const TOKEN = (value) => `<input type="hidden" name="_token" value="${value}">`;
const edit = (token) =>
  formPage(
    `${TOKEN(token)}<input type="hidden" name="step" value="${token}"><input type="hidden" name="lock_version" value="${token}"><input name="name">`,
  );
const SIGN_IN = formPage('<input name="user"><input type="password" name="password">');

describeWays('an expired session', ({ open }) => {
  async function signIn(dialog) {
    expect([dialog.isModal(), find(dialog, '[name=name]').value]).to.eql([true, 'Bob']);
    expect(dialog.errors['']).to.contain('signed out');
    expect(dialog.shadowRoot.activeElement === part(dialog, 'sign-in')).to.equal(true);
    await press('Enter');
    await until(() => focusedIn().name === 'user');
    await press('Enter');
    await until(() => !dialog.errors[''] && focusedIn().textContent === 'Save');
  }

  it('keeps what was typed, offers to sign in, and sends the new token but the old lock', async () => {
    const denied = await serve({ status: 405, body: 'Only POST' });
    const login = await serve(SIGN_IN, SIGN_IN, redirect(denied));
    const { dialog, save, posts, result } = await open(
      await serve(edit('old'), redirect(login), edit('new'), redirect(await serve('List'))),
    );
    await type('Bob');
    expect((await save()).refused).to.equal(true);
    await signIn(dialog);
    await save();
    expect((await result).id).to.equal(ID_OK);
    expect((await posts())[1].body).to.equal('_token=new&step=new&lock_version=old&name=Bob');
  });

  it('is found out behind a refused token', async () => {
    const login = await serve(SIGN_IN, SIGN_IN, redirect(await serve('Home')));
    const expired = { status: 419, body: 'Page Expired' };
    const { dialog, save } = await open(
      await serve(edit('old'), expired, redirect(login), edit('new')),
    );
    await type('Bob');
    await save();
    await signIn(dialog);
    expect(find(dialog, '[name=_token]').value).to.equal('new');
  });

  it('gets a new token where there is no signing in', async () => {
    const { dialog, save } = await open(
      await serve(edit('old'), { status: 419, body: 'Page Expired' }, edit('new')),
    );
    expect((await save()).errors['']).to.contain('Page Expired');
    expect(find(dialog, '[name=_token]').value).to.equal('new');
  });

  it('leads through the sign-in page to the page that was asked for', async () => {
    const login = await serve(SIGN_IN, redirect(await serve('Home')));
    const { dialog } = await open(await serve(redirect(login), edit('new')));
    await press('Enter');
    await until(() => focusedIn().name === 'name');
    expect(dialog.isModal()).to.equal(true);
  });

  it('is not suspected when a registration leads to signing in', async () => {
    const register = formPage('<input name="mail"><input type="password" name="new">');
    const { save, result } = await open(await serve(register, redirect(await serve(SIGN_IN))));
    await save();
    expect((await result).id).to.equal(ID_OK);
  });
});

describe('a reply that fetch can read', () => {
  const save = (dialog) =>
    Promise.all([oneEvent(dialog, 'wx-request'), clickIn(find(dialog, 'button'))]).then(
      ([{ result }]) => result,
    );

  for (const [reply, value] of [
    [{ status: 201 }, undefined],
    [{ status: 201, body: '{"id":7}', headers: { 'Content-Type': 'application/json' } }, { id: 7 }],
    [{ body: 'OK', headers: { 'Content-Type': 'text/plain' } }, undefined],
  ])
    it(`is a success without a page: ${JSON.stringify(reply)}`, async () => {
      const { dialog } = await loaded(EMPTY, reply);
      const ended = oneEvent(dialog, 'wx-end');
      await save(dialog);
      expect(await ended).to.deep.include({ id: ID_OK, value });
    });

  for (const [headers, name] of [
    [{ 'Content-Disposition': 'attachment; filename="a b.csv"' }, 'a b.csv'],
    [{ 'Content-Disposition': "attachment; filename=x; filename*=UTF-8''%C3%A9.csv" }, 'é.csv'],
    [{ 'Content-Type': 'text/csv' }, 'edit'],
    [{ 'Content-Type': 'text/plain' }, 'edit'],
  ])
    it(`is downloaded, and the dialog stays: ${Object.values(headers)}`, async () => {
      const files = downloads();
      const { dialog } = await loaded(EMPTY, { body: 'a\nb', headers });
      await save(dialog);
      expect(files.map((file) => file.name)).to.eql([name]);
      expect(await (await fetch(files[0].url)).text()).to.equal('a\nb');
      expect([dialog.isModal(), dialog.isBusy(), dialog.errors]).to.eql([true, false, {}]);
    });

  it('leaves no empty dialog when the link itself leads to a file', async () => {
    const files = downloads();
    const { path } = await serve({ body: 'a,b', headers: { 'Content-Type': 'text/csv' } });
    expect([(await openUrl(path)).id, files.length]).to.eql([ID_CANCEL, 1]);
  });

  it('shows the words and the title of a 404 page', async () => {
    const body = '<title>Not found</title><nav>Menu</nav><main><h1>No such customer</h1></main>';
    openUrl((await serve({ status: 404, body })).path);
    const dialog = WxDialog.activeDialog;
    await dialog.whenIdle();
    expect([dialog.caption, dialog.errors['']]).to.eql([
      'Not found',
      'No such customer (HTTP 404)',
    ]);
  });

  it('keeps each chosen file through a refusal, and none after a success', async () => {
    const files = '<input type="file" name="file"><input type="file" name="file">';
    const form = formPage(files, 'enctype="multipart/form-data"');
    const { dialog, posts } = await loaded(form, { status: 422, body: form }, `Saved.${form}`);
    for (const [index, input] of dialog.querySelectorAll('input').entries())
      choose(input, `${index}.txt`);
    for (let count = 0; count < 3; count++) await save(dialog);
    const names = ({ body }) => body.match(/\d\.txt/g);
    expect((await posts()).map(names)).to.eql([['0.txt', '1.txt'], ['0.txt', '1.txt'], null]);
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
