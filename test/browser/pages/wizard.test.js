import 'wx-dialog/pages/define';
import { expectModal, testDialogs } from 'wx-dialog/testing';
import { ID_CANCEL, ID_OK } from 'wx-dialog';
import {
  answerDiscard,
  click,
  expect,
  focused,
  page,
  part,
  press,
  record,
  rejection,
  settled,
} from '../helpers.js';

const PAGES = `<wx-page caption="Source" name="source"><input name="kind"></wx-page>
  <wx-page caption="File" name="file" next="done"><input name="file" required></wx-page>
  <wx-page caption="Web" name="web"><input name="url" required><p style="height:90px"></p></wx-page>
  <wx-page caption="Never" skip><input name="never" required></wx-page>
  <wx-page caption="Done" name="done"><input name="note"></wx-page>`;

const make = (pages = PAGES) => page(`<wx-wizard caption="Import">${pages}</wx-wizard>`).firstChild;
const back = (wizard) => click(part(wizard, 'button-backward'));

function branching() {
  const wizard = make();
  wizard.addEventListener('wx-page-changing', ({ page }) => {
    if (page.name === 'source') page.next = wizard.values.kind === 'w' ? 'web' : '';
  });
  return wizard;
}

describe('<wx-wizard>', () => {
  it('follows a branch, retraces it, and transfers only the pages on the way', async () => {
    const wizard = branching();
    const run = wizard.showModal();
    const { size } = wizard;
    await press('Enter', 'f', 'Enter');
    expect([wizard.page.name, wizard.size, wizard.data]).to.eql(['done', size, {}]);
    await back(wizard);
    expect([wizard.page.name, focused().value]).to.eql(['file', 'f']);
    await back(wizard);
    await press('w', 'Enter', 'u', 'Enter');
    expect(wizard.shadowRoot.querySelector('.unseen').textContent).to.equal('3/3 Done');
    await press('Enter');
    expect([await run, wizard.data]).to.eql([ID_OK, { kind: 'w', url: 'u', note: '' }]);
  });

  it('leaves data alone on Cancel, and starts again at the first page', async () => {
    const wizard = make();
    wizard.data = { kind: 'old' };
    wizard.showModal();
    await press('x', 'Enter', 'Escape');
    await answerDiscard();
    wizard.showModal();
    expect([wizard.page.name, wizard.data, focused().value]).to.eql([
      'source',
      { kind: 'old' },
      'old',
    ]);
  });

  it("turns to the page of a server's error at Finish", async () => {
    const wizard = make();
    wizard.addEventListener('wx-before-end', (event) =>
      event.waitUntil(Promise.resolve().then(() => wizard.setErrors({ file: 'Too large' }))),
    );
    wizard.showModal();
    await press('Enter', 'f', 'Enter', 'Enter');
    expect([wizard.page.name, focused().name, wizard.errors, wizard.data]).to.eql([
      'file',
      'file',
      { file: 'Too large' },
      {},
    ]);
  });

  it('waits for a slow check, which Cancel can leave', async () => {
    const wizard = make();
    const checks = record(wizard, 'wx-page-changing', (event) => {
      const check = Promise.withResolvers();
      event.waitUntil(check.promise);
      return check;
    });
    const run = wizard.showModal();
    await press('Enter', 'Enter');
    checks[0].resolve();
    await wizard.whenIdle();
    expect([wizard.page.name, checks.length]).to.eql(['file', 1]);
    await press('f', 'Enter', 'Escape');
    await answerDiscard();
    checks[1].resolve();
    expect([await run, wizard.page.name]).to.eql([ID_CANCEL, 'file']);
  });

  it('turns to a neighbour when its page is removed, and is set by name or index', async () => {
    const wizard = make();
    wizard.page = 'web';
    wizard.showModal();
    const changes = record(wizard, 'wx-page-changed', ({ page }) => page.name);
    wizard.page.remove();
    await settled();
    wizard.page = 0;
    expect(changes).to.eql(['done', 'source']);
    expect(() => (wizard.page = 'nowhere')).to.throw('bad page "nowhere"');
  });

  for (const [problem, pages, message] of [
    ['no pages', '', 'no pages'],
    [
      'an unknown next',
      '<wx-page next="nowhere"><input></wx-page><wx-page name="b"></wx-page>',
      'bad next "nowhere"; expected the name of a page: b',
    ],
    ['a cycle', '<wx-page name="a"><input></wx-page><wx-page next="a"><input></wx-page>', 'cycle'],
  ]) {
    it(`tells of ${problem}, and can be cancelled`, async () => {
      const wizard = make(pages);
      const run = wizard.showModal();
      if (pages) await press('Enter', 'Enter');
      expect(part(wizard, 'error').textContent).to.contain(message);
      await press('Escape');
      expect(await run).to.equal(ID_CANCEL);
    });
  }

  it("is walked by a test's press, which fails where a page refuses", async () => {
    const walk = (wizard, values) =>
      testDialogs(
        () => wizard.showModal(),
        expectModal({ kind: 'wizard' }, { press: 'ok', values }),
      );
    const wizard = branching();
    expect([await walk(wizard, { kind: 'w', url: 'u' }), wizard.data.url]).to.eql([ID_OK, 'u']);
    expect((await rejection(walk(branching(), {}))).message).to.contain('refused "ok": file: ');
  });
});
