import { ID_CANCEL, ID_CLOSE, ID_OK, WxDialog } from 'wx-dialog';
import { openUrl } from 'wx-dialog/server';
import {
  answerDiscard,
  box,
  expect,
  frameBox,
  isVisible,
  nextFrame,
  oneEvent,
  part,
  press,
  rejection,
  replace,
  type,
  warnings,
} from '../helpers.js';
import {
  answering,
  clickIn,
  describeWays,
  find,
  focusedIn,
  formPage,
  idle,
  LIBRARY,
  loaded,
  nextPage,
  redirect,
  SAVED,
  serve,
  tab,
  topPage,
  textOf,
  until,
} from './server.js';

async function framed(replies, options) {
  const server = await serve(...replies);
  const result = openUrl(server.path, { iframe: true, ...options });
  const dialog = WxDialog.activeDialog;
  await oneEvent(dialog, 'wx-load');
  const iframe = dialog.querySelector('iframe');
  return {
    ...server,
    dialog,
    result,
    iframe,
    $: (each) => iframe.contentDocument.querySelector(each),
  };
}

describeWays('a page', ({ open }) => {
  it('shows the part that select names, with its caption, focus, dirtiness and Esc', async () => {
    const { dialog, result } = await open(
      await serve(formPage('<input name="a"><p id="part"><input name="b">Part</p>')),
      { select: '#part' },
    );
    expect([dialog.caption, textOf(dialog), focusedIn().name, dialog.isDirty()]).to.eql([
      'Edit',
      'Part',
      'b',
      false,
    ]);
    await type('x');
    expect([dialog.isDirty(), dialog.values]).to.eql([true, { b: 'x' }]);
    await press('Backspace', 'Escape');
    expect((await result).id).to.equal(ID_CANCEL);
  });

  it('warns if select finds nothing, and shows the usual part', async () => {
    const seen = warnings();
    const { dialog } = await open(await serve(formPage()), { select: '#none' });
    expect([textOf(dialog), seen.length]).to.eql(['Save', 1]);
    expect(seen[0]).to.contain('select "#none"');
  });
});

