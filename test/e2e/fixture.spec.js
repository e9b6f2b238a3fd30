import { attachDialogs, expect, test } from 'wx-dialog/playwright';
import { open, RENAME, resultOf, start } from './pages.js';

test('rules hold during load, across navigations, in iframes and in popups', async ({
  page,
  dialogs,
}) => {
  await dialogs.always({ message: /^Hello/ }, { answer: 'no' });
  await open(page, `<script>window.run = wxd.askUser('Hello ' + location.search)</script>`);
  await resultOf(page);
  await page.goto('/page.html?second');
  expect(await resultOf(page)).toBe(false);
  await page.evaluate(() => {
    document.body.append(
      Object.assign(document.createElement('iframe'), { src: '/page.html?frame' }),
    );
    window.open('/page.html?popup');
  });
  await expect
    .poll(() => dialogs.transcript.map(({ message, id }) => `${message} ${id}`).sort())
    .toEqual(['Hello 5104', 'Hello ?frame 5104', 'Hello ?popup 5104', 'Hello ?second 5104']);
});

test('answers a chain that starts while the test is idle, from two copies of the library', async ({
  page,
  dialogs,
}) => {
  await dialogs.expect({ kind: 'text' }, { answer: 'ok', values: { value: 'a' } });
  await dialogs.expect({ caption: 'Never' }, { answer: 'ok' }, { optional: true });
  await dialogs.expect({ name: 'renamer' }, { press: 'ok', values: { name: 'b' } });
  await open(page, RENAME, ['wx-dialog.min.js', 'wx-dialog.all.min.js']);
  await page.evaluate(() => {
    setTimeout(async () => {
      const dialog = document.querySelector('#rename');
      const text = await wxd.withProgress({}, () => wxd.getTextFromUser('?'));
      await dialog.showModal();
      document.title = text + dialog.data.name;
    });
  });
  await expect(page).toHaveTitle('ab');
  await expect
    .poll(() => dialogs.transcript.map(({ kind, id }) => [kind, id]))
    .toEqual([
      ['progress', 5100],
      ['text', 5100],
      ['dialog', 5100],
    ]);
});

test('dialogs.locator finds slotted fields and standard buttons', async ({ page, dialogs }) => {
  await dialogs.always({});
  await open(
    page,
    `<wx-dialog id="outer" buttons="ok"><b slot="caption">Outer</b>${RENAME}</wx-dialog>`,
  );
  await start(page, 'outer');
  await start(page);
  for (const match of [
    { caption: 'Rename' },
    { caption: /^re/i },
    { name: /ren/ },
    { name: 'renamer', kind: 'dialog', message: /Name/ },
  ]) {
    await expect(dialogs.locator(page, match)).toHaveId('rename');
  }
  for (const match of [{ caption: 'Outer' }, { name: 'dialogBox' }])
    await expect(dialogs.locator(page, match)).toHaveId('outer');

  const dialog = dialogs.locator(page, { caption: 'Rename' });
  await dialog.getByRole('textbox', { name: 'Name' }).fill('a');
  await dialog.getByRole('button', { name: 'OK' }).click();
  expect(await resultOf(page)).toBe(5100);
  await page.evaluate(() => void wxd.getTextFromUser('Your name'));
  await expect(
    dialogs.locator(page, { kind: 'text', message: 'Your name' }).getByRole('textbox'),
  ).toBeFocused();
});

for (const reply of ['answer', 'press']) {
  test(`gives files as values with ${reply}`, async ({ page, dialogs }) => {
    const files = [
      { name: 'a.txt', buffer: Buffer.from('é') },
      new File(['b'], 'b.txt'),
      'LICENSE',
    ];
    await dialogs.expect({ kind: 'file' }, { [reply]: 'ok', values: { files } });
    await open(page, '');
    const read = await page.evaluate(async () => {
      const chosen = await wxd.fileSelector({ multiple: true });
      return Promise.all(
        chosen.map(async (file) => `${file.name} ${(await file.text()).slice(0, 3)}`),
      );
    });
    expect(read).toEqual(['a.txt é', 'b.txt b', 'LICENSE MIT']);
    expect(dialogs.transcript[0].values).toEqual({ files: ['a.txt', 'b.txt', 'LICENSE'] });
  });
}

