// Runs the README's examples as they are written, from the built scripts.
import { readFileSync } from 'node:fs';
import { expect, test } from 'wx-dialog/playwright';
import { press } from './pages.js';
// The README quotes this file, so its test runs here, on the README's first page.
import './readme/rename.js';

const blocks = [...readFileSync('README.md', 'utf8').matchAll(/^```html\n(.*?)^```/gms)];
const [RENAME, HOOK, BOOKS, QUESTION, ...untested] = blocks.map(([, html]) => html);
const EDIT = `<title>Edit book</title><form method="post">
  <label>Title <input name="title" value="Emma"></label><button>Save</button></form>`;

const serve = (page, path, html) =>
  page.route(path, (route) =>
    route.fulfill({ contentType: 'text/html', body: `<!doctype html>${html}` }),
  );

test.beforeEach(async ({ page }) => {
  await page.route('/node_modules/wx-dialog/dist/*', (route) =>
    route.fulfill({ path: `dist/${route.request().url().split('/').pop()}` }),
  );
  await serve(page, '/files', RENAME);
});

test('every example has a test', () => {
  expect(untested).toEqual([]);
});

test('the hook cancels the dialog unseen', async ({ page }) => {
  await serve(page, '/read-only', RENAME + HOOK);
  await page.goto('/read-only');
  await press(page, 'Rename');
  const dialog = page.locator('wx-dialog');
  await expect(dialog).toHaveJSProperty('returnCode', await page.evaluate(() => wxd.ID_CANCEL));
  await expect(page.locator('output')).toHaveText('notes.txt');
});

test('the link edits a book, and the list follows in place', async ({ page, dialogs }) => {
  await serve(page, '/books', BOOKS);
  await page.route('/books/7/edit', async (route) => {
    if (route.request().method() === 'GET')
      return route.fulfill({ contentType: 'text/html', body: EDIT });
    await serve(page, '/books', BOOKS.replace('Emma', route.request().postDataJSON().title));
    return route.fulfill({ status: 204 });
  });
  await dialogs.expect({ src: '/books/7/edit' }, { press: 'ok', values: { title: 'Persuasion' } });
  await page.goto('/books');
  const body = await page.locator('body').elementHandle();
  await page.getByRole('link', { name: 'Edit' }).click();
  await expect(page.locator('#books')).toContainText('Persuasion');
  expect(await body.evaluate(({ isConnected }) => isConnected)).toBe(true);
});

test('the question resolves with true for Delete', async ({ page, dialogs }) => {
  await serve(page, '/question', QUESTION);
  await dialogs.expect({ message: 'Delete notes.txt?' });
  const logged = page.waitForEvent('console');
  await page.goto('/question');
  await press(page, 'Delete');
  expect((await logged).text()).toBe('deleted');
});
