import { ID_CANCEL, ID_OK } from 'wx-dialog';
import { forms } from 'wx-dialog/extensions';
import {
  click,
  expect,
  field,
  focused,
  makeDialog,
  oneEvent,
  press,
  settled,
  shown,
  type,
} from '../../helpers.js';
import { formPage, idle, loaded, serve } from '../../server/server.js';

const customer = (id, name) =>
  formPage(`<input type="hidden" name="id" value="${id}"><input name="name" value="${name}">`);
const bodiesOf = async (server) => (await server.posts()).map(({ body }) => body);
const save = (dialog, index = 0) =>
  idle(dialog, () => click(dialog.querySelectorAll('form button')[index]));

async function open(dialog, { path }) {
  dialog.src = path;
  if (!dialog.isShown()) dialog.showModal();
  await oneEvent(dialog, 'wx-load');
  await settled();
}

describe('a loaded form', () => {
  for (const data of [undefined, {}])
    it(`gets nothing of the records before it, with data ${JSON.stringify(data)}`, async () => {
      const dialog = Object.assign(makeDialog('', ''), { data });
      await open(dialog, await serve(customer(7, 'Ann'), { status: 204 }));
      await save(dialog);
      expect(dialog.data).to.eql({ id: '7', name: 'Ann' });
      await open(dialog, await serve(customer(8, 'Bob'), { status: 422, body: customer(8, 'B') }));
      await save(dialog);
      dialog.endModal(ID_CANCEL);
      const last = await serve(customer(9, 'Cy'), { status: 204 });
      await open(dialog, last);
      await save(dialog);
      expect(await bodiesOf(last)).to.eql(['id=9&name=Cy']);
    });

  it('gets no edit of the page before it', async () => {
    const { dialog } = await loaded(customer(7, 'Ann'));
    await type('x');
    expect(dialog.isDirty()).to.equal(true);
    await open(dialog, await serve(customer(8, 'Bob')));
    expect([dialog.values, dialog.isDirty()]).to.eql([{ id: '8', name: 'Bob' }, false]);
  });

  it('shows the program’s data in its visible fields, but never over a refusal', async () => {
    const dialog = Object.assign(makeDialog('', ''), { data: { id: 1, name: 'Mine' } });
    const server = await serve(customer(7, ''), { status: 422, body: customer(7, 'Theirs') });
    await open(dialog, server);
    expect(dialog.isDirty()).to.equal(false);
    await save(dialog);
    expect(await bodiesOf(server)).to.eql(['id=7&name=Mine']);
    expect([dialog.values.name, dialog.isDirty()]).to.eql(['Theirs', true]);
  });

  it('is no longer refused once another page has taken its place', async () => {
    const { dialog } = await loaded(customer(7, 'Ann'), { status: 422, body: customer(7, 'A') });
    await save(dialog);
    await open(dialog, await serve(customer(8, 'Bob')));
    expect(dialog.isDirty()).to.equal(false);
  });

  it('is validated alone, and has the names that it shares to itself', async () => {
    const form = '<form method="post"><input name="email" required><button>Send</button></form>';
    const { dialog, result, ...server } = await loaded(form + form, { status: 204 });
    const checked = [];
    dialog.setValidator('email', (email) => void checked.push(email));
    await click(dialog.querySelectorAll('input')[1]);
    await type('b');
    await click(dialog.querySelector('button'));
    expect(focused() === dialog.querySelector('input')).to.equal(true);
    await save(dialog, 1);
    expect(await result).to.equal(ID_OK);
    expect([await bodiesOf(server), checked, dialog.data]).to.eql([
      ['email=b'],
      ['b'],
      { email: 'b' },
    ]);
  });

  it('is sent with names that no object could hold', async () => {
    const { dialog, ...server } = await loaded(
      formPage('<input type="hidden" name="P[t]"><input name="P[t][a]" value="1">'),
      { status: 204 },
    );
    expect(dialog.values).to.eql({ P: { t: { a: '1' } } });
    await save(dialog);
    expect(await bodiesOf(server)).to.eql(['P%5Bt%5D=&P%5Bt%5D%5Ba%5D=1']);
  });

  it('is clean after a search, and when an edit is undone', async () => {
    const search = (text) => `<form><input name="q" value="${text}"></form>`;
    const { dialog } = await loaded([search(''), search('a')]);
    await type('a');
    await Promise.all([oneEvent(dialog, 'wx-load'), press('Enter')]);
    expect(dialog.isDirty()).to.equal(false);
    dialog.fill({ q: 'b' });
    expect(dialog.isDirty()).to.equal(true);
    dialog.fill({ q: 'a' });
    expect(dialog.isDirty()).to.equal(false);
  });

  it('gives a widget that is bound in it nothing of the last page', async () => {
    const dialog = makeDialog('', '');
    dialog.addEventListener('wx-load', () => {
      const element = dialog.querySelector('p');
      const set = (text) => (element.textContent = text);
      dialog.bindField('body', { element, get: () => element.textContent, set });
    });
    await open(dialog, await serve(formPage('<p>Ann</p>')));
    dialog.fill({ body: 'Edited' });
    await open(dialog, await serve(formPage('<p>Bob</p>')));
    expect(dialog.values).to.eql({ body: 'Bob' });
  });

  it('goes back to what the server rendered on reset()', async () => {
    const { dialog } = await loaded(customer(7, 'Ann'));
    await type('x');
    dialog.reset();
    expect([field(dialog, 'name').value, dialog.isDirty()]).to.eql(['Ann', false]);
  });

  it('is reached in an iframe', async () => {
    const dialog = shown(makeDialog('<iframe></iframe>'));
    const { body } = dialog.querySelector('iframe').contentDocument;
    body.innerHTML = '<form><select name="tags" multiple><option>a<option>b</select></form>';
    const leaving = new AbortController();
    dialog.extension(forms).addPage(body, leaving.signal);
    dialog.fill({ tags: ['a', 'b'] });
    expect([dialog.values, dialog.isDirty()]).to.eql([{ tags: ['a', 'b'] }, true]);
    leaving.abort();
    expect([dialog.values, dialog.isDirty()]).to.eql([{}, false]);
  });
});
