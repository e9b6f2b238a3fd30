// The links inside a page, and what happens to the opening page.
import { ID_CANCEL, ID_OK, WxDialog } from 'wx-dialog';
import {
  click,
  expect,
  oneEvent,
  page,
  part,
  press,
  record,
  topDialog,
  type,
  warnings,
} from '../helpers.js';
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

describeWays('a link in a page', ({ open, opens, iframe }) => {
  it('loads in the dialog if it leads to the page’s own path, and adds no history entry', async () => {
    const { dialog, requests, path } = await open(await serve('<a href="?page=2">Next</a>', 'Two'));
    const { length } = history;
    await nextPage(dialog, () => clickIn(find(dialog, 'a')));
    const { query, headers } = (await requests())[1];
    expect([textOf(dialog), query, history.length]).to.eql(['Two', 'page=2', length]);
    expect(headers.referer).to.equal(iframe ? location.href : origin + path);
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
    it(`asks with confirm-discard before ${href} loses an edit`, async () => {
      const { dialog, requests } = await open(
        await serve(formPage(`<input name="a"><a href="${href}">Next</a>`)),
        {
          confirmDiscard: true,
        },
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
    await serveAt(`${folder}/authors/8`, '<p id="notice">Created.</p>');
    await serveAt(`${folder}/authors/new`, formPage(), redirect(`${folder}/authors/8`));
    const book = (options) =>
      formPage(
        `<input name="title"><select id="author" name="author"><option value="7">Ann${options}</select>
        <a href="${folder}/authors/new" ${opens} data-wx-accept="${folder}/authors/:id" data-wx-into="#author">New</a>`,
      );
    const { dialog } = await open(await serve(book(''), book('<option value="8">Bob')));
    await type('Kept');
    const changes = record(find(dialog, 'select'), 'change', ({ target }) => target.value);
    await clickIn(find(dialog, 'a'));
    await topPage(2);
    await press('Enter');
    await until(() => changes.length);
    expect({ changes, values: dialog.values, focus: focusedIn().textContent }).to.eql({
      changes: ['8'],
      values: { title: 'Kept', author: '8' },
      focus: 'New',
    });
    expect(textOf(dialog)).to.contain('Created.');
  });

  it('never lets a nested dialog navigate the page', async () => {
    const inner = await serve(formPage(), redirect(await serve('Author')));
    const outer = await serve(formPage(`<input name="a"><a href="${inner.path}" ${opens}>New</a>`));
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

describeWays('the opening page', ({ opens, iframe }) => {
  const FLASH = '<div class="alert alert-success">Saved <b>it</b>.</div>';

  /** Saves from a list, which the server then gives once with a message. */
  async function saveFrom(attributes, { anchor = '', rows = ['Ann', 'Bob'] } = {}) {
    const path = `${newFolder()}/list`;
    const edit = await serve(formPage(), redirect(path + anchor));
    const list = (names, flash = '') =>
      `${LIBRARY}<nav>Menu</nav>${flash}<main><div id="rows" style="height:100px;overflow:auto"><p style="height:300px">${names}</p><a href="${edit.path}" ${opens} ${attributes}>Edit</a></div></main>`;
    await serveAt(path, list(rows[0]), list(rows[1], FLASH), list(rows[1]));
    const site = await tab(path);
    const link = site.$('a');
    const events = ['wx-response', 'wx-load', 'wx-end'].map((name) => record(link, name));
    await clickIn(link);
    const { scrollTop } = site.$('#rows');
    const before = site.frame.contentDocument;
    await site.topPage();
    await press('Enter');
    await until(() => site.$('.alert'));
    return { ...site, before, scrollTop, counts: events.map(({ length }) => length) };
  }

  it('is loaded again after a save, and shows the one-time message once, in its place', async () => {
    const { $, frame, before } = await saveFrom('');
    expect(frame.contentDocument === before).to.equal(false);
    expect([$('#rows p').textContent, $('nav+.alert:has(+main)').innerHTML]).to.eql([
      'Bob',
      'Saved <b>it</b>.',
    ]);
    await Promise.all([oneEvent(frame, 'load'), frame.contentWindow.location.reload()]);
    expect($('.alert')).to.equal(null);
  });

  it('gets fresh parts with update, and keeps its focus and scroll', async () => {
    const { $, frame, before, scrollTop, counts } = await saveFrom('data-wx-update="#rows"');
    expect({
      same: frame.contentDocument === before,
      rows: $('#rows p').textContent,
      focus: before.activeElement === $('a'),
      scrollTop: $('#rows').scrollTop,
      counts,
    }).to.eql({ same: true, rows: 'Bob', focus: true, scrollTop, counts: [2, 1, 1] });
    expect(scrollTop).to.be.above(0);
  });

  // `fetch` does not tell the anchor of a redirect.
  if (iframe)
    it('goes to the anchor of the redirect', async () => {
      const { $ } = await saveFrom('', { anchor: '#rows' });
      expect($(':target p').textContent).to.equal('Bob');
    });
});

describeWays('update', ({ open, opens, iframe }) => {
  it('leaves a part that it cannot find as it is, with a warning', async () => {
    const seen = warnings();
    const rows = page('<p id="rows">Ann</p>').firstChild;
    const { save, result } = await open(await serve(formPage(), redirect(await serve('List'))), {
      update: '#rows, #none',
    });
    await save();
    await result;
    expect(rows.isConnected).to.equal(true);
    expect(seen.map((each) => /update "(.*?)"/.exec(each)?.[1])).to.eql(['#rows', '#none']);
  });

  /** Opens `edit` from a list, lets `save` act, and leaves with Esc. Gives the list's tab once it has a fresh part. */
  async function saveAndLeave(edit, save) {
    const list = (name, message = '') =>
      `${LIBRARY}${message}<p id="rows">${name}</p><a href="${edit.path}" ${opens} data-wx-update="#rows">Edit</a>`;
    const site = await tab(
      (await serve(list('Ann'), list('Bob', '<div class="message">Saved.</div>'))).path,
    );
    await clickIn(site.$('a'));
    await save(await site.topPage());
    const fresh = [];
    site.frame.contentDocument.addEventListener(
      'wx-load',
      ({ content }) => fresh.push(content),
      true,
    );
    await press('Escape');
    // A reply that still holds what was typed may be a refusal, so the dialog asks.
    site.$('wx-question')?.endModal('ok');
    await until(() => fresh.includes(site.$('#rows')));
    return site;
  }

  it('follows a save after which the dialog has stayed, and fires wx-load on the part', async () => {
    const edit = await serve(formPage('<input name="a">'), formPage('<input name="a" value="x">'));
    const { $ } = await saveAndLeave(edit, async (dialog) => {
      await type('x');
      await nextPage(dialog, () => press('Enter'));
    });
    expect([$('#rows').textContent, $('.message').textContent]).to.eql(['Bob', 'Saved.']);
  });

  if (iframe)
    it('follows a save by the page’s own script', async () => {
      const edit = await serve(formPage());
      const { $ } = await saveAndLeave(edit, async (dialog) => {
        const view = find(dialog, 'form').ownerDocument.defaultView;
        await (await view.fetch(edit.path, { method: 'POST' })).text();
        await until(() => view.performance.getEntriesByType('resource').length);
      });
      expect($('#rows').textContent).to.equal('Bob');
    });
});

describe('a link whose update is slow', () => {
  it('opens again meanwhile', async () => {
    const edit = await serve(formPage(), { status: 204 }, formPage());
    const body = `${LIBRARY}<p id="rows"></p><a href="${edit.path}" data-wx-open data-wx-update="#rows">Edit</a>`;
    const list = await serve(body, { body, held: true });
    const { $, topPage } = await tab(list.path);
    await clickIn($('a'));
    await topPage();
    await press('Enter');
    await until(async () => (await list.requests()).length === 2);
    await clickIn($('a'));
    expect(textOf(await topPage())).to.equal('Save');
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
