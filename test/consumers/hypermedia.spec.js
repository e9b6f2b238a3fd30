import { expect, test as base } from '../../dist/playwright.js';
import { startApp } from './hypermedia-app.js';

for (const library of ['htmx', 'htmx 4', 'turbo']) {
  const testWith = (replaces) =>
    base.extend({
      async app({ page }, use) {
        const app = await startApp(library, replaces);
        await page.goto(app.url);
        await use(app);
        app.stop();
      },
    });
  const edit = (page) => page.getByRole('button', { name: 'Edit', exact: true }).click();

  for (const replaces of ['form', 'dialog']) {
    const test = testWith(replaces);

    test(`${library} posts once, and its refusal of the ${replaces} leaves it dirty, on the bad field`, async ({
      page,
      app,
      dialogs,
    }) => {
      await dialogs.expect({ caption: 'Edit' });
      await edit(page);
      await page.getByLabel('Name').fill('taken');
      const release = app.hold();
      for (let press = 0; press < 3; press++)
        await page.getByRole('button', { name: 'OK' }).click({ force: true });
      await page.keyboard.press('Escape');
      await expect(page.getByRole('dialog')).toHaveAttribute('aria-busy', 'true');
      release();
      await expect(page.getByText('Taken.')).toBeVisible();
      await expect(page.getByLabel('Name')).toBeFocused();
      expect(await page.locator('#edit').evaluate((dialog) => dialog.isDirty())).toBe(true);
      await dialogs.expect({ message: 'Discard changes?' }, { press: 'ok' });
      await page.keyboard.press('Escape');
      await expect(page.getByRole('button', { name: 'Edit', exact: true })).toBeFocused();
      expect({ posts: app.posts.length, entries: dialogs.transcript.length }).toEqual({
        posts: 1,
        entries: 2,
      });
    });

    for (const [name, errors] of [
      ['taken', { name: 'Taken.' }],
      ['crash', { '': 'Something went wrong.' }],
    ])
      test(`the fixture reads ${library}’s reply to "${name}" for the ${replaces}`, async ({
        page,
        app,
        dialogs,
      }) => {
        await dialogs.expect({ caption: 'Edit' }, { press: 'ok', values: { name }, refused: true });
        await edit(page);
        await expect.poll(() => dialogs.transcript).toMatchObject([{ errors, id: 5101 }]);
        expect(app.posts).toHaveLength(1);
      });
  }

  const test = testWith('form');

  test(`Back and Forward under ${library} bring no dead question`, async ({
    page,
    app,
    dialogs,
  }) => {
    await dialogs.expect({ message: 'Stay?' });
    await page.addStyleTag({ content: 'body { overflow-x: clip }' });
    await page.evaluate(() => void wxd.confirm('Stay?'));
    await page.getByRole('alertdialog').waitFor();
    await page.evaluate(
      () =>
        window.Turbo?.visit('/next') ??
        document.querySelector('[data-wx-confirm]').removeAttribute('data-wx-confirm'),
    );
    if (library !== 'turbo') await page.evaluate(() => document.querySelector('a').click());
    await expect(page.getByRole('heading')).toHaveText('Next');
    await page.goBack();
    await expect(page.getByRole('link', { name: 'Leave' })).toBeVisible();
    await expect(page.locator('[data-wx-kind=message]')).toHaveCount(0);
    await expect(page.locator('body')).not.toHaveCSS('overflow-y', 'hidden');
    await expect(page).toHaveURL(app.url);
  });

  test(`a link under ${library} is followed after Yes`, async ({ page, app, dialogs }) => {
    await dialogs.expect({ message: 'Leave?' }, { press: 'yes' });
    await page.getByRole('link', { name: 'Leave' }).click();
    await expect(page).toHaveURL(`${app.url}next`);
  });

  test(`a page opens under ${library}, and Back closes it without drawing the list anew`, async ({
    page,
    app,
    dialogs,
  }) => {
    await dialogs.always({ src: '/page' });
    const list = await page.getByRole('link', { name: 'Page' }).elementHandle();
    for (const leave of [
      () => page.evaluate(() => history.back()),
      () => page.keyboard.press('Enter'),
    ]) {
      await list.click();
      await expect(page.getByLabel('Plain')).toBeFocused();
      await leave();
      await expect(page.getByLabel('Plain')).toHaveCount(0);
      await expect(page).toHaveURL(app.url);
    }
    expect(app.posts).toEqual([{ name: '', byDialog: true }]);
    expect(await list.evaluate((link) => link.isConnected)).toBe(true);
  });

  test(`a loaded form that asks for ${library} is left to it`, async ({ page, app, dialogs }) => {
    await dialogs.expect({ src: '/own' });
    await page.getByRole('link', { name: 'Own' }).click();
    const reply = page.waitForResponse('**/save');
    await page.getByLabel('Theirs').press('Enter');
    await reply;
    await expect(page.getByRole('dialog')).toHaveAttribute('aria-busy', 'false');
    expect(app.posts).toEqual([{ name: '', byDialog: false }]);
  });
}
