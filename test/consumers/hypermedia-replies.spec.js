// What the dialog makes of each kind of request and reply of htmx, Turbo and rails-ujs.
import { expect, test } from '@playwright/test';

const MODULES = '/apps/node_modules';
const SCRIPTS = {
  htmx: `<meta name="htmx-config" content='{"responseHandling":[{"code":"204","swap":false},{"code":"200|422","swap":true},{"code":"...","swap":false,"error":true}]}'>
    <script src="${MODULES}/htmx.org/dist/htmx.min.js"></script>`,
  'htmx 4': `<script src="${MODULES}/htmx4/dist/htmx.min.js"></script>`,
  turbo: `<script src="${MODULES}/@hotwired/turbo/dist/turbo.es2017-umd.js"></script>`,
  ujs: `<script src="${MODULES}/@rails/ujs/app/assets/javascripts/rails-ujs.js"></script>`,
};

const fields = (name, error) =>
  `<input name="first" aria-label="First"><div><input name="name" aria-label="Name" value="${name}">${error ? `<p class="error">${error}</p>` : ''}</div>`;

const HTMX = {
  form: (content, swap = '') =>
    `<form hx-post="/save" hx-swap="outerHTML ${swap}">${content}</form>`,
  reply: (body) => ({ body }),
};

/** For each way to swap: its form, and the reply that puts another form in that one's place. */
const WAYS = {
  htmx: HTMX,
  'htmx 4': HTMX,
  'Turbo frame': {
    library: 'turbo',
    form: (content) =>
      `<turbo-frame id="edit"><form method="post" action="/save">${content}</form></turbo-frame>`,
    reply: (body) => ({ body }),
  },
  'Turbo stream': {
    library: 'turbo',
    form: (content) => `<form id="edit" method="post" action="/save">${content}</form>`,
    reply: (form) => ({
      contentType: 'text/vnd.turbo-stream.html',
      body: `<turbo-stream action="replace" target="edit"><template>${form}</template></turbo-stream>`,
    }),
  },
  'rails-ujs': {
    library: 'ujs',
    form: (content) => `<form method="post" action="/save" data-remote="true">${content}</form>`,
    reply: (form) => ({
      contentType: 'text/javascript',
      body: `document.querySelector('form').outerHTML = ${JSON.stringify(form)}`,
    }),
  },
};

/** Answers `path` with `replies` in turn, and gives the bodies that it has got. A missing reply never comes. */
async function serve(page, path, ...replies) {
  const bodies = [];
  await page.route(`**${path}`, async (route) => {
    const reply = replies[bodies.push(route.request().postData()) - 1];
    if (reply) await route.fulfill({ contentType: 'text/html', ...reply });
  });
  return bodies;
}

async function open(page, library, content, attributes = 'form') {
  await serve(page, '/list', {
    body: `<!doctype html><link rel="icon" href="data:,">${SCRIPTS[library]}
      <script src="${MODULES}/wx-dialog/dist/wx-server.min.js"></script>
      <wx-dialog caption="Edit" buttons="ok cancel" ${attributes}>${content}</wx-dialog>`,
  });
  await page.goto('/list');
  await show(page);
}

const inDialog = (page, work) => page.locator('wx-dialog').evaluate(work);
const show = (page) => inDialog(page, (dialog) => void dialog.showModal());
const stateOf = (page) =>
  inDialog(page, (dialog) => ({ shown: dialog.isShown(), dirty: dialog.isDirty() }));

/** Presses OK, and gives what the dialog has made of the reply. */
async function save(page) {
  await inDialog(page, (dialog) => {
    window.saved = new Promise((resolve) =>
      dialog.addEventListener('wx-request', ({ result }) => resolve(result)),
    );
  });
  await page.getByRole('button', { name: 'OK' }).click();
  return page.evaluate(() => window.saved);
}

