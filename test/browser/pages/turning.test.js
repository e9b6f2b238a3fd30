import 'wx-dialog/pages/define';
import {
  box,
  click,
  expect,
  field,
  focused,
  frameBox,
  isHit,
  makeDialog,
  page,
  part,
  press,
  record,
  settled,
  waitUntil,
} from '../helpers.js';

const LONG = '<p style="height:300vh">Terms</p>';

function wizardOf(pages, attributes = '') {
  const wizard = page(`<wx-wizard caption="W" ${attributes}>${pages}</wx-wizard>`).firstChild;
  wizard.showModal();
  return wizard;
}

describe('turning a wizard', () => {
  it('starts a long page at its top, so that Space scrolls', async () => {
    const wizard = wizardOf(
      `<wx-page>Hello</wx-page><wx-page>${LONG}<input type="checkbox" name="agree"></wx-page>`,
    );
    const content = part(wizard, 'content');
    expect(content.scrollHeight - content.clientHeight).to.be.at.most(1);
    await press('Enter', 'Space');
    await waitUntil(() => content.scrollTop > 0);
    expect(field(wizard, 'agree').checked).to.equal(false);
  });

  for (const [how, act] of Object.entries({
    'its cause is mended': (wizard) => (wizard.page.next = ''),
    'the user goes Back': (wizard) => click(part(wizard, 'button-backward')),
  }))
    it(`drops its error once ${how}`, async () => {
      const wizard = wizardOf(
        '<wx-page></wx-page><wx-page next="nowhere"></wx-page><wx-page></wx-page>',
      );
      await press('Enter', 'Enter');
      expect(wizard.errors['']).to.include('nowhere');
      await act(wizard);
      await settled();
      expect(wizard.errors).to.eql({});
    });

  it('with free-steps, stops at the first bad page on the way, and goes back freely', async () => {
    const wizard = wizardOf(
      ['', '', '<input name="code" required>', '']
        .map(
          (content, index) =>
            `<wx-page name="${'abcd'[index]}" caption="Step">${content}</wx-page>`,
        )
        .join(''),
      'free-steps',
    );
    const goTo = async (index) => (
      await click(wizard.shadowRoot.querySelectorAll('[part=step-button]')[index]),
      wizard.page.name
    );
    const stopped = { page: await goTo(3), focus: focused().name };
    const back = await goTo(0);
    field(wizard, 'code').value = 'x';
    expect({ stopped, back, last: await goTo(3) }).to.eql({
      stopped: { page: 'c', focus: 'code' },
      back: 'a',
      last: 'd',
    });
  });
});

describe('turning tabs', () => {
  function tabsOf(pages, attributes = '') {
    const dialog = makeDialog(`<wx-notebook ${attributes}>${pages}</wx-notebook>`);
    dialog.showModal();
    const book = dialog.firstChild;
    return {
      dialog,
      book,
      tabs: book.querySelectorAll('[role=tab]'),
      content: part(dialog, 'content'),
    };
  }

  for (const position of ['top', 'bottom', 'start'])
    it(`keeps ${position} tabs in view over a long page, and has no blank space under a short one`, async () => {
      const { dialog, tabs, content } = tabsOf(
        `<wx-page caption="Long">${LONG}</wx-page><wx-page caption="Short">Hi</wx-page>`,
        `tabs="${position}"`,
      );
      const { top, height } = frameBox(dialog);
      content.scrollTop = 400;
      expect(isHit(tabs[1])).to.equal(true);
      await click(tabs[1]);
      expect({
        moved: Math.abs(frameBox(dialog).top - top) > 1,
        grown: Math.abs(frameBox(dialog).height - height) > 1,
        scrolls: content.scrollHeight > content.clientHeight + 1,
        pageInView: box(tabs[1].parentNode.page).top >= box(content).top,
      }).to.eql({ moved: false, grown: false, scrolls: false, pageInView: true });
    });

  it('stays if the wanted tab goes during a slow turn', async () => {
    const { book, tabs } = tabsOf(
      ['a', 'b', 'c']
        .map((name) => `<wx-page name="${name}" caption="${name}"></wx-page>`)
        .join(''),
    );
    let allow;
    book.page = 'b';
    book.addEventListener('wx-page-changing', (event) =>
      event.waitUntil(new Promise((resolve) => (allow = resolve))),
    );
    await click(tabs[2]);
    book.pages[2].remove();
    allow(true);
    await settled();
    expect(book.page.name).to.equal('b');
  });

  it('names the list, keeps an author’s tabindex, and leaves Alt+Left alone', () => {
    const { book, tabs } = tabsOf(
      '<wx-page name="a" caption="A" tabindex="-1"><input></wx-page><wx-page caption="B"></wx-page>',
    );
    const turns = record(book, 'wx-page-changed');
    // A real key would take the test's own page back.
    const isFree = tabs[0].dispatchEvent(
      new KeyboardEvent('keydown', {
        key: 'ArrowLeft',
        altKey: true,
        bubbles: true,
        cancelable: true,
      }),
    );
    expect({
      name: part(book, 'tabs').ariaLabel,
      tabindex: book.page.getAttribute('tabindex'),
      isFree,
      turns,
    }).to.eql({ name: 'Tabs', tabindex: '-1', isFree: true, turns: [] });
  });
});
