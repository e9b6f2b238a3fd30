/** Opens a page with `body`, after the scripts from `dist/`. The same page is at any `?query`. */
export async function open(page, body, scripts = ['wx-dialog.all.min.js']) {
  const tags = scripts.map((name) => `<script src="/dist/${name}"></script>`).join('');
  const html = `<!doctype html><html lang="en"><meta charset="utf-8"><meta name="viewport" content="width=device-width">
    <style>:root { --wx-dialog-duration: 0s }</style>${tags}<body>${body}`;
  await page
    .context()
    .route('**/page.html*', (route) => route.fulfill({ contentType: 'text/html', body: html }));
  await page.goto('/page.html');
}

export const RENAME = `<wx-dialog id="rename" name="renamer" caption="Rename" buttons="ok cancel">
  <label>Name <input name="name" required></label><button data-wx-id="6001" disabled>Undo</button></wx-dialog>`;

export const QUESTION =
  '<wx-modal id="question" caption="Delete?" buttons="yes no">For good.</wx-modal>';

/** Starts a modal run without waiting for it. `resultOf` gives its id. */
export const start = (page, id = 'rename') =>
  page.evaluate((id) => void (window.run = document.getElementById(id).showModal()), id);

export const resultOf = (page) => page.evaluate(() => window.run);

export const press = (page, name) => page.getByRole('button', { name, exact: true }).click();
