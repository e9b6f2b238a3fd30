import { click, expect, page, press, type, waitUntil } from '../browser/helpers.js';

it('a Django list edits, is refused, uploads, saves and deletes', async () => {
  await fetch('/customers/reset');
  const frame = page(
    '<iframe src="/customers/" style="position:fixed;inset:0;width:100%;height:100%;border:0"></iframe>',
  ).firstChild;
  const $ = (selector) => frame.contentDocument.querySelector(selector);
  const until = (condition) => waitUntil(condition, String(condition), { timeout: 8000 });
  const lists = (names) =>
    until(
      () =>
        frame.contentDocument.readyState === 'complete' &&
        [...frame.contentDocument.querySelectorAll('b')].map((each) => each.textContent).join() ===
          names,
    );
  const hasFocus = (selector) =>
    until(() => $(selector) && frame.contentDocument.activeElement === $(selector));
  async function enterName(name) {
    $('[name=name]').select();
    await type(name);
    await press('Enter');
  }

  await lists('Ann,Bob');
  await click($('[href="1/edit"]'));
  await hasFocus('wx-dialog [name=name]');
  const transfer = new DataTransfer();
  transfer.items.add(new File(['Signed'], 'contract.txt'));
  $('[name=contract]').files = transfer.files;
  await enterName('Bob');
  await until(() => $('wx-dialog .errorlist'));
  await hasFocus('wx-dialog [name=name]');
  await enterName('Cy');
  await lists('Cy,Bob');
  expect($('i').textContent).to.equal('6 bytes');

  await click($('[href="2/delete"]'));
  await hasFocus('wx-dialog [type=submit]');
  await press('Enter');
  await lists('Cy');
  expect(frame.contentWindow.location.pathname).to.equal('/customers/');
});