test('masks passwords in the transcript', async ({ page, dialogs }) => {
  await dialogs.expect({ kind: 'password' }, { answer: 'ok', values: { value: 'hunter2' } });
  await dialogs.expect(
    { caption: 'Log in' },
    { press: 'ok', values: { user: { name: 'guest', pin: 'hunter2' } } },
  );
  await open(
    page,
    '<wx-dialog id="login" caption="Log in" buttons="ok"><input name="user.name"><input name="user.pin" type="password">',
  );
  expect(await page.evaluate(() => wxd.getPasswordFromUser('?'))).toBe('hunter2');
  await start(page, 'login');
  await resultOf(page);
  expect(dialogs.transcript.map(({ values }) => values)).toEqual([
    { value: '••••••' },
    { user: { name: 'guest', pin: '••••••' } },
  ]);
});

test('no password reaches the transcript, however its field is named or shown', async ({
  page,
  dialogs,
}) => {
  const values = { 'user[code]': 'hunter2', 'user[name]': 'guest' };
  await dialogs.expect({ caption: 'Log in' }, { press: 'ok', values, refused: true });
  await dialogs.expect({ kind: 'message' }, { answer: 'ok' });
  await dialogs.expect({ caption: 'Unseen' }, { answer: 'ok', values: { code: 'hunter3' } });
  await open(page, '<wx-dialog id="login" caption="Log in" buttons="ok"></wx-dialog>');
  await page.locator('#login').evaluate(async (dialog) => {
    // As in React, the fields are there only while the dialog is shown.
    dialog.addEventListener('wx-init-dialog', () => {
      dialog.innerHTML = '<input name="user[name]"><input name="user[code]" type="password">';
    });
    dialog.setSaver(({ user }) => Promise.reject(new Error(`${user.code} is too weak.`)));
    await dialog.showModal();
    await wxd.alert('Do not use hunter2.');
    await wxd.openDialog(() => {}, { caption: 'Unseen', data: { code: '' } });
  });
  await dialogs.flush();
  expect(dialogs.transcript).toMatchObject([
    {
      values: { 'user[code]': '••••••', 'user[name]': 'guest' },
      errors: { '': '•••••• is too weak.' },
    },
    { message: 'Do not use ••••••.' },
    { values: { code: '••••••' } },
  ]);
});

/** Opens a dialog whose saver is the function that `saver` is the text of. */
async function startSaving(page, saver) {
  await open(page, `${RENAME}<script>rename.setSaver(${saver})</script>`);
  await start(page);
}

const RENAMING = { press: 'ok', values: { name: 'b' } };

test('flush() waits for a save, and verify() then knows that it failed', async ({
  browser,
  baseURL,
}) => {
  const page = await browser.newPage({ baseURL });
  const dialogs = await attachDialogs(page.context());
  await dialogs.expect({}, RENAMING);
  await startSaving(page, `() => new Promise((_, reject) => (window.fail = reject))`);
  await page.waitForFunction(() => window.fail);
  await expect(dialogs.flush({ timeout: 0 })).rejects.toThrow(
    'waiting for its validators or its save',
  );
  await page.evaluate(() => void setTimeout(() => window.fail(new Error('Disk full')), 300));
  await dialogs.flush();
  expect(() => dialogs.verify()).toThrow('it refused "ok": Disk full');
  await page.close();
});

test('a save may leave the page', async ({ page, dialogs }) => {
  await dialogs.expect({}, RENAMING);
  await startSaving(page, `() => new Promise(() => location.assign('?saved'))`);
  await page.waitForURL(/saved/);
});

test('a test may end at a question that a save has asked', async ({ page, dialogs }) => {
  await dialogs.expect({}, RENAMING);
  await dialogs.expect({ message: 'Replace?' });
  await startSaving(page, `() => wxd.confirm('Replace?')`);
  await expect(dialogs.locator(page, { message: 'Replace?' })).toHaveCount(1);
});

test('a test may end before its dialog has opened', async ({ page, dialogs }) => {
  await dialogs.expect({}, RENAMING);
  await open(page, `${RENAME}<script>setTimeout(() => rename.showModal(), 300)</script>`);
});

