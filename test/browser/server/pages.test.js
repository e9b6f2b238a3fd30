import { ID_CANCEL, ID_OK, WxDialog } from 'wx-dialog';
import { openUrl } from 'wx-dialog/server';
import {
  click,
  expect,
  field,
  focused,
  frameBox,
  hook,
  makeDialog,
  oneEvent,
  page,
  part,
  press,
  record,
  rejection,
  replace,
  waitUntil,
} from '../helpers.js';
import { formPage, loaded, serve, textOf } from './server.js';

const topDialog = async (count = 1) => {
  await waitUntil(() => WxDialog.shownDialogs[count - 1]?.querySelector('[data-wx-loaded]'));
  await WxDialog.activeDialog.whenIdle();
  return WxDialog.activeDialog;
};

describe('a server’s page', () => {
  it('shows its main part under its title, with focus in its first field', async () => {
    const { dialog, requests } = await loaded(formPage());
    expect({
      caption: dialog.caption,
      text: dialog.textContent,
      focus: focused().name,
      dirty: dialog.isDirty(),
      header: (await requests())[0].headers['wx-dialog'],
    }).to.eql({ caption: 'Edit', text: 'Save', focus: 'name', dirty: false, header: 'true' });
  });

  it('prefers data-wx-content, and falls back to a layout’s content or the body', async () => {
    expect((await loaded('<main>a<p data-wx-content>b</p></main>')).dialog.textContent).to.equal(
      'b',
    );
    const layout = '<div id="top-menu">Menu</div><div id="main"><div id="content">c</div></div>';
    expect((await loaded(layout)).dialog.textContent).to.equal('c');
    expect((await loaded('<p>a<p>b')).dialog.textContent).to.equal('ab');
  });

  it('runs none of its scripts if the author asks for inline', async () => {
    replace(window, 'ran', []);
    const { path } =
      await serve(`<p>.<script>ran.push(1)</script><svg><script>ran.push(2)</script></svg>
      <button type="button" onclick="ran.push(3)">B</button><a href=" java\tscript:ran.push(4)">A</a><iframe srcdoc="<script>parent.ran.push(5)</script>"></iframe>`);
    openUrl(path, { iframe: false });
    const dialog = await topDialog();
    await click(dialog.querySelector('button'));
    await click(dialog.querySelector('a'));
    expect(window.ran).to.eql([]);
  });

  it('keeps the meaning of its addresses, and of ids that the page behind has too', async () => {
    page('<input id="name">');
    const { dialog, path } = await loaded(
      '<label for="name">Name</label><input id="name"><a href="../list?a=1">L</a><picture><source srcset="a.png 1x, b,c.png 2x"></picture>',
    );
    const at = (address) => new URL(address, origin + path).href;
    expect(dialog.querySelector('a').href).to.equal(at('../list?a=1'));
    expect(dialog.querySelector('source').srcset).to.equal(
      `${at('a.png')} 1x, ${at('b,c.png')} 2x`,
    );
    expect(dialog.querySelector('label').control === dialog.querySelector('input')).to.equal(true);
  });

  it('leaves a message its id, though the page behind has an empty one', async () => {
    page('<p id="notice"></p>');
    const { dialog } = await loaded('<p id="notice">Saved.</p>');
    expect(dialog.querySelector('p').id).to.equal('notice');
  });

  for (const [where, type, meta] of [
    ['header', 'text/html; charset=ISO-8859-1', ''],
    ['<meta>', 'text/html', '<meta charset="latin1">'],
  ])
    it(`reads Latin-1 that its ${where} declares`, async () => {
      const { dialog } = await loaded({
        body: `${meta}<title>Müller</title>Café`,
        encoding: 'latin1',
        headers: { 'Content-Type': type },
      });
      expect([dialog.caption, textOf(dialog)]).to.eql(['Müller', 'Café']);
    });

  it('shows at once, and keeps its top edge and width when the page comes', async () => {
    const { path, release } = await serve({
      body: formPage('<p style="height:300px">'),
      held: true,
    });
    const dialog = makeDialog('', `src="${path}"`);
    dialog.showModal();
    const edges = () => (({ top, left, width }) => ({ top, left, width }))(frameBox(dialog));
    const before = edges();
    expect({ busy: dialog.isBusy(), sign: part(dialog, 'loading').checkVisibility() }).to.eql({
      busy: true,
      sign: true,
    });
    await Promise.all([oneEvent(dialog, 'wx-load'), release()]);
    expect(edges()).to.eql(before);
  });

  it('can be cancelled while it loads, and the late reply does not reach the next run', async () => {
    const { path, release, requests } = await serve([{ body: 'late', held: true }, 'fresh']);
    const dialog = makeDialog('', `src="${path}"`);
    const loads = record(dialog, 'wx-load', () => dialog.textContent);
    const result = dialog.showModal();
    await waitUntil(async () => (await requests()).length);
    await press('Escape');
    expect(await result).to.equal(ID_CANCEL);
    dialog.showModal();
    await release();
    await dialog.whenIdle();
    await waitUntil(() => loads.length);
    expect(loads).to.eql(['fresh']);
  });

  for (const [reply, message] of [
    [{ status: 500 }, /HTTP 500/],
    [
      { body: '{}', headers: { 'Content-Type': 'application/json' } },
      /not HTML, but application\/json/,
    ],
    [{ body: 'x'.repeat(1024), times: 5200 }, /larger than 5 MB/],
  ])
    it(`says ${message}, and offers Retry`, async () => {
      const dialog = makeDialog('', `src="${(await serve([reply, formPage()])).path}"`);
      dialog.showModal();
      await waitUntil(() => focused() === part(dialog, 'retry'), 'Retry', { timeout: 5000 });
      expect(dialog.errors['']).to.match(message);
      await Promise.all([oneEvent(dialog, 'wx-load'), press('Enter')]);
      expect({ errors: dialog.errors, focus: focused().name }).to.eql({
        errors: {},
        focus: 'name',
      });
    });

  it('refuses another origin, also after a redirect, and a javascript: address', async () => {
    const target = await serve('secret');
    const other = `http://127.0.0.1:${location.port}${target.path}`;
    expect((await rejection(openUrl(other))).message).to.contain('origin');
    expect((await rejection(openUrl('javascript:1'))).message).to.contain('javascript:');
    const dialog = makeDialog(
      '',
      `src="${(await serve({ status: 302, headers: { Location: other } })).path}"`,
    );
    dialog.showModal();
    await dialog.whenIdle();
    expect(dialog.errors['']).to.contain('led to another site');
    expect(await target.requests()).to.eql([]);
  });

  it('follows a change of src, and keeps the author’s caption', async () => {
    const dialog = makeDialog(
      '',
      `caption="Mine" src="${(await serve('<title>A</title>a')).path}"`,
    );
    dialog.showModal();
    await oneEvent(dialog, 'wx-load');
    dialog.src = (await serve('<title>B</title>b')).path;
    await oneEvent(dialog, 'wx-load');
    expect([dialog.caption, dialog.textContent]).to.eql(['Mine', 'b']);
  });

  it('leaves a subclass’s own src alone', () => {
    const viewer = new (class extends WxDialog {
      src = '/picture.png';
    })();
    viewer.showModal();
    expect(viewer.isBusy()).to.equal(false);
  });

  it('is not asked for when a hook answers', async () => {
    const { path, requests } = await serve('page');
    hook({ enter: () => ID_OK });
    expect((await openUrl(path)).id).to.equal(ID_OK);
    expect(await requests()).to.eql([]);
  });
});