describe('a page in an iframe', () => {
  it('has its own styles and scripts, and only its layout is hidden', async () => {
    const { $, requests } = await framed([
      `<style>main{margin-left:300px} p{color:rgb(1,2,3)}</style><nav>Menu</nav><main><p></p></main>
      <div id="popup" hidden>Calendar</div><script>document.querySelector('p').textContent='Ran'</script>`,
    ]);
    $('#popup').hidden = false;
    expect({
      text: $('p').textContent,
      colour: getComputedStyle($('p')).color,
      left: box($('p')).left,
      shown: [$('nav'), $('#popup')].map(isVisible),
      header: (await requests())[0].headers['wx-dialog'],
    }).to.eql({
      text: 'Ran',
      colour: 'rgb(1, 2, 3)',
      left: 20,
      shown: [false, true],
      header: undefined,
    });
  });

  it('follows its page’s height, and scrolls by itself past that of the screen', async () => {
    const { $, dialog, iframe } = await framed(['<!doctype html><main style="height:1px"><p>']);
    const short = box(iframe).height;
    $('p').style.height = '3000px';
    await until(() => box(iframe).height > short);
    await nextFrame();
    const content = part(dialog, 'content');
    expect(frameBox(dialog).bottom).to.be.below(innerHeight);
    expect(box(iframe).bottom).to.be.below(innerHeight);
    expect(content.scrollHeight).to.be.at.most(content.clientHeight + 1);
  });

  it('shows a notice that the script of a reply floats over it, but no floating layout', async () => {
    const { dialog } = await framed([
      formPage(),
      `<header style="position:fixed">Menu</header><main>Preferences</main>
      <script>document.body.insertAdjacentHTML('beforeend', '<aside style="position:absolute"><p>Saved</p></aside>')</script>`,
    ]);
    await idle(dialog, () => press('Enter'));
    const page = dialog.querySelector('iframe').contentDocument;
    expect([...page.querySelectorAll('header,aside')].map(isVisible)).to.eql([false, true]);
  });

  it('leaves the first Esc to a popup of the page’s', async () => {
    const { $, dialog, result } = await framed([
      `${formPage()}<div id="popup" hidden style="position:absolute">Calendar</div>
      <script>onkeyup = () => { popup.hidden = true }</script>`,
    ]);
    $('#popup').hidden = false;
    await press('Escape');
    expect([dialog.isModal(), $('#popup').hidden]).to.eql([true, true]);
    await press('Escape');
    expect((await result).id).to.equal(ID_CANCEL);
  });

  it('takes the first Esc past a tooltip, in a page with a function named focus', async () => {
    const { $, result } = await framed([
      `${formPage()}<div id="tip" hidden style="position:absolute">Tip</div>
<script>function focus(element) { element.focus() }</script>`,
    ]);
    $('#tip').hidden = false;
    await press('Escape');
    expect((await result).id).to.equal(ID_CANCEL);
  });

  for (const [header, value] of [
    ['X-Frame-Options', 'DENY'],
    ['Content-Security-Policy', "frame-ancestors 'none'"],
  ])
    it(`names ${header} if that forbids it`, async () => {
      openUrl((await serve({ body: 'Page', headers: { [header]: value } })).path, { iframe: true });
      const dialog = WxDialog.activeDialog;
      await until(() => dialog.errors['']);
      expect(dialog.errors['']).to.contain(header);
    });

  it('runs the scripts of a reply under its own address, and sends that as the Referer', async () => {
    const script =
      '<script>document.title = location.pathname</script><script type="module">document.body.dataset.ran = 1</script>';
    const store = await serve('', { status: 422, body: formPage() + script }, SAVED);
    const { dialog, result } = await framed([formPage(undefined, `action="${store.path}"`)]);
    await idle(dialog, () => press('Enter'));
    const { ran } = find(dialog, 'form').ownerDocument.body.dataset;
    expect([dialog.caption, ran]).to.eql([store.path, '1']);
    await press('Enter');
    expect((await result).id).to.equal(ID_OK);
    expect((await store.posts())[1].headers.referer).to.equal(origin + store.path);
  });

  it('keeps a reply under its own Content Security Policy', async () => {
    const body = `<p>A</p><script>document.body.append('injected')</script><script nonce="n1">document.body.append('own')</script>`;
    const headers = { 'Content-Security-Policy': "script-src 'nonce-n1'; frame-ancestors 'self'" };
    const { dialog } = await framed([formPage(), { body, headers }]);
    await idle(dialog, () => press('Enter'));
    expect(textOf(dialog)).to.equal('A own');
  });

  it('follows a reply whose script leads on at once', async () => {
    const done = await serve('Done');
    const { result } = await framed(
      [formPage(), `<script>location.replace('${done.path}')</script>`],
      { accept: done.path },
    );
    await press('Enter');
    expect((await result).id).to.equal(ID_OK);
  });

  const GUARDS = {
    'an attribute, as Redmine does':
      'if (form.dataset.sent) event.preventDefault(); form.dataset.sent = 1',
    'a variable': 'if (window.sent) event.preventDefault(); window.sent = true',
    'disabling its buttons':
      "for (const each of form.querySelectorAll('button')) each.disabled = true",
  };
  const listening = (code) =>
    `${formPage()}<script>const [form] = document.forms; form.onsubmit = (event) => { ${code} }</script>`;
  for (const [how, code] of Object.entries(GUARDS))
    it(`is sent again after a 500, though it stops a second submit by ${how}`, async () => {
      const { dialog, $, result } = await framed([listening(code), { status: 500 }, SAVED]);
      await idle(dialog, () => clickIn($('button')));
      await clickIn($('button'));
      expect((await result).id).to.equal(ID_OK);
    });

  for (const [state, code, questions] of [
    ['has sent and put away', 'this.hidden = true;', []],
    ['has stopped and still shows', '', ['Discard changes?']],
  ])
    it(`${questions.length ? 'asks' : 'does not ask'} about another form that its script ${state}`, async () => {
      const other = `<form method="post" onsubmit="${code} return false"><input name="tag"></form>`;
      const { $, result } = await framed([formPage().replace('</form>', `</form>${other}`), SAVED]);
      await clickIn($('[name=tag]'));
      await type('New');
      await press('Enter');
      const asked = answering('ok');
      await clickIn($('button'));
      expect([(await result).id, asked]).to.eql([ID_OK, questions]);
    });

  it('searches without a question, though its script has changed another form', async () => {
    const search = '<form><input name="subject"></form>';
    const page = formPage('<input type="hidden" name="token" value="old">');
    const { dialog, $ } = await framed([page.replace('</form>', `</form>${search}`)]);
    $('[name=token]').value = 'new';
    const asked = answering('ok');
    await clickIn($('[name=subject]'));
    await type('Dune');
    await nextPage(dialog, () => press('Enter'));
    expect(asked).to.eql([]);
  });

  it('is not sent again if the user says No to its own question', async () => {
    const { dialog, $, iframe, posts } = await framed([
      listening("return confirm('Sure?')"),
      { status: 500 },
    ]);
    const answers = [true, false];
    iframe.contentWindow.confirm = () => answers.shift();
    await idle(dialog, () => clickIn($('button')));
    await clickIn($('button'));
    await until(() => !answers.length);
    expect([dialog.isBusy(), (await posts()).length]).to.eql([false, 1]);
  });

  it('shows "Saved" as a page while a fake clock hides the timing entries', async () => {
    replace(performance, 'getEntriesByType', () => []);
    const hiding = '<script>performance.getEntriesByType = () => []</script>';
    const { dialog } = await framed([formPage() + hiding, `<p>Saved</p>${hiding}`]);
    await type('x');
    expect(await idle(dialog, () => press('Enter'))).to.eql({ refused: false, errors: {} });
    expect(textOf(dialog)).to.equal('Saved');
  });

  it('lets only the dialog act on a link that its scripts would follow too', async () => {
    const inner = await serve('Inner');
    const { $ } = await framed([
      `<a href="${inner.path}" data-wx-open data-remote="true">New</a>
      <script>document.addEventListener('click', () => { document.title = 'Followed' })</script>`,
    ]);
    await clickIn($('a'));
    expect([textOf(await topPage(2)), $('title')]).to.eql(['Inner', null]);
  });

  it('follows a script that goes to another address', async () => {
    const other = await serve('<title>Other</title><nav>Menu</nav><main>Two</main>');
    const { dialog, iframe, $ } = await framed([formPage()]);
    await nextPage(dialog, () => iframe.contentWindow.location.replace(other.path));
    expect([dialog.caption, isVisible($('nav'))]).to.eql(['Other', false]);
  });
});

