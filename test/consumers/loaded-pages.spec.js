// A server's page in a dialog, while the opening page has htmx or rails-ujs.
import { expect, test } from '@playwright/test';

const MODULES = '/apps/node_modules';
const HTMX = `<script src="${MODULES}/htmx.org/dist/htmx.min.js"></script>`;
const UJS = `<script src="${MODULES}/@rails/ujs/app/assets/javascripts/rails-ujs.js"></script>`;

/** Answers `path` with each of `replies` once. */
const serve = (page, path, ...replies) =>
  page.route(`**${path}`, (route) =>
    route.fulfill({ contentType: 'text/html', ...replies.shift() }),
  );

async function open(page, list, ...replies) {
  await serve(page, '/edit', ...replies);
  await serve(page, '/list', {
    body: `<!doctype html><link rel="icon" href="data:,">${list}
      <script src="${MODULES}/wx-dialog/dist/wx-server.min.js"></script>
      <a href="/edit" data-wx-open>Edit</a>`,
  });
  await page.goto('/list');
  await page.getByRole('link', { name: 'Edit' }).click();
}

test('hx-target means the dialog’s element, though the page behind has that id too', async ({
  page,
}) => {
  const prices = ['1', '2'].map((price) => ({ body: `<p id="price">${price}</p>` }));
  await serve(page, '/price', ...prices);
  await open(page, `${HTMX}<p id="price">Behind</p>`, {
    body: '<p id="price">0</p><button hx-get="/price" hx-target="#price" hx-swap="outerHTML">Check</button>',
  });
  for (const price of ['1', '2']) {
    await page.getByRole('button', { name: 'Check' }).click();
    await expect(page.locator('wx-dialog p')).toHaveText(price);
  }
  await expect(page.locator('body > p')).toHaveText('Behind');
});

const HTMX_4 = `<script src="${MODULES}/htmx4/dist/htmx.min.js"></script>`;

test('with htmx 4, a boosted link opens its dialog, and hx-target stays inside', async ({
  page,
}) => {
  await serve(page, '/price', { body: '<p id="price">1</p>' });
  await open(page, `${HTMX_4}<body hx-boost:inherited="true"><p id="price">Behind</p>`, {
    body: '<p id="price">0</p><button hx-get="/price" hx-target="#price" hx-swap="outerHTML">Check</button>',
  });
  await page.getByRole('button', { name: 'Check' }).click();
  await expect(page.locator('wx-dialog p')).toHaveText('1');
  await expect(page.locator('body > p')).toHaveText('Behind');
});

test('Save works again after a 503, though rails-ujs is to disable it', async ({ page }) => {
  const form = '<form method="post"><input type="submit" value="Save" data-disable-with="Wait">';
  await open(page, UJS, { body: form }, { status: 503, body: 'Down' }, { status: 204 });
  await page.getByRole('button', { name: 'Save' }).click();
  await expect(page.getByRole('alert')).toContainText('Down');
  await page.getByRole('button', { name: 'Save' }).click();
  await expect(page.getByRole('dialog')).toBeHidden();
});
