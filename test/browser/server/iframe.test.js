import { ID_CANCEL, ID_OK, WxDialog } from 'wx-dialog';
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
  type,
  warnings,
} from '../helpers.js';
import {
  clickIn,
  describeWays,
  find,
  focusedIn,
  formPage,
  loaded,
  nextPage,
  redirect,
  serve,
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
      { select: '#part', buttons: 'ok cancel' },
    );
    expect([dialog.caption, textOf(dialog), focusedIn().name, dialog.isDirty()]).to.eql([
      'Edit',
      'Part',
      'b',
      false,
    ]);
    await type('x');
    expect([dialog.isDirty(), dialog.values]).to.eql([true, { b: 'x' }]);
    await press('Escape');
    await answerDiscard();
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

  it('is sent in its own encoding, whichever that is', async () => {
    const headers = { 'Content-Type': 'text/html; charset=Shift_JIS' };
    const { posts, result } = await framed([
      { body: formPage('<input name="a" value="&#x3042;">'), headers },
      redirect(await serve('List')),
    ]);
    await press('Enter');
    expect([(await result).id, (await posts())[0].body]).to.eql([ID_OK, 'a=%82%A0']);
  });

  it('does not stay busy for a reply that loads nothing, as a download does', async () => {
    const { dialog, $ } = await framed([formPage(), { status: 204 }]);
    await clickIn($('button'));
    expect(dialog.isBusy()).to.equal(true);
    await dialog.whenIdle();
    expect([textOf(dialog), dialog.errors]).to.eql(['Save', {}]);
  });

  it('follows a script that goes to another address', async () => {
    const other = await serve('<title>Other</title><nav>Menu</nav><main>Two</main>');
    const { dialog, iframe, $ } = await framed([formPage()]);
    await nextPage(dialog, () => iframe.contentWindow.location.replace(other.path));
    expect([dialog.caption, isVisible($('nav'))]).to.eql(['Other', false]);
  });
});

describe('an inline page that needs an iframe', () => {
  for (const [what, markup] of [
    ['scripts', '<script src="/widgets.js"></script>'],
    ['styles', '<link rel="stylesheet" href="/forms.css">'],
    ['inline handlers', '<p onclick="open()">'],
  ])
    it(`is warned of once for its ${what}`, async () => {
      const seen = warnings();
      const { dialog } = await loaded(`${markup}<a href="?page=2">Next</a>`);
      await nextPage(dialog, () => clickIn(find(dialog, 'a')));
      expect(seen).to.have.length(1);
      expect(seen[0]).to.contain(`the ${what} of`).and.contain('data-wx-open="iframe"');
    });

  it('is not one that shares the opening page’s styles, or only asks a question', async () => {
    const seen = warnings();
    const shared = document.querySelector('style').outerHTML;
    await loaded(shared + formPage('', `onsubmit="return confirm('Sure?')"`));
    expect(seen).to.eql([]);
  });
});
