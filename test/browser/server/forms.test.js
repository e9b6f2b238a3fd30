import { ID_CANCEL, ID_CLOSE, ID_NO, ID_OK, WxDialog } from 'wx-dialog';
import { openUrl } from 'wx-dialog/server';
import { expectModal, testDialogs } from 'wx-dialog/testing';
import {
  click,
  expect,
  field,
  focused,
  oneEvent,
  press,
  pressOK,
  record,
  type,
  waitUntil,
  rejection,
} from '../helpers.js';
import { formPage, idle, loaded, serve } from './server.js';

const save = (dialog) => idle(dialog, () => click(dialog.querySelector('form button:last-child')));
const FILE = '<input type="file" name="file">';
const REFUSAL = formPage(
  `<input name="name" value="Bob"><ul class="errorlist"><li>Taken.</ul><input name="mail">${FILE}`,
);

function choose(dialog) {
  const transfer = new DataTransfer();
  transfer.items.add(new File(['Hello'], 'a"b.txt', { type: 'text/plain' }));
  field(dialog, 'file').files = transfer.files;
}

describe('a form in a server’s page', () => {
  it('is sent as the browser would, whatever its fields are named', async () => {
    const fields =
      '<input name="action" value="a b&é"><textarea name="method">1\n2</textarea><input type="hidden" name="submit" value="t"><input name="off" disabled><button name="do" value="it">Go</button>';
    const { posts, result } = await loaded(formPage(fields), { status: 204 });
    await press('Enter');
    expect(await result).to.equal(ID_OK);
    expect(
      (await posts()).map(({ body, headers }) => ({ body, type: headers['content-type'] })),
    ).to.eql([
      {
        body: 'action=a+b%26%C3%A9&method=1%0D%0A2&submit=t&do=it',
        type: 'application/x-www-form-urlencoded',
      },
    ]);
  });

  it('sends files, to its button’s own address, without the checks that the button waives', async () => {
    const draft = await serve({ status: 204 });
    const { dialog } = await loaded(
      formPage(
        `<input required name="name">${FILE}<button id="draft" formaction="${draft.path}" formenctype="multipart/form-data" formnovalidate>Draft</button>`,
      ),
    );
    choose(dialog);
    await idle(dialog, () => click(dialog.querySelector('#draft')));
    const [{ body, headers }] = await draft.posts();
    const file = (
      await new Response(body, { headers: { 'Content-Type': headers['content-type'] } }).formData()
    ).get('file');
    expect({ text: await file.text(), type: file.type }).to.eql({
      text: 'Hello',
      type: 'text/plain',
    });
  });

  for (const status of [200, 422])
    it(`shows a refusal with ${status} in the same run: dirty, on the bad field, and with its file`, async () => {
      const { dialog } = await loaded(formPage(`<input name="name">${FILE}`), {
        status,
        body: REFUSAL,
      });
      await type('Bob');
      choose(dialog);
      expect(await save(dialog)).to.eql({ refused: true, errors: { mail: 'Taken.' } });
      expect({
        modal: dialog.isModal(),
        dirty: dialog.isDirty(),
        focus: focused().name,
        name: field(dialog, 'name').value,
        files: field(dialog, 'file').files.length,
      }).to.eql({ modal: true, dirty: true, focus: 'mail', name: 'Bob', files: 1 });
    });

  for (const reply of [
    { status: 403 },
    { status: 500, body: 'Trace' },
    { headers: { 'Wx-Dialog-End': 'okay' } },
  ])
    it(`keeps all after ${JSON.stringify(reply)}, and can be sent again`, async () => {
      const { dialog, posts, result } = await loaded(
        formPage(`<input name="name">${FILE}`),
        reply,
        { status: 204 },
      );
      await type('Bob');
      choose(dialog);
      expect((await save(dialog)).errors['']).to.match(/HTTP \d+|Wx-Dialog-End/);
      expect({
        name: field(dialog, 'name').value,
        files: field(dialog, 'file').files.length,
        posts: (await posts()).length,
      }).to.eql({ name: 'Bob', files: 1, posts: 1 });
      await save(dialog);
      expect(await result).to.equal(ID_OK);
    });

  it('ends with the id of Wx-Dialog-End', async () => {
    const { dialog, result } = await loaded(formPage(), { headers: { 'Wx-Dialog-End': 'no' } });
    await save(dialog);
    expect(await result).to.equal(ID_NO);
  });

  it('gives openUrl the address of a redirect', async () => {
    const list = await serve('List');
    const { path } = await serve(formPage(), { status: 303, headers: { Location: list.path } });
    const result = openUrl(path, { buttons: 'ok cancel', accept: list.path });
    await oneEvent(WxDialog.activeDialog, 'wx-load');
    await pressOK(WxDialog.activeDialog);
    expect(await result).to.eql({ id: ID_OK, value: undefined, url: origin + list.path });
  });

  it('is never sent by Esc, the close box or its Cancel link, which ask wx-before-end', async () => {
    const { dialog, posts } = await loaded(
      formPage('<a href="/list" data-wx-id="cancel">Cancel</a>'),
    );
    const asked = record(dialog, 'wx-before-end', (event) => (event.veto(), event.id));
    await press('Escape');
    await dialog.close();
    await click(dialog.querySelector('a'));
    expect({ asked, posts: await posts() }).to.eql({
      asked: [ID_CANCEL, ID_CANCEL, ID_CANCEL],
      posts: [],
    });
  });

  it('posts once, whatever is pressed during a slow reply', async () => {
    const { dialog, posts, release, result } = await loaded(formPage(), {
      status: 204,
      held: true,
    });
    await press('Enter', 'Enter', 'Escape');
    await click(dialog.querySelector('button'));
    dialog.querySelector('form').requestSubmit();
    dialog.doOK();
    expect(dialog.isBusy()).to.equal(true);
    await release();
    expect(await result).to.equal(ID_OK);
    expect(await posts()).to.have.length(1);
  });

  it('is left to a listener that prevents its submit', async () => {
    const { dialog, posts } = await loaded(formPage());
    const submits = record(dialog, 'submit', (event) => event.preventDefault());
    await press('Enter');
    expect({ submits: submits.length, busy: dialog.isBusy(), posts: await posts() }).to.eql({
      submits: 1,
      busy: false,
      posts: [],
    });
  });

  it('ignores the reply to a run that has ended', async () => {
    const { dialog, posts, release } = await loaded(formPage(), { status: 204, held: true });
    await press('Enter');
    await waitUntil(async () => (await posts()).length);
    dialog.endModal(ID_CANCEL);
    dialog.showModal();
    await Promise.all([oneEvent(dialog, 'wx-load'), release()]);
    expect(dialog.isModal()).to.equal(true);
  });

  it('shows the reply to a GET form in the dialog', async () => {
    const { dialog, requests } = await loaded('<form><input name="q" value="a b"></form>', {
      query: 'q=a+b',
      body: 'Found',
    });
    await Promise.all([oneEvent(dialog, 'wx-load'), press('Enter')]);
    expect([dialog.textContent, (await requests())[1].query]).to.eql(['Found', 'q=a+b']);
  });
});

