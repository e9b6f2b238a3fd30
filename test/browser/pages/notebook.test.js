import 'wx-dialog/pages/define';
import {
  box,
  click,
  editing,
  expect,
  field,
  focused,
  isVisible,
  part,
  press,
  record,
  settled,
} from '../helpers.js';

function sheet(attributes = '') {
  const dialog = editing(
    `<wx-notebook ${attributes}><wx-page caption="One"><input name="a"></wx-page><wx-page caption="Off" disabled><input required></wx-page>
    <wx-page caption="Gone" hidden></wx-page><wx-page caption="Two" name="two"><input name="b" required><p style="height:80px"></p></wx-page></wx-notebook>`,
    { a: '', b: 'b' },
    'caption="Options" buttons="ok cancel apply"',
  );
  const book = dialog.firstChild;
  return { dialog, book, tabs: [...book.querySelectorAll('[role=tab]')] };
}

describe('<wx-notebook>', () => {
  it('follows the tabs pattern, and keeps its size', async () => {
    const { dialog, book, tabs } = sheet();
    const { size } = dialog;
    expect([tabs.map(({ textContent }) => textContent), focused().name]).to.eql([
      ['One', 'Off', 'Two'],
      'a',
    ]);
    await press('Shift+Tab', 'ArrowRight');
    expect([
      book.page.name,
      focused() === tabs[2],
      tabs.map(({ ariaSelected }) => ariaSelected),
      dialog.size,
    ]).to.eql(['two', true, ['false', 'false', 'true'], size]);
    expect(document.getElementById(tabs[2].getAttribute('aria-controls')).role).to.equal(
      'tabpanel',
    );
    await press('Tab');
    expect([focused().name, isVisible(field(dialog, 'a'))]).to.eql(['b', false]);
  });

  it('can be vetoed, at once or later', async () => {
    const { book, tabs } = sheet();
    const answers = [false, Promise.resolve(false), Promise.resolve()];
    const changes = record(book, 'wx-page-changed', ({ page, forward }) => [page.caption, forward]);
    book.addEventListener('wx-page-changing', (event) =>
      answers[0] ? event.waitUntil(answers.shift()) : event.veto(answers.shift()),
    );
    for (let tries = 0; tries < 3; tries++) await click(tabs[2]);
    expect([changes, answers]).to.eql([[['Two', true]], []]);
  });

  it("turns to a bad field on Apply, and passes over a disabled page's", async () => {
    const { dialog, book } = sheet();
    dialog.fill({ b: '' });
    await click(part(dialog, 'button-apply'));
    expect([book.page.name, focused().name]).to.eql(['two', 'b']);
    await press('x', 'Enter');
    expect(dialog.data).to.eql({ a: '', b: 'x' });
  });

  it('follows pages that come, go and change', async () => {
    const { book } = sheet();
    book.insertAdjacentHTML('afterbegin', '<wx-page caption="New"></wx-page>');
    book.pages[1].remove();
    book.pages.at(-1).caption = 'Last';
    await settled();
    expect([
      [...book.querySelectorAll('[role=tab]')].map(({ textContent }) => textContent),
      isVisible(book.page),
    ]).to.eql([['New', 'Off', 'Last'], true]);
  });

  for (const [tabs, isPlaced] of Object.entries({
    top: (list, pages) => list.bottom <= pages.top,
    bottom: (list, pages) => list.top >= pages.bottom,
    start: (list, pages) => list.right <= pages.left,
    end: (list, pages) => list.left >= pages.right,
  })) {
    it(`puts its tabs at the ${tabs}`, () => {
      const { book } = sheet(`tabs="${tabs}"`);
      expect(isPlaced(box(part(book, 'tabs')), box(part(book, 'pages')))).to.equal(true);
    });
  }

  it('turns by a drop-down, which is no field', async () => {
    const { dialog, book } = sheet('tabs="choice"');
    part(book, 'choice').focus();
    await press('ArrowDown');
    expect([book.page.name, dialog.fieldNames]).to.eql(['two', ['a', 'b']]);
  });
});