for (const hooked of [false, true]) {
  test(`answers alert, confirm and prompt${hooked ? ' under hookNativeDialogs()' : ''}`, async ({
    page,
    dialogs,
  }) => {
    await dialogs.expect({ kind: 'alert', message: 'a' }, { answer: 'ok' });
    await dialogs.expect({ kind: 'confirm' }, { answer: 'yes' });
    await dialogs.expect({ kind: 'message' }, { press: 'no' });
    await dialogs.expect({ kind: 'prompt' }, { answer: 'ok', values: { value: 'typed' } });
    await open(page, hooked ? '<script>wxd.hookNativeDialogs()</script>' : '');
    expect(
      await page.evaluate(() => [alert('a'), confirm('b'), confirm('c'), prompt('d')]),
    ).toEqual([undefined, true, false, 'typed']);
  });
}

test('attachDialogs joins an open page, cancels the unexpected, and verifies', async ({
  browser,
  baseURL,
}) => {
  const page = await browser.newPage({ baseURL });
  await open(page, RENAME);
  const dialogs = await attachDialogs(page.context());
  await dialogs.expect({ caption: 'Other' });
  await start(page);
  expect(await resultOf(page)).toBe(5101);
  expect(() => dialogs.verify()).toThrow(
    /Unexpected dialog "Rename"[^]*"Other" }, but it never opened/,
  );
  await page.close();
});

test('the locator matches as the rules do, and the frame can be photographed', async ({
  page,
  dialogs,
}) => {
  await dialogs.always({});
  await open(page, `<wx-modal id="q" caption="Don't >> go">Hello</wx-modal>`);
  await start(page, 'q');
  for (const [match, count] of [
    [{ caption: /Don't >> g\w/ }, 1],
    [{ message: 'Hello' }, 1],
    [{ message: 'ELL' }, 0],
  ]) {
    await expect(dialogs.locator(page, match)).toHaveCount(count);
  }
  expect((await dialogs.frame(page).screenshot()).length).toBeGreaterThan(500);
});

test('a refused press has its messages in the transcript', async ({ page, dialogs }) => {
  await dialogs.expect({ caption: 'Rename' }, { press: 'ok', refused: true });
  await open(page, RENAME);
  await start(page);
  expect(await resultOf(page)).toBe(5101);
  await expect.poll(() => dialogs.transcript[0].errors?.name).toMatch(/fill/);
});

test("the test's own dialog handler wins", async ({ page }) => {
  page.on('dialog', (dialog) => dialog.accept('mine'));
  expect(await page.evaluate(() => prompt('?'))).toBe('mine');
});

test('a run that is aborted while Node answers leaves data alone', async ({ page, dialogs }) => {
  await dialogs.always({}, { answer: 'ok', values: { name: 'late' } });
  await open(page, RENAME);
  await page.locator('#rename').evaluate((dialog) => (dialog.showModal(), dialog.hide()));
  await expect.poll(() => dialogs.transcript[0]?.id).toBe(5101);
  await expect(page.locator('#rename')).toHaveJSProperty('data', {});
});

test('command="show-modal" goes through the hooks', async ({ page, dialogs }) => {
  await dialogs.expect({ kind: 'native' }, { answer: 'no' });
  await open(
    page,
    '<button commandfor="d" command="show-modal">Go</button><dialog id="d"></dialog><script>wxd.hookNativeDialogs()</script>',
  );
  await page.getByRole('button').click();
  await expect(page.locator('dialog')).toHaveJSProperty('returnValue', 'no');
});

test.extend({
  context: ({ browserName }) => Promise.reject(new Error(`${browserName} was started`)),
})('a test without a page needs no browser', async ({ request }) => {
  await expect(await request.get('/README.md')).toBeOK();
});

test("a label or a value crosses into the page, and a label answers the browser's dialogs", async ({
  page,
  dialogs,
}) => {
  await dialogs.expect({ caption: 'Rename' }, { press: { label: /^ok$/i }, values: { name: 'b' } });
  await dialogs.expect({ caption: 'Rename' }, { answer: 'ok', value: { at: new Date(5) } });
  await dialogs.expect({ kind: 'confirm' }, { press: { label: 'OK' } });
  await open(page, RENAME);
  const results = await page.evaluate(async () => {
    const dialog = document.querySelector('#rename');
    const values = [];
    dialog.addEventListener('wx-end', ({ value }) => values.push(value));
    return [await dialog.showModal(), await dialog.showModal(), values, confirm('Sure?')];
  });
  expect(results).toEqual([5100, 5100, [undefined, { at: new Date(5) }], true]);
});
