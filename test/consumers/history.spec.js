import { expect, test } from '@playwright/test';
import { failOnProblems } from './problems.js';

failOnProblems();

const HEAD = `<!doctype html><link rel="icon" href="data:,">
  <script src="/apps/node_modules/htmx.org/dist/htmx.min.js"></script>
  <script src="/apps/node_modules/wx-dialog/dist/wx-dialog.min.js"></script>`;
const PAGES = {
  list: `<body hx-boost="true"><main><button commandfor="more" command="--show-modal">More</button></main>
    <wx-dialog id="more" caption="More"><a href="/next.html">Next</a></wx-dialog>`,
  next: '<body><h1>Next page</h1>',
};

for (const reloads of [false, true]) {
  test(`Back from an htmx link under a toast gives a live page${reloads ? ', also after a reload' : ''}`, async ({
    page,
  }) => {
    for (const [name, body] of Object.entries(PAGES))
      await page.route(`**/${name}.html`, (route) =>
        route.fulfill({ contentType: 'text/html', body: HEAD + body }),
      );
    await page.goto('/list.html');
    await page.getByRole('button', { name: 'More' }).click();
    await page.evaluate(() =>
      document.body.insertAdjacentHTML(
        'beforeend',
        '<p role="status" style="position:fixed;top:40px">Saved</p>',
      ),
    );
    await page.getByRole('link').click();
    await expect(page.getByRole('heading')).toHaveText('Next page');
    if (reloads) await page.reload();
    await page.goBack();
    await expect(page.locator('main')).toBeVisible();
    await expect(page.locator('[inert],[data-wx-lifted],wx-dialog[open]')).toHaveCount(0);
    await page.getByRole('button', { name: 'More' }).click();
    await expect(page.getByRole('link')).toBeVisible();
  });
}
