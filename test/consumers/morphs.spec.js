// An open dialog while Turbo, Idiomorph, htmx 4 or Alpine morphs the page.
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { expect, test } from '@playwright/test';
import { failOnProblems } from './problems.js';
import { press } from './records.js';

const script = (path) => `<script defer src="/apps/node_modules/${path}"></script>`;

/** Each function morphs `element` into `html`. */
const LIBRARIES = {
  Turbo: {
    head: script('@hotwired/turbo/dist/turbo.es2017-umd.js'),
    morph: (element, html) => window.Turbo.morphElements(element, html),
  },
  Idiomorph: {
    head: script('idiomorph/dist/idiomorph.js'),
    morph: (element, html) => void window.Idiomorph.morph(element, html),
  },
  'htmx 4': {
    head: script('htmx4/dist/htmx.js'),
    morph: (target, text) =>
      window.htmx.swap({ sourceElement: target, target, text, swap: 'outerMorph' }),
  },
  Alpine: {
    head: script('@alpinejs/morph/dist/cdn.js') + script('alpinejs/dist/cdn.js'),
    morph: (element, html) => void window.Alpine.morph(element, html),
  },
};

const fields = (count) => `<div id="fields">
    <label>Name <input name="name" required></label>
    <label>Note <textarea name="note"></textarea></label>
    <label><input type="checkbox" name="urgent"> Urgent</label>
    <select name="plan" aria-label="Plan"><option>Basic</option><option>Team</option></select>
    <output>${count} seats</output>
  </div>`;

const app = (count, attributes = '') => `<main><h1>${count} new</h1>
  <button commandfor="edit" command="--show-modal">Edit</button>
  <wx-dialog id="edit" caption="Edit" buttons="ok cancel" ${attributes}>${fields(count)}</wx-dialog></main>`;

const pageWith = (head, body) => `<!doctype html><head><link rel="icon" href="data:,">${head}
  ${script('wx-dialog/dist/wx-dialog.min.js')}</head><body>${body}`;

async function open(page, head, body) {
  await page.route('**/list', (route) =>
    route.fulfill({ contentType: 'text/html', body: pageWith(head, body) }),
  );
  await page.goto('/list');
}

for (const [library, { head, morph }] of Object.entries(LIBRARIES))
  test.describe(library, () => {
    failOnProblems();

    test('a dialog that was used before keeps its entries and its caret', async ({ page }) => {
      await open(page, head, app(1));
      await press(page, 'Edit');
      await press(page, 'Cancel');
      await page.locator('main').evaluate(morph, app(2));
      await press(page, 'Edit');
      await page.getByLabel('Note').fill('Call her');
      await page.getByLabel('Urgent').check();
      await page.getByLabel('Plan').selectOption('Team');
      await page.getByLabel('Name').fill('An');
      await page.keyboard.press('ArrowLeft');
      for (const count of [3, 4]) await page.locator('main').evaluate(morph, app(count));
      await expect(page.locator('h1')).toHaveText('4 new');
      await page.keyboard.type('n');
      await page.keyboard.type('e');
      await page.keyboard.press('Escape');
      await press(page, 'Keep editing');
      await press(page, 'OK');
      expect(await page.locator('#edit').evaluate(({ data }) => data)).toEqual({
        name: 'Anen',
        note: 'Call her',
        urgent: true,
        plan: 'Team',
      });
    });

    for (const [selector, html] of [
      ['main', app(2)],
      ['#fields', fields(2)],
    ])
      test(`a morph of ${selector} keeps a message, and focus in the next field`, async ({
        page,
      }) => {
        await open(page, head, app(1));
        await press(page, 'Edit');
        await press(page, 'OK');
        await page.getByLabel('Note').click();
        await page.locator(selector).evaluate(morph, html);
        await expect(page.getByLabel('Note')).toBeFocused();
        await expect(page.getByLabel('Name')).toHaveAccessibleDescription(/fill/i);
        await expect(page.locator('[data-wx-message]')).toHaveCount(1);
      });

    if (library === 'Turbo') return;

    test('HTML that has opened a dialog can change it and close it', async ({ page }) => {
      await open(page, head, app(1));
      await page.locator('main').evaluate(morph, app(2, 'modal open'));
      await page.getByLabel('Name').fill('Ann');
      await page.locator('main').evaluate(morph, app(3, 'modal open'));
      await expect(page.getByText('3 seats')).toBeVisible();
      await expect(page.getByLabel('Name')).toHaveValue('Ann');
      await page.locator('main').evaluate(morph, app(4, 'modal'));
      await expect(page.getByRole('dialog')).toBeHidden();
    });
  });

test('Turbo’s refresh keeps a dialog that the new page lacks', async ({ page }) => {
  await open(page, LIBRARIES.Turbo.head, app(1));
  await press(page, 'Edit');
  await page.getByLabel('Name').fill('Ann');
  await page.locator('main').evaluate(LIBRARIES.Turbo.morph, '<main><h1>2 new</h1></main>');
  await expect(page.locator('h1')).toHaveText('2 new');
  await expect(page.getByLabel('Name')).toBeFocused();
});

test('Turbo’s morph shows the refusal of the dialog’s own save, and closes it after a success', async ({
  page,
}) => {
  const head = `<meta name="turbo-refresh-method" content="morph">${LIBRARIES.Turbo.head}`;
  const list = (title, field) => `<h1>${title}</h1>
    <button commandfor="edit" command="--show-modal">Edit</button>
    <wx-dialog id="edit" caption="Edit" buttons="ok cancel">
      <form method="post" action="/list"><div><input name="name" aria-label="Name" ${field}</div></form>
    </wx-dialog>`;
  let saved = 'Nobody';
  const server = createServer(async (request, response) => {
    if (request.url !== '/list')
      return response.end(readFileSync(process.env.CONSUMERS + request.url));
    const name = new URLSearchParams(await text(request)).get('name');
    const send = (status, body) =>
      response.writeHead(status, { 'Content-Type': 'text/html' }).end(pageWith(head, body));
    if (!name) return send(200, list(saved, '>'));
    if (name === 'taken')
      return send(422, list(saved, 'value="taken"><p class="error">Taken.</p>'));
    saved = name;
    response.writeHead(303, { Location: '/list' }).end();
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  try {
    await page.goto(`http://127.0.0.1:${server.address().port}/list`);
    await press(page, 'Edit');
    await page.getByLabel('Name').fill('taken');
    await press(page, 'OK');
    await expect(page.getByText('Taken.')).toBeVisible();
    await page.getByLabel('Name').fill('Ann');
    await press(page, 'OK');
    await expect(page.getByRole('dialog')).toBeHidden();
    await expect(page.locator('h1')).toHaveText('Ann');
    await press(page, 'Edit');
    await expect(page.getByLabel('Name')).toHaveValue('');
  } finally {
    server.close().closeAllConnections();
  }
});
