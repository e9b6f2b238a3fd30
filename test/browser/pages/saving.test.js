import 'wx-dialog/pages/define';
import { expect, page, part, press, settled } from '../helpers.js';

const PAGES = '<wx-page caption="A"><input name="a"></wx-page><wx-page caption="B"></wx-page>';

describe('pages and saving', () => {
  it('keep a wizard on its last page, with its edits, after a failed Response', async () => {
    const wizard = page(`<wx-wizard caption="Import">${PAGES}</wx-wizard>`).firstChild;
    wizard.setSaver(async () => new Response('No room.', { status: 507 }));
    wizard.showModal();
    await press('x', 'Enter', 'Enter');
    await wizard.whenIdle();
    expect([wizard.isLastPage, part(wizard, 'error').textContent, wizard.values]).to.eql([
      true,
      'No room.',
      { a: 'x' },
    ]);
  });

  for (const tag of ['wx-wizard', 'wx-notebook'])
    it(`let an async listener veto a turn of <${tag}> after an await`, async () => {
      const book = page(`<${tag}>${PAGES}</${tag}>`).firstChild;
      book.showModal?.();
      await settled();
      const [first, second] = book.pages;
      book.addEventListener('wx-page-changing', async (event) => {
        await null;
        event.veto();
      });
      if (tag === 'wx-wizard') book.page = second;
      else book.querySelectorAll('[role=tab]')[1].click();
      await settled();
      expect(book.page === first).to.equal(true);
    });
});