for (const [way, { library = way, form, reply }] of Object.entries(WAYS)) {
  test(`${way}: a form that is swapped in shows what the server rendered`, async ({ page }) => {
    await serve(
      page,
      '/save',
      { status: 422, ...reply(form(fields('Tidied', 'Taken.'))) },
      reply(form(fields(''))),
    );
    await open(page, library, form(fields('')));
    await page.getByLabel('Name').fill('tidied ');
    expect(await save(page)).toEqual({ refused: true, errors: { name: 'Taken.' } });
    await expect(page.getByLabel('Name')).toHaveValue('Tidied');
    await expect(page.getByLabel('Name')).toBeFocused();
    expect(await stateOf(page)).toEqual({ shown: true, dirty: true });
    await page.getByLabel('Name').fill('Other');
    expect(await save(page)).toEqual({ refused: false, errors: {} });
    await expect(page.getByLabel('Name')).toHaveValue('');
    expect(await stateOf(page)).toEqual({ shown: true, dirty: false });
  });

  test(`${way}: an error page keeps what was typed, and a 204 makes it clean`, async ({ page }) => {
    await serve(page, '/save', { status: 500, body: '<h1>Oops</h1>' }, { status: 204 });
    await open(page, library, form(fields('')));
    await page.getByLabel('Name').fill('Ann');
    expect(await save(page)).toEqual({ refused: true, errors: { '': 'Something went wrong.' } });
    await expect(page.getByLabel('Name')).toHaveValue('Ann');
    expect(await stateOf(page)).toEqual({ shown: true, dirty: true });
    await save(page);
    await expect.poll(() => stateOf(page)).toEqual({ shown: true, dirty: false });
  });
}

for (const way of ['htmx', 'htmx 4', 'Turbo frame', 'rails-ujs']) {
  const { library = way, form } = WAYS[way];

  test(`${way}: values whose request was cut off are sent again only after a question`, async ({
    page,
  }) => {
    const posts = await serve(page, '/save', { status: 204 });
    await page.route('**/save', (route) => route.abort(), { times: 1 });
    await open(page, library, form(`${fields('Ann')}<button>Save</button>`), '');
    await page.getByRole('button', { name: 'Save' }).click();
    await expect(page.getByText('Something went wrong.')).toBeVisible();
    await page.getByRole('button', { name: 'Save' }).click();
    await expect(page.getByText('Send it again?')).toBeVisible();
    expect(posts).toEqual([]);
    await page.getByRole('button', { name: 'Send again' }).click();
    await expect.poll(() => posts).toEqual(['first=&name=Ann']);
  });

  test(`${way}: values that met a gateway’s 504 are sent again only after a question`, async ({
    page,
  }) => {
    const posts = await serve(page, '/save', { status: 504, body: '<h1>Timeout</h1>' });
    await open(page, library, form(`${fields('Ann')}<button>Save</button>`), '');
    await page.getByRole('button', { name: 'Save' }).click();
    await expect(page.getByText('Something went wrong.')).toBeVisible();
    await page.getByRole('button', { name: 'Save' }).click();
    await expect(page.getByText('Send it again?')).toBeVisible();
    expect(posts.length).toBe(1);
  });

  test(`${way}: a save without an answer can be left after ten seconds`, async ({ page }) => {
    await page.clock.install();
    const posts = await serve(page, '/save');
    await open(page, library, form(fields('Ann')));
    await page.getByRole('button', { name: 'OK' }).click();
    await expect.poll(() => posts.length).toBe(1);
    await page.clock.fastForward(10_000);
    await expect(page.getByText('There is no answer yet.')).toBeVisible();
    await page.getByRole('button', { name: 'Cancel' }).click();
    expect((await stateOf(page)).shown).toBe(false);
  });
}