describe('a page in another encoding', () => {
  const headers = { 'Content-Type': 'text/html; charset=Shift_JIS' };
  const form = { body: formPage('<input name="a" value="&#x3042;">'), headers };

  for (const iframe of [undefined, false, true])
    it(`is sent in that encoding with iframe: ${iframe}, also after a refusal`, async () => {
      const list = await serve('List');
      const { dialog, posts, result } = await framed([form, form, redirect(list)], {
        iframe,
        accept: list.path,
      });
      await idle(dialog, () => press('Enter'));
      await press('Enter');
      expect((await result).id).to.equal(ID_OK);
      expect((await posts()).map(({ body }) => body)).to.eql(['a=%82%A0', 'a=%82%A0']);
    });

  it('is shown where the browser hides the status, with no claim of success and a way back', async () => {
    const body =
      '<script>delete PerformanceResourceTiming.prototype.responseStatus</script><p>Oops</p>';
    const { dialog } = await framed([form, { status: 500, body, headers }]);
    await press('End');
    await type('x');
    const { refused } = await idle(dialog, () => press('Enter'));
    expect([refused, textOf(dialog), dialog.isDirty()]).to.eql([true, 'Oops', true]);
    await press('Escape');
    await answerDiscard('Keep editing');
    await clickIn(part(dialog, 'back-to-form'));
    expect(find(dialog, 'input').value).to.equal('あx');
  });
});

