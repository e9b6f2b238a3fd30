import { expect, test } from '@playwright/test';
import { fingers } from '../e2e/touch.js';
import { failOnProblems } from './problems.js';

failOnProblems();
test.use({ hasTouch: true, viewport: { width: 800, height: 800 } });

const MODULES = '/apps/node_modules';
const BOOTSTRAP = `<link rel="stylesheet" href="${MODULES}/bootstrap/dist/css/bootstrap.min.css">`;

async function open(page, markup) {
  const body = `<!doctype html><link rel="icon" href="data:,"><style>:root { --wx-dialog-duration: 0s }</style>
    <script src="${MODULES}/wx-dialog/dist/wx-dialog.min.js"></script>${markup}`;
  await page.route('**/sheet.html', (route) => route.fulfill({ contentType: 'text/html', body }));
  await page.goto('/sheet.html');
}

test('a SortableJS row that is dragged down in a sheet sorts', async ({ page }) => {
  const rows = [...'abcd'].map((text) => `<li style="height:80px">${text}</li>`).join('');
  await open(
    page,
    `<script src="${MODULES}/sortablejs/Sortable.min.js"></script>
    <wx-modal open placement="bottom" caption="Order"><ul id="list">${rows}</ul></wx-modal><script>new Sortable(list)</script>`,
  );
  const { y } = await page.locator('li').first().boundingBox();
  const finger = await fingers(page);
  await finger.down([200, y + 40]);
  await finger.move([[200, y + 310]]);
  await expect(page.locator('li:not(.sortable-fallback)').first()).not.toHaveText('a');
  await finger.up();
  await expect(page.locator('li').first()).toHaveText('b');
  await expect(page.getByRole('dialog')).toBeVisible();
});

test('a message goes under a Bootstrap input group', async ({ page }) => {
  await open(
    page,
    `${BOOTSTRAP}<wx-dialog open modal buttons="ok"><div class="input-group">
    <span class="input-group-text">$</span><input class="form-control" name="price" required><span class="input-group-text">.00</span></div></wx-dialog>`,
  );
  const heightOf = async () => (await page.locator('.input-group').boundingBox()).height;
  const before = await heightOf();
  await page.getByRole('button', { name: 'OK' }).click();
  await expect(page.locator('[data-wx-message]')).toBeVisible();
  expect(await heightOf()).toBe(before);
});

for (const mode of ['light', 'dark'])
  test(`the Bootstrap theme has the styles of Bootstrap’s own modal, in ${mode}`, async ({
    page,
  }) => {
    await open(
      page,
      `${BOOTSTRAP}<link rel="stylesheet" href="${MODULES}/wx-dialog/themes/bootstrap.css"><body data-bs-theme="${mode}">
      <div class="modal d-block"><div class="modal-dialog"><div class="modal-content"><h5 class="modal-title">T</h5>
      <button class="btn btn-secondary">No</button><button class="btn btn-primary">Yes</button></div></div></div>
      <wx-modal open caption="T" buttons="yes no"><input></wx-modal>`,
    );
    const button = ['backgroundColor', 'color', 'borderRadius', 'padding', 'fontSize'];
    for (const [theirs, ours, names] of [
      ['.modal-content', 'dialog', ['backgroundColor', 'color', 'borderRadius', 'width']],
      ['.modal-title', 'caption', ['fontSize', 'fontWeight', 'fontFamily']],
      ['.btn-primary', 'button-yes', button],
      ['.btn-secondary', 'button-no', button],
    ]) {
      const stylesOf = (selector) =>
        page
          .locator(selector)
          .evaluate(
            (element, names) =>
              Object.fromEntries(names.map((name) => [name, getComputedStyle(element)[name]])),
            names,
          );
      expect(await stylesOf(`[part~=${ours}]`), ours).toEqual(await stylesOf(theirs));
    }
  });
