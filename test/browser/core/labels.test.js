import 'wx-dialog/locales/ar';
import 'wx-dialog/locales/de';
import 'wx-dialog/locales/zh';
import 'wx-dialog/locales/zh-Hant';
import { OK, setLabels } from 'wx-dialog';
import { afterTest, box, dialogsIn, expect, makeDialog, nextFrame, part } from '../helpers.js';

const cancelText = (dialog) => part(dialog, 'button-cancel').textContent.trim();
const inLanguage = (lang, dir = 'ltr') =>
  dialogsIn(
    `<div lang="${lang}" dir="${dir}"><wx-dialog caption="L" buttons="ok cancel" button-order="windows">`,
  )[0];

describe('labels', () => {
  it('follows the nearest lang, from the most specific tag to English', () => {
    expect(
      ['de-CH', 'zh-CN', 'zh-TW', 'sw'].map(
        (lang) => inLanguage(lang).label('ok') + inLanguage(lang).label('cancel'),
      ),
    ).to.eql(['OKAbbrechen', '确定取消', '確定取消', 'OKCancel']);
  });

  it('changes while it is shown', async () => {
    const dialog = inLanguage('en');
    dialog.show();
    dialog.parentNode.lang = 'de';
    await nextFrame();
    expect([cancelText(dialog), part(dialog, 'close-box').ariaLabel]).to.eql([
      'Abbrechen',
      'Schließen',
    ]);
  });

  it("puts a dialog's own first, then its language's, then the global ones", async () => {
    setLabels({ cancel: 'Back' });
    afterTest(() => setLabels({ cancel: undefined }));
    const [english, german] = [inLanguage('en'), inLanguage('de')];
    const sizer = german.appendChild(german.createSeparatedButtonSizer(OK));
    german.labels = { ok: '<b>Los</b>' };
    english.show();
    german.show();
    expect([
      cancelText(english),
      cancelText(german),
      part(sizer, 'button-ok').textContent.trim(),
    ]).to.eql(['Back', 'Abbrechen', '<b>Los</b>']);
  });

  it('mirrors the title bar and the row from right to left', () => {
    const dialog = inLanguage('ar', 'rtl');
    dialog.show();
    const left = (name) => box(part(dialog, name)).left;
    expect([left('close-box') < left('caption'), left('button-cancel') < left('button-ok')]).to.eql(
      [true, true],
    );
  });

  it('gives a destructive button the danger colour', () => {
    const dialog = makeDialog(
      '',
      'buttons="yes no" destructive="no" style="--wx-dialog-danger: rgb(200, 0, 0)"',
    );
    dialog.show();
    const isRed = (name) =>
      getComputedStyle(part(dialog, name)).backgroundColor === 'rgb(200, 0, 0)';
    expect([isRed('button-no'), isRed('button-yes')]).to.eql([true, false]);
  });
});