for (const library of ['htmx', 'htmx 4'])
  test.describe(library, () => {
    const { form } = HTMX;

    test('an OK button with hx-post ends the dialog only once the server has accepted', async ({
      page,
    }) => {
      await serve(page, '/save', { status: 500 }, { status: 204 });
      await open(page, library, '<button data-wx-id="ok" hx-post="/save">Save</button>', '');
      await page.getByRole('button', { name: 'Save' }).click();
      await expect(page.getByText('Something went wrong.')).toBeVisible();
      await page.getByRole('button', { name: 'Save' }).click();
      await expect.poll(() => inDialog(page, (dialog) => dialog.returnCode)).toBe(5100);
    });

    for (const swap of ['swap:200ms', 'transition:true', 'settle:0ms'])
      test(`htmx’s refusal with ${swap} is seen as one`, async ({ page }) => {
        await serve(page, '/save', { status: 422, body: form(fields('', 'Taken.')) });
        await open(page, library, form(fields(''), swap));
        expect(await save(page)).toEqual({ refused: true, errors: { name: 'Taken.' } });
        await expect(page.getByLabel('Name')).toBeFocused();
      });

    for (const trigger of ['every 20ms', 'load', 'input from:form'])
      test(`an hx-post on "${trigger}" leaves the fields open`, async ({ page }) => {
        const posts = await serve(page, '/draft');
        await open(page, library, form(fields('')));
        await inDialog(page, (dialog) => dialog.append(document.createElement('output')));
        await page.locator('output').evaluate((output, trigger) => {
          output.setAttribute('hx-post', '/draft');
          output.setAttribute('hx-trigger', trigger);
          window.htmx.process(output);
        }, trigger);
        await page.keyboard.type('a');
        await expect.poll(() => posts.length).toBe(1);
        await page.keyboard.type('bc');
        await expect(page.getByLabel('First')).toHaveValue('abc');
      });

    test('the standard OK sends an hx-post form that has no button', async ({ page }) => {
      const posts = await serve(page, '/save', { status: 204 });
      await open(page, library, form(fields('Ann')), '');
      await save(page);
      expect([posts, await stateOf(page)]).toEqual([
        ['first=&name=Ann'],
        { shown: true, dirty: false },
      ]);
    });

    for (const [sender, markup] of [
      ['form', form(`${fields('Ann')}<button name="do" value="it">Send</button>`)],
      [
        'button',
        `<form>${fields('Ann')}<button name="do" value="it" hx-post="/save">Send</button></form>`,
      ],
    ])
      test(`the standard OK sends a loaded form whose ${sender} has hx-post`, async ({ page }) => {
        const posts = await serve(page, '/save', { status: 204 });
        await serve(page, '/edit', { body: markup });
        await open(page, library, '', 'src="/edit"');
        await page.getByLabel('Name').waitFor();
        await save(page);
        expect(posts.map((body) => Object.fromEntries(new URLSearchParams(body)))).toEqual([
          { first: '', name: 'Ann', do: 'it' },
        ]);
        expect((await stateOf(page)).shown).toBe(true);
      });

    test('a record that htmx loads into a closed dialog gets nothing of the last one', async ({
      page,
    }) => {
      const plain = (name) => `<form>${fields(name)}</form>`;
      await serve(page, '/bob', { body: plain('Bob') }, { body: plain('Bob') });
      await open(page, library, `<div id="record">${plain('Ann')}</div>`, '');
      await page.getByRole('button', { name: 'OK' }).click();
      for (let round = 0; round < 2; round++) {
        await page.evaluate(() => window.htmx.ajax('get', '/bob', '#record'));
        await show(page);
        await expect(page.getByLabel('Name')).toHaveValue('Bob');
        await page.keyboard.press('Escape');
      }
    });

    test('an edit stays dirty when htmx swaps another field of its form', async ({ page }) => {
      await serve(page, '/city', { body: '<input name="city" aria-label="City" value="Oslo">' });
      await open(page, library, form(`${fields('')}<p id="city"><input name="city"></p>`));
      await page.getByLabel('Name').fill('Ann');
      await page.evaluate(() => window.htmx.ajax('get', '/city', '#city'));
      expect(await inDialog(page, (dialog) => [dialog.values, dialog.isDirty()])).toEqual([
        { first: '', name: 'Ann', city: 'Oslo' },
        true,
      ]);
    });

    test('a search that htmx has sent is no edit', async ({ page }) => {
      await serve(page, '/find?*', { body: 'Found' });
      await open(
        page,
        library,
        '<form hx-get="/find" hx-target="next"><input name="q"><button>Find</button></form><p></p>',
        '',
      );
      await page.keyboard.type('a');
      await page.getByRole('button', { name: 'Find' }).click();
      await expect(page.getByText('Found')).toBeVisible();
      expect(await stateOf(page)).toEqual({ shown: true, dirty: false });
    });

    test('confirm-discard warns of a reload during a save, but not of the save’s redirect', async ({
      page,
    }) => {
      let release;
      const held = new Promise((resolve) => (release = resolve));
      const warnings = [];
      page.on('dialog', (warning) => {
        warnings.push(warning.type());
        return warning.dismiss();
      });
      await serve(page, '/done', { body: 'Done' });
      await page.route('**/save', async (route) => {
        await held;
        await route.fulfill({ headers: { 'HX-Redirect': '/done' } });
      });
      await open(page, library, form(fields('')), 'form confirm-discard');
      await page.getByLabel('Name').fill('Ann');
      await page.getByRole('button', { name: 'OK' }).click();
      const browser = await page.context().newCDPSession(page);
      await Promise.all([page.waitForEvent('dialog'), browser.send('Page.reload')]);
      release();
      await expect(page.getByText('Done')).toBeVisible();
      expect(warnings).toEqual(['beforeunload']);
    });

    test('two presses of the form’s own button post once', async ({ page }) => {
      const posts = await serve(page, '/save', { status: 204 }, { status: 204 });
      await open(page, library, form(`${fields('Ann')}<button>Save</button>`), '');
      await inDialog(page, async (dialog) => {
        dialog.querySelector('button').click();
        dialog.querySelector('button').click();
        await dialog.whenIdle();
        // A request that htmx had queued would come before this one.
        await fetch('/save', { method: 'POST', body: 'last' });
      });
      expect(posts).toEqual(['first=&name=Ann', 'last']);
    });

    test('a dialog with history leaves the page alone, after a swap too', async ({ page }) => {
      const saved = { body: form(fields('Saved')) };
      await serve(page, '/save', saved, saved);
      await serve(page, '/count', { body: '1' }, { body: '2' });
      await open(page, library, form(fields('')), 'form history');
      await page.getByRole('button', { name: 'Cancel' }).click();
      await page.evaluate(() => {
        window.restores = 0;
        for (const type of ['htmx:before:history:restore', 'htmx:historyCacheMiss'])
          addEventListener(type, () => window.restores++);
      });
      for (const leave of [() => page.keyboard.press('Escape'), () => page.goBack()]) {
        await expect.poll(() => page.evaluate(() => history.state?.wxEntry)).toBe(undefined);
        await page.evaluate(() =>
          window.htmx.ajax('get', '/count', { target: 'form', swap: 'none' }),
        );
        await show(page);
        await save(page);
        await leave();
        await expect(page.getByRole('dialog')).toBeHidden();
      }
      await expect.poll(() => page.evaluate(() => history.state?.wxEntry)).toBe(undefined);
      await show(page);
      await page.getByLabel('Name').click();
      expect(await page.evaluate(() => window.restores)).toBe(0);
    });
  });

