import { describeBoth, dialogsIn, expect, makeDialog, page, part } from '../helpers.js';

const RESET =
  '* { margin: 0; padding: 0; border: 0 solid } button { background: transparent; font: inherit; border-radius: 0 }';
const UTILITY = '.wide { padding-right: 40px }';
const styleOf = (element, ...names) => names.map((name) => getComputedStyle(element)[name]);

describeBoth('looks', () => {
  for (const [how, css] of [
    [
      'in layers',
      `@layer base, utilities; @layer base { ${RESET} } @layer utilities { ${UTILITY} }`,
    ],
    ['without layers', RESET + UTILITY],
  ]) {
    it(`matches a slotted button to the row under a reset ${how}, and lets a class win`, () => {
      page(`<style>${css}</style>`);
      const dialog = makeDialog('<button slot="buttons" class="wide">Mine</button>');
      dialog.showModal();
      const look = (button) =>
        styleOf(button, 'paddingLeft', 'borderLeftWidth', 'borderRadius', 'height', 'fontWeight');
      expect([look(dialog.firstChild), ...styleOf(dialog.firstChild, 'paddingRight')]).to.eql([
        look(part(dialog, 'button-cancel')),
        '40px',
      ]);
    });
  }

  it("takes the page's font and dark class by the manual's lines", () => {
    page(
      '<style>[data-wx-kind]::part(dialog) { font: inherit } .dark { color-scheme: dark }</style>',
    );
    const [dialog] = dialogsIn(
      '<div class="dark" style="font: 20px serif"><wx-dialog buttons="ok">',
    );
    dialog.showModal();
    expect([
      ...styleOf(part(dialog, 'button'), 'fontSize', 'fontFamily'),
      ...styleOf(part(dialog, 'dialog'), 'backgroundColor'),
    ]).to.eql(['20px', 'serif', 'rgb(36, 38, 43)']);
  });
});

for (const theme of ['classic', 'aqua']) {
  it(`${theme} marks the default and the destructive button, and has a metal look`, async () => {
    page(`<style>${await (await fetch(`/themes/${theme}.css`)).text()}</style>`);
    const [plain, marked] = ['', 'destructive metal'].map((more) =>
      makeDialog('', `buttons="yes no cancel no-default" ${more}`),
    );
    plain.show();
    marked.show();
    const look = (dialog, name) =>
      String(styleOf(part(dialog, name), 'background', 'boxShadow', 'color'));
    expect(look(plain, 'button-yes')).to.equal(look(plain, 'button-cancel'));
    expect(look(plain, 'button-no')).not.to.equal(look(plain, 'button-cancel'));
    for (const name of ['button-yes', 'dialog'])
      expect(look(marked, name)).not.to.equal(look(plain, name));
  });
}
