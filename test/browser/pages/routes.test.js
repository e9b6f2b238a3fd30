import { ID_OK } from 'wx-dialog';
import 'wx-dialog/pages/define';
import { click, expect, page, settled, type } from '../helpers.js';

const wizardOf = (pages) => page(`<wx-wizard caption="Steps">${pages}</wx-wizard>`).firstChild;
const next = (wizard) => click(wizard.findButton('forward'));

describe("a wizard's route", () => {
  it('asks only for the required field of the branch that is taken', async () => {
    const wizard =
      wizardOf(`<wx-page next="b"></wx-page><wx-page name="a" next="end"><input name="v" required></wx-page>
      <wx-page name="b"><input name="v" required></wx-page><wx-page name="end"></wx-page>`);
    wizard.showModal();
    await next(wizard);
    await type('b');
    await next(wizard);
    await next(wizard);
    expect({ id: wizard.returnCode, data: wizard.data }).to.eql({ id: ID_OK, data: { v: 'b' } });
  });

  it('keeps the values of a passed page that is rendered anew', async () => {
    const FIRST = '<wx-page><input name="v"></wx-page>';
    const wizard = wizardOf(`${FIRST}<wx-page></wx-page>`);
    wizard.showModal();
    await type('x');
    await next(wizard);
    wizard.firstChild.outerHTML = FIRST;
    await next(wizard);
    expect(wizard.data).to.eql({ v: 'x' });
  });

  it('stays on the neighbour of a page that goes during its slow check', async () => {
    const wizard = wizardOf(
      '<wx-page><input name="v"></wx-page><wx-page name="b"></wx-page><wx-page name="c"></wx-page>',
    );
    const check = Promise.withResolvers();
    wizard.setValidator('v', () => check.promise);
    wizard.showModal();
    await next(wizard);
    wizard.firstChild.remove();
    await settled();
    check.resolve();
    await wizard.whenIdle();
    expect(wizard.page.name).to.equal('b');
  });

  it('turns at Finish to a required page that was inserted before the current one', async () => {
    const wizard = wizardOf('<wx-page></wx-page><wx-page></wx-page>');
    wizard.showModal();
    await next(wizard);
    wizard.lastChild.insertAdjacentHTML(
      'beforebegin',
      '<wx-page name="new"><input name="v" required></wx-page>',
    );
    await next(wizard);
    expect({ shown: wizard.isShown(), page: wizard.page.name }).to.eql({
      shown: true,
      page: 'new',
    });
  });

  it('takes the branch of a field that the browser has restored', async () => {
    const wizard =
      wizardOf(`<wx-page><input type="radio" name="way" value="a" checked><input type="radio" name="way" value="b"></wx-page>
      <wx-page name="a"></wx-page><wx-page name="b"></wx-page>`);
    wizard.addEventListener('change', () => (wizard.pages[0].next = wizard.values.way));
    wizard.querySelector('[value=b]').checked = true;
    wizard.showModal();
    await next(wizard);
    expect(wizard.page.name).to.equal('b');
  });
});
