import { click, expect, page, press, type, waitUntil } from '../browser/helpers.js';

const until = (condition) => waitUntil(condition, String(condition), { timeout: 8000 });

const visit = (address) =>
  page(
    `<iframe src="${address}" style="position:fixed;inset:0;width:100%;height:100%;border:0"></iframe>`,
  ).firstChild;

it('a Django list edits, is refused, uploads, saves and deletes', async () => {
  await fetch('/customers/reset');
  const frame = visit('/customers/');
  const $ = (selector) => frame.contentDocument.querySelector(selector);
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

it("Django's admin is refused in an iframe, saves, and shows its message once", async () => {
  const frame = visit('/admin/shop/book/');
  const $ = (selector) => frame.contentDocument.querySelector(selector);
  const loaded = (selector) =>
    until(() => frame.contentDocument.readyState === 'complete' && $(selector));
  const inDialog = (selector) =>
    $('wx-dialog iframe:not([inert])')?.contentDocument.querySelector(selector);
  const titleHasFocus = () => inDialog('#id_title') && inDialog(':focus') === inDialog('#id_title');

  await loaded('#login-form');
  $('#id_username').value = 'ann';
  $('#id_password').value = 'secret';
  $('#login-form').requestSubmit();
  await loaded('.addlink[data-wx-open]');
  const books = frame.contentDocument.querySelectorAll('.field-title').length;

  $('.addlink[data-wx-open]').focus();
  $('.addlink[data-wx-open]').click();
  await until(titleHasFocus);
  // The engines share one database, in which a title is unique.
  await type(`Volume ${books}`);
  await press('Enter');
  await until(() => inDialog('.field-author .errorlist'));
  expect(inDialog('#id_title').value).to.equal(`Volume ${books}`);

  await until(() => !$('wx-dialog').isBusy());
  inDialog('#id_author').selectedIndex = 1;
  inDialog('#id_title').focus();
  await press('Enter');
  await loaded('.messagelist .success');
  expect($('wx-dialog')).to.equal(null);
  const messages = [...frame.contentDocument.querySelectorAll('.messagelist li')];
  expect(messages.map((each) => each.textContent)).to.eql([
    `The book “Volume ${books}” was added successfully.`,
  ]);
  expect(frame.contentDocument.querySelectorAll('.field-title')).to.have.length(books + 1);
});