describe('testDialogs with a server', () => {
  it('matches by the loaded caption, takes a select’s label, and waits for the reply', async () => {
    const fields = '<select name="plan"><option value="1">Free<option value="2">Gold plan</select>';
    const { path, posts } = await serve(formPage(fields), { status: 204 });
    const { id } = await testDialogs(
      () => openUrl(path),
      expectModal({ caption: 'Edit' }, { press: 'ok', values: { plan: 'Gold plan' } }),
    );
    expect({ id, body: (await posts())[0].body }).to.eql({ id: ID_OK, body: 'plan=2' });
  });

  it('knows a refusal', async () => {
    const { path } = await serve(formPage(), { status: 422, body: REFUSAL });
    const { id } = await testDialogs(
      () => openUrl(path),
      expectModal({ src: path }, { press: 'ok', refused: true }),
    );
    expect(id).to.equal(ID_CANCEL);
  });

  it('takes a reply that leaves the page unsaved for a refusal, whatever its markup', async () => {
    const { path } = await serve(formPage(), formPage('Taken <input name="name" value="Bob">'));
    const { id } = await testDialogs(
      () => openUrl(path),
      expectModal({ src: path }, { press: 'ok', values: { name: 'Bob' }, refused: true }),
    );
    expect(id).to.be.oneOf([ID_CANCEL, ID_CLOSE]);
  });

  it('fails an answer, which would send nothing', async () => {
    const { path } = await serve(formPage());
    const answered = testDialogs(() => openUrl(path), expectModal({ src: path }, { answer: 'ok' }));
    expect((await rejection(answered)).message).to.contain('use { press }');
  });
});