describe('a page with no way named', () => {
  const isFramed = (dialog) => !!dialog.querySelector('iframe');
  const SCRIPT = '<script>function ask() { document.title = "Asked"; return false }</script>';

  for (const [what, reply] of Object.entries({
    'a script': '<script src="data:,"></script><main>A</main>',
    'a style sheet': '<style>p { color: red }</style><main>A</main>',
    'a handler': '<body onload=""><main>A</main>',
    'a javascript: link': '<a href="javascript:;">A</a>',
    'a meta refresh': '<meta http-equiv="Refresh" content="999"><main>A</main>',
    'a Refresh header': { body: 'A', headers: { Refresh: '999' } },
    'a form for another encoding': formPage('', 'accept-charset="latin1"'),
    'a form around its content': '<form method="post"><main><input name="a"></main></form>',
  }))
    it(`gets an iframe for ${what}`, async () => {
      expect(isFramed((await loaded(reply)).dialog)).to.equal(true);
    });

  it('is inline with this library, data in a script, and the opening page’s styles', async () => {
    const shared = document.querySelector('style').outerHTML;
    const scripts =
      '<script src="/static/wx-server.min.4f2a.js"></script><script type="application/json">1</script>';
    const { dialog, requests } = await loaded(shared + scripts + formPage());
    expect([isFramed(dialog), (await requests()).length]).to.eql([false, 1]);
  });

  it('asks the question of a script in its layout, before it deletes', async () => {
    const { dialog, posts } = await loaded(SCRIPT + formPage('', 'onsubmit="return ask()"'));
    await clickIn(find(dialog, 'button'));
    await until(() => find(dialog, 'form').ownerDocument.title === 'Asked');
    expect([dialog.isBusy(), await posts()]).to.eql([false, []]);
  });

  it('sends what its script has filled in, and nothing for a button that returns false', async () => {
    const fields =
      '<input type="hidden" name="zone"><button id="add" onclick="form.zone.value += 2; return false">Add</button>';
    const { dialog, posts, result } = await loaded(
      `${formPage(fields)}<script>document.forms[0].zone.value = 1</script>`,
      SAVED,
    );
    await clickIn(find(dialog, '#add'));
    await clickIn(find(dialog, 'button:last-child'));
    expect([await result, (await posts()).map(({ body }) => body)]).to.eql([ID_OK, ['zone=12']]);
  });

  it('shows and sends a field that lies outside its content', async () => {
    const aside =
      '<aside><p>Help</p><label>Tag <input form="f" name="tag" value="a"></label></aside>';
    const { dialog, posts, result } = await loaded(formPage('', 'id="f"') + aside, SAVED);
    const outside = (selector) => find(dialog, 'form').ownerDocument.querySelector(selector);
    expect(['aside p', 'aside input'].map((each) => isVisible(outside(each)))).to.eql([
      false,
      true,
    ]);
    await clickIn(find(dialog, 'button'));
    expect([await result, (await posts())[0].body]).to.eql([ID_OK, 'tag=a']);
  });

  it('goes on after a meta refresh', async () => {
    const next = await serve('<main>Ready</main>');
    const { dialog } = await loaded(
      formPage(),
      `<meta http-equiv="refresh" content="0;url=${next.path}">Wait`,
    );
    await press('Enter');
    await until(() => textOf(dialog) === 'Ready');
  });

  it('gets an iframe once a reply needs one, without a second post', async () => {
    const { dialog, posts, result } = await loaded(
      formPage(),
      SCRIPT + formPage('', 'onsubmit="return ask()"'),
    );
    await idle(dialog, () => press('Enter'));
    expect([isFramed(dialog), (await posts()).length]).to.eql([true, 1]);
    dialog.reset();
    await dialog.close();
    expect(await result).to.equal(ID_CLOSE);
  });

  it('shows a message that its first load has used up', async () => {
    const { dialog } = await loaded([
      `${SCRIPT}<main><b>Key 42</b>Form</main>`,
      `${SCRIPT}<main>Form</main>`,
    ]);
    expect(textOf(dialog)).to.match(/^Key 42 ?Form$/);
  });

  const FORBIDDEN = { body: `${SCRIPT}<p id="whole">`, headers: { 'X-Frame-Options': 'DENY' } };

  it('makes openUrl reject if it needs an iframe and the server forbids one', async () => {
    const { message } = await rejection(openUrl((await serve(FORBIDDEN)).path));
    expect([message, WxDialog.shownDialogs]).to.satisfy(
      ([text, shown]) => /X-Frame-Options.*inline/.test(text) && !shown.length,
    );
  });

  it('opens as an ordinary page then, and the console says why', async () => {
    const edit = await serve([FORBIDDEN, '<p id="whole">']);
    const { $, frame } = await tab(
      (await serve(`${LIBRARY}<a href="${edit.path}" data-wx-open>Edit</a>`)).path,
    );
    const said = [];
    frame.contentWindow.console.warn = (text) => said.push(text);
    await clickIn($('a'));
    await until(() => $('#whole'));
    expect(said.join()).to.match(/X-Frame-Options.*inline/);
  });
});
