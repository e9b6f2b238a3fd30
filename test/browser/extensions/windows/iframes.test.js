import { WxDialog } from 'wx-dialog';
import { click, expect, makeDialog, oneEvent, page, shown, waitUntil } from '../../helpers.js';

const iframeMarkup = (attributes) =>
  `<iframe ${attributes} width="200" height="80" srcdoc="<button style='width:100%;height:60px'>"></iframe>`;

async function windowWithIframe(id, x, attributes) {
  const dialog = makeDialog(iframeMarkup(attributes), `id="${id}" caption="${id}"`);
  await oneEvent(dialog.firstChild, 'load');
  dialog.move(x, 200);
  dialog.show();
  return dialog;
}

const becomesFront = (dialog) =>
  waitUntil(
    () => WxDialog.activeDialog === dialog && WxDialog.shownDialogs.at(-1) === dialog,
    `${dialog.id} has stayed behind`,
  );

for (const [origin, attributes] of [
  ['the page’s origin', ''],
  ['another origin', 'sandbox'],
])
  describe(`windows that hold iframes of ${origin}`, () => {
    it('raises each in turn as the user clicks from one iframe to the next', async () => {
      const a = await windowWithIframe('a', 20, attributes);
      const b = await windowWithIframe('b', 360, attributes);
      for (const dialog of [a, b, a]) {
        await click(dialog.firstChild);
        await becomesFront(dialog);
      }
    });

    it('is inactive while the user is in an iframe of the page', async () => {
      const onPage = page(iframeMarkup(attributes)).firstChild;
      await oneEvent(onPage, 'load');
      const dialog = await windowWithIframe('a', 20, attributes);
      await click(onPage);
      await waitUntil(() => !dialog.isActive());
      await click(dialog.firstChild);
      await becomesFront(dialog);
    });
  });

it('keeps what was typed in the iframe of a window that has to move into a modal dialog', async function () {
  if (!document.body.moveBefore) this.skip();
  const dialog = makeDialog('<iframe srcdoc="<input>"></iframe>');
  const iframe = dialog.firstChild;
  await oneEvent(iframe, 'load');
  const typed = () => iframe.contentDocument.querySelector('input')?.value;
  iframe.contentDocument.querySelector('input').value = 'kept';
  const modal = shown(makeDialog());
  dialog.show();
  expect([dialog.parentNode === modal, typed()]).to.eql([true, 'kept']);
  dialog.hide();
  expect([dialog.parentNode === modal, typed()]).to.eql([false, 'kept']);
});