describe('data-wx-open', () => {
  it('opens a link with its options, also from such a dialog, and tells the link of the end', async () => {
    const inner = await serve(formPage(), {
      body: '{"id":7}',
      headers: { 'Wx-Dialog-End': 'ok', 'Content-Type': 'application/json' },
    });
    const outer = await serve(`<input name="typed"> <a href="${inner.path}" data-wx-open>New</a>`);
    const link = page(
      `<a href="${outer.path}" data-wx-open data-wx-placement="end">Edit</a>`,
    ).firstChild;
    await click(link);
    const first = await topDialog();
    expect(first.placement).to.equal('end');
    field(first, 'typed').value = 'kept';
    const ended = oneEvent(first.querySelector('a'), 'wx-end');
    await click(first.querySelector('a'));
    await topDialog(2);
    await press('Enter');
    expect(await ended).to.deep.include({ id: ID_OK, value: { id: 7 } });
    expect({ typed: field(first, 'typed').value, focus: focused().textContent }).to.eql({
      typed: 'kept',
      focus: 'New',
    });
    await press('Escape');
    expect(focused() === link).to.equal(true);
  });
});

describe('data-wx-confirm', () => {
  const question = async () => (
    await waitUntil(() => WxDialog.activeDialog),
    WxDialog.activeDialog
  );

  for (const [onForm, onButton] of [
    ['data-wx-confirm="Sure?"', ''],
    ['', 'data-wx-confirm="Sure?"'],
    ['data-wx-confirm="Really?"', 'data-wx-confirm="Sure?"'],
  ])
    it(`asks once, and goes on with the same submitter: <form ${onForm}><button ${onButton}>`, async () => {
      const form = page(
        `<form ${onForm} data-wx-destructive><button value="a">A</button><button value="b" ${onButton} data-wx-destructive>Button</button></form>`,
      ).firstChild;
      const sent = record(
        form,
        'submit',
        (event) => (event.preventDefault(), event.submitter.value),
      );
      const asked = [];
      hook({ enter: ({ message }) => void asked.push(message) });
      await click(form.lastChild);
      await click(part(await question(), 'button-no'));
      await new Promise((resolve) => setTimeout(resolve));
      expect(sent).to.eql([]);
      await click(form.lastChild);
      await click(part(await question(), 'destructive-button'));
      await waitUntil(() => sent.length);
      expect({ sent, asked }).to.eql({ sent: ['b'], asked: ['Sure?', 'Sure?'] });
    });

  it('sends a loaded form once, after a hook’s Yes', async () => {
    const { dialog, posts, result } = await loaded(formPage('', 'data-wx-confirm="Sure?"'), {
      status: 204,
    });
    hook({ enter: () => 'yes' });
    await click(dialog.querySelector('button'));
    expect(await result).to.equal(ID_OK);
    expect(await posts()).to.have.length(1);
  });
});
