// A session that ends while the user types.
import { ID_CLOSE, ID_OK } from 'wx-dialog';
import { expect, part, press, type } from '../helpers.js';
import {
  changing,
  clickIn,
  describeWays,
  find,
  focusedIn,
  formPage,
  nextPage,
  redirect,
  SAVED,
  serve,
  serveAt,
  textOf,
  topPage,
  until,
} from './server.js';

const hidden = (name, value) => `<input type="hidden" name="${name}" value="${value}">`;
const edit = (state) =>
  formPage(
    `${hidden('_token', state)}${hidden('ConcurrencyStamp', state)}${hidden('row_token', state)}<input name="name">`,
  );
const SIGN_IN = formPage('<input name="user"><input type="password" name="password">');
const ASK_ADDRESS = formPage('<input type="email" name="address">');
const ASK_PASSWORD = formPage('<input type="password" name="password">');
const READ_ONLY = formPage('<input name="name" readonly>');

describeWays('an expired session', ({ open }) => {
  /** Presses Sign in, and then Enter in each field of `steps`. */
  async function signIn(dialog, steps = ['user']) {
    expect([dialog.isModal(), find(dialog, '[name=name]').value]).to.eql([true, 'Bob']);
    expect(dialog.errors['']).to.contain('signed out');
    expect(dialog.shadowRoot.activeElement === part(dialog, 'sign-in')).to.equal(true);
    await press('Enter');
    for (const name of steps) {
      await until(() => focusedIn().name === name);
      await topPage(2);
      await press('Enter');
    }
    await until(() => !dialog.errors[''] && focusedIn().textContent === 'Save');
  }

  /** Types into `server`'s form, whose address then gives `signedOut`, and saves. */
  async function saveSignedOut(server, signedOut, options) {
    const opened = await open(server, options);
    await type('Bob');
    await server.gives(signedOut);
    expect((await opened.save()).refused).to.equal(true);
    return opened;
  }

  /** An edit page, and a sign-in page that gives `first` and `steps`, and then opens the edit page again. */
  async function site(reply, first = SIGN_IN, ...steps) {
    const denied = await serve({ status: 405, body: 'Only POST' });
    const [formPath, loginPath] = [`${denied.path}-form`, `${denied.path}-login`];
    const server = await serveAt(formPath, edit('old'), reply ?? redirect(loginPath), SAVED);
    const login = await serveAt(
      loginPath,
      first,
      ...steps,
      changing(redirect(denied), edit('new'), server),
    );
    return { server, login };
  }

  it('keeps what was typed, and then sends the new token but every other old value', async () => {
    const { server, login } = await site();
    const { dialog, save, posts, result } = await saveSignedOut(server, redirect(login), {
      accept: '/site/*',
    });
    await signIn(dialog);
    await save();
    expect((await result).id).to.equal(ID_OK);
    expect((await posts())[1].body).to.equal(
      '_token=new&ConcurrencyStamp=old&row_token=old&name=Bob',
    );
  });

  it('keeps it while signing in asks for the address first', async () => {
    const { server, login } = await site(undefined, ASK_ADDRESS, ASK_PASSWORD);
    const { dialog } = await saveSignedOut(server, redirect(login));
    await signIn(dialog, ['address', 'password']);
    expect(find(dialog, '[name=name]').value).to.equal('Bob');
  });

  for (const [what, reply] of Object.entries({
    'a refused token': () => ({ status: 419, body: 'Page Expired' }),
    'a redirect to the opening page': () => redirect(location.pathname),
  }))
    it(`is found out behind ${what}`, async () => {
      const { server, login } = await site(reply());
      const { dialog } = await saveSignedOut(server, redirect(login));
      await signIn(dialog);
      expect(find(dialog, '[name=_token]').value).to.equal('new');
    });

  it('shows the sign-in form that has answered the post, where the form’s address is read-only', async () => {
    const server = await serve(
      edit('old'),
      SIGN_IN,
      changing(redirect(await serve('Home')), edit('new')),
    );
    const { dialog } = await saveSignedOut(server, READ_ONLY);
    await signIn(dialog);
    expect(find(dialog, '[name=_token]').value).to.equal('new');
  });

  it('does not end the dialog where the server only turns the user away', async () => {
    const home = redirect(location.pathname);
    const { dialog, save, gives } = await open(await serve(edit('old'), home), { iframe: false });
    await type('Bob');
    await gives(home);
    await save();
    await clickIn(part(dialog, 'back-to-form'));
    expect(find(dialog, '[name=name]').value).to.equal('Bob');
  });

  it('gets a new token where there is no signing in', async () => {
    const { dialog } = await saveSignedOut(
      await serve(edit('old'), { status: 419, body: 'Page Expired' }),
      edit('new'),
    );
    expect(dialog.errors['']).to.contain('Page Expired');
    expect(find(dialog, '[name=_token]').value).to.equal('new');
  });

  it('leads through the sign-in page to the page that was asked for', async () => {
    const server = await serve(edit('new'));
    const login = await serve(SIGN_IN, changing(redirect(location.pathname), edit('new'), server));
    await server.gives(redirect(login));
    const { dialog } = await open(server, { accept: location.pathname });
    await nextPage(dialog, () => press('Enter'));
    expect([dialog.isModal(), focusedIn().name]).to.eql([true, 'name']);
  });

  it('is no matter for a dialog that was opened to sign in', async () => {
    const { save, result } = await open(await serve(SIGN_IN, redirect(location.pathname)));
    await save();
    expect((await result).id).to.equal(ID_CLOSE);
  });

  for (const [what, form, landing] of [
    ['"forgot password" leads to the sign-in page', ASK_ADDRESS.replace('email', 'text'), SIGN_IN],
    ['a thank-you page has a sign-in box', edit('old'), `<main></main>${SIGN_IN}`],
  ])
    it(`is not suspected when ${what}`, async () => {
      const { dialog, save } = await open(
        await serve(
          form,
          redirect(await serve(landing.replace('<main>', '<main>Check your mail'))),
        ),
      );
      await type('bob');
      expect([await save(), part(dialog, 'sign-in')]).to.eql([
        { refused: false, errors: {} },
        null,
      ]);
      expect(textOf(dialog)).to.contain('Check your mail');
    });

  it('is not suspected when a record is deleted from a layout with a sign-in box', async () => {
    const box = '<form method="post" action="/login"><input type="password" name="pin"></form>';
    const list = await serve(`<main>List</main>${box}`);
    const deleted = changing(redirect(list), { status: 404, body: box });
    const { save, result } = await open(await serve(formPage('') + box, deleted), {
      accept: list.path,
    });
    await save();
    expect((await result).id).to.equal(ID_OK);
  });
});
