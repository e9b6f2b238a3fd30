// The links inside a page.
import { ID_CANCEL, ID_OK, WxDialog } from 'wx-dialog';
import { click, expect, oneEvent, page, part, press, record, topDialog, type } from '../helpers.js';
import {
  clickIn,
  describeWays,
  find,
  focusedIn,
  formPage,
  LIBRARY,
  newFolder,
  nextPage,
  redirect,
  serve,
  serveAt,
  tab,
  textOf,
  topPage,
  until,
} from './server.js';

describeWays('a link in a page', ({ open, opens }) => {
  it('loads in the dialog if it leads to the page’s own path, and adds no history entry', async () => {
    const { dialog, requests, path } = await open(
      await serve('<a href="?page=2">Next</a>', { query: 'page=2', body: 'Two' }),
    );
    const { length } = history;
    await nextPage(dialog, () => clickIn(find(dialog, 'a')));
    const { query, headers } = (await requests())[1];
    expect([textOf(dialog), query, history.length]).to.eql(['Two', 'page=2', length]);
    expect(headers.referer).to.equal(origin + path);
  });

  it('loads in the dialog with follow, under the new title', async () => {
    const other = await serve('<title>Other</title>Two');
    const { dialog } = await open(await serve(`<a href="${other.path}">Next</a>`), {
      follow: true,
    });
    await nextPage(dialog, () => clickIn(find(dialog, 'a')));
    expect([dialog.caption, textOf(dialog)]).to.eql(['Other', 'Two']);
  });

  it('takes the opening page away otherwise', async () => {
    const other = await serve('<p id="other">');
    const edit = await serve(`<a href="${other.path}">Away</a>`);
    const list = await serve(`${LIBRARY}<a href="${edit.path}" ${opens}>Edit</a>`);
    const { $, topPage } = await tab(list.path);
    await clickIn($('a'));
    await clickIn(find(await topPage(), 'a'));
    await until(() => $('body>#other'));
  });

  it('cancels with data-wx-id', async () => {
    const { dialog, result } = await open(await serve('<a href="/" data-wx-id="cancel">Back</a>'));
    await clickIn(find(dialog, 'a'));
    expect((await result).id).to.equal(ID_CANCEL);
  });

  for (const href of ['?page=2', '/elsewhere'])
    it(`asks before ${href} loses an edit`, async () => {
      const { dialog, requests } = await open(
        await serve(formPage(`<input name="a"><a href="${href}">Next</a>`)),
      );
      await type('x');
      await clickIn(find(dialog, 'a'));
      await until(() => topDialog() !== dialog);
      await press('Escape');
      await until(() => topDialog() === dialog);
      expect([find(dialog, 'input').value, (await requests()).length]).to.eql(['x', 1]);
    });

  it('creates a record in a nested dialog, and chooses it in the outer form', async () => {
    page('<p id="author">');
    const folder = newFolder();
    await serveAt(`${folder}/authors/8`, ['<p id="notice">Created.</p>', '<p id="notice"></p>']);
    await serveAt(`${folder}/authors/new`, formPage(), redirect(`${folder}/authors/8`));
    const book = (options) =>
      formPage(
        `<input name="title"><select id="author" name="author"><option value="7">Ann${options}</select>
        <a href="${folder}/authors/new" ${opens} data-wx-accept="${folder}/authors/:id" data-wx-into="#author">New</a>`,
      );
    const { dialog } = await open(await serve([book(''), book('<option value="8">Bob')]));
    await type('Kept');
    const changes = record(find(dialog, 'select'), 'change', ({ target }) => target.value);
    await clickIn(find(dialog, 'a'));
    await topPage(2);
    await press('Enter');
    await until(() => textOf(dialog).includes('Created.'));
    expect({ changes, values: dialog.values, focus: focusedIn().textContent }).to.eql({
      changes: ['8'],
      values: { title: 'Kept', author: '8' },
      focus: 'New',
    });
  });

  it('never lets a nested dialog navigate the page', async () => {
    const inner = await serve(formPage(), redirect(await serve('Author')));
    const outer = await serve(
      formPage(`<input name="a"><a href="${inner.path}" ${opens} data-wx-accept="*">New</a>`),
    );
    const list = await serve(`${LIBRARY}<a href="${outer.path}" ${opens}>Edit</a>`);
    const { $, topPage, frame } = await tab(list.path);
    const leaving = record(frame.contentWindow, 'beforeunload');
    await clickIn($('a'));
    const dialog = await topPage();
    const ended = oneEvent(find(dialog, 'a'), 'wx-end');
    await clickIn(find(dialog, 'a'));
    await topPage(2);
    await press('Enter');
    expect((await ended).id).to.equal(ID_OK);
    await type('x');
    expect([leaving.length, dialog.isModal()]).to.eql([0, true]);
  });
});

describe('a link with a bad option', () => {
  it('says so in the dialog, and loads nothing', async () => {
    const { path, requests } = await serve(formPage());
    await click(page(`<a href="${path}" data-wx-open data-wx-accept="x">Edit</a>`).firstChild);
    await until(() => part(WxDialog.activeDialog, 'error').textContent.includes('bad accept "x"'));
    expect([WxDialog.activeDialog.caption, await requests()]).to.eql(['Edit', []]);
  });
});
