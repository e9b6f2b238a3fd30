import { expect, test } from '@playwright/test';
import { open } from './pages.js';

test.use({ viewport: { width: 360, height: 640 } });

const wizardWith = (captions, attributes = '') =>
  `<wx-wizard open modal caption="Sign up" ${attributes}>
    ${captions.map((caption) => `<wx-page caption="${caption}">Text</wx-page>`).join('')}</wx-wizard>`;

for (const attributes of ['', 'free-steps'])
  for (const captions of [
    ['Account', 'Contact', 'Address', 'Payment', 'Confirm'],
    ['Benutzerkonto', 'Kontaktdaten', 'Lieferadresse', 'Zahlung und Versand', 'Bestätigung'],
  ])
    test(`a wizard shows all of "${captions[0]}" and its other steps ${attributes}`, async ({
      page,
    }) => {
      await open(page, wizardWith(captions, attributes));
      await expect(page.getByRole('listitem')).toHaveText(captions);
      const cut = await page
        .locator('[part=steps], [part~=step], [part=step-button]')
        .evaluateAll((boxes) => boxes.filter((box) => box.scrollWidth > box.clientWidth).length);
      expect(cut).toBe(0);
    });

for (const order of ['windows', 'mac'])
  test(`a wizard’s buttons keep their places when Next becomes Finish, in the ${order} order`, async ({
    page,
  }) => {
    await open(page, wizardWith(['A', 'B'], `button-order="${order}"`));
    await page.locator('wx-wizard').evaluate((wizard) => {
      wizard.labels = {
        cancel: 'Abbrechen',
        backward: 'Zurück',
        forward: 'Weiter',
        finish: 'Fertigstellen',
      };
    });
    const next = page.getByRole('button', { name: 'Weiter', exact: true });
    const back = page.getByRole('button', { name: 'Zurück' });
    // A trial click waits until the button has stopped moving.
    await next.click({ trial: true });
    const before = [await back.boundingBox(), await next.boundingBox()];
    await next.click();
    const finish = page.getByRole('button', { name: 'Fertigstellen', exact: true });
    expect([await back.boundingBox(), await finish.boundingBox()]).toEqual(before);
  });

const object = (className, inside, name = '') =>
  `<object class="${className}" name="${name}">${inside}</object>`;
const item = (child, flag = 'wxEXPAND') => object('sizeritem', `<flag>${flag}</flag>${child}`);
const box = (orient, ...items) =>
  object('wxBoxSizer', `<orient>${orient}</orient>${items.join('')}`);
const field = (inside = '') => object('wxTextCtrl', `<size>700,100</size>${inside}`, 'text');
const button = (id, inside = '') => object('wxButton', inside, `wxID_${id}`);
const BUTTONS = ['OK', 'CANCEL'].map((id) => item(button(id)));
const STANDARD = object(
  'wxStdDialogButtonSizer',
  ['OK', 'CANCEL', 'APPLY', 'HELP'].map((id) => button(id)).join(''),
);
const SPACER = object('spacer', '<option>1</option>');

for (const [name, content] of Object.entries({
  'a standard row': box('wxVERTICAL', item(field()), item(STANDARD)),
  'a row at the right': box(
    'wxVERTICAL',
    item(field()),
    item(box('wxHORIZONTAL', ...BUTTONS), 'wxALIGN_RIGHT'),
  ),
  'a row after a spacer': box(
    'wxVERTICAL',
    item(field()),
    item(box('wxHORIZONTAL', SPACER, ...BUTTONS)),
  ),
  'a column at the side': box('wxHORIZONTAL', item(field()), item(box('wxVERTICAL', ...BUTTONS))),
  'places of their own':
    field('<pos>0,0</pos>') +
    button('OK', '<pos>500,110</pos>') +
    button('CANCEL', '<pos>600,110</pos>'),
}))
  test(`a wide XRC dialog shows its main buttons in ${name}`, async ({ page }) => {
    await open(page, '');
    await page.evaluate(
      (source) => void wxd.loadDialog(source).showModal(),
      `<resource version="2.5.3.0">${object('wxDialog', `<title>Wide</title>${content}`, 'd')}</resource>`,
    );
    const boxes = [];
    for (const label of ['OK', 'Cancel']) {
      const main = page.getByRole('button', { name: label });
      await expect(main).toBeInViewport({ ratio: 0.99 });
      boxes.push(await main.boundingBox());
    }
    const [ok, cancel] = boxes;
    expect(Math.abs(ok.x - cancel.x) >= ok.width || ok.y !== cancel.y).toBe(true);
  });

const sized = (className) => object(className, '<size>400,-1</size><label>Label</label>', 'wide');
const LABEL = item(object('wxStaticText', '<label>File name</label>'));

for (const [name, content] of Object.entries({
  dialog: `<size>400,-1</size>${box('wxVERTICAL', item(object('wxTextCtrl', '', 'wide')))}`,
  field: box('wxVERTICAL', item(sized('wxTextCtrl'))),
  'field beside its label': box('wxHORIZONTAL', LABEL, item(sized('wxTextCtrl'))),
  'list in a grid': object('wxFlexGridSizer', `<cols>2</cols>${LABEL}${item(sized('wxListCtrl'))}`),
  text: box('wxVERTICAL', item(sized('wxStaticText'))),
  'field in a dialog as wide': `<size>400,-1</size>${box('wxVERTICAL', item(sized('wxTextCtrl')))}`,
}))
  test(`an XRC ${name} that asks for 400 pixels fits`, async ({ page }) => {
    await open(page, '');
    await page.evaluate(
      (source) => void wxd.loadDialog(source).showModal(),
      `<resource version="2.5.3.0">${object('wxDialog', `<title>Wide</title>${content}`, 'd')}</resource>`,
    );
    const control = page.locator('[data-xrc-name=wide]');
    for (const each of [control, page.getByRole('dialog')])
      await expect(each).toBeInViewport({ ratio: 1 });
    expect((await control.boundingBox()).width).toBeGreaterThan(220);
    const hidden = await page
      .locator('[part=content]')
      .evaluate(({ scrollWidth, clientWidth }) => scrollWidth - clientWidth);
    expect(hidden).toBe(0);
  });