for (const [where, form] of Object.entries({
  'outside a frame': (content) => `<form method="post" action="/save">${content}</form>`,
  'in a frame': WAYS['Turbo frame'].form,
}))
  test(`Turbo draws a 4xx page ${where} only if it has the form`, async ({ page }) => {
    await serve(
      page,
      '/save',
      { status: 403, body: '<turbo-frame id="edit"><h1>Forbidden</h1></turbo-frame>' },
      { status: 422, body: form(fields('Ann', 'Taken.')) },
    );
    await open(page, 'turbo', form(fields('')));
    await page.getByLabel('Name').fill('Ann');
    expect(await save(page)).toEqual({ refused: true, errors: { '': 'Something went wrong.' } });
    await expect(page.getByLabel('Name')).toHaveValue('Ann');
    await page.getByRole('button', { name: 'OK' }).click();
    await expect(page.getByText('Taken.')).toBeVisible();
  });

test('htmx 4 may show an error beside the form', async ({ page }) => {
  await serve(page, '/save', { status: 409, body: 'Locked by Bob.' });
  await open(
    page,
    'htmx 4',
    `<form hx-post="/save" hx-target="next">${fields('Ann')}</form><p></p>`,
  );
  expect(await save(page)).toEqual({ refused: true, errors: {} });
  await expect(page.getByText('Locked by Bob.')).toBeVisible();
});
