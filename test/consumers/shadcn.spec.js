import { expect, test } from 'wx-dialog/playwright';
import { failOnProblems } from './problems.js';
import { button, press, pressOKThrice, serveRecords } from './records.js';

const ADA = 'Ada, Viewer, Design, active, unsubscribed, 20 GB, Tue Mar 10 2026';
const CHANGED = 'Eve, Owner, Sales, inactive, subscribed, 21 GB, Fri Mar 20 2026';

let server;
failOnProblems();
test.beforeEach(async ({ page, dialogs }) => {
  await dialogs.always({});
  server = await serveRecords(page);
  await page.goto('/apps/dist/index.html?shadcn');
});

const summaries = (page) => page.locator('td:first-child');

async function chooseFromRow(page, item) {
  await press(page, 'Actions for Ada');
  await page.getByRole('menuitem', { name: item }).click();
}

async function chooseRole(page, name) {
  await page.getByRole('combobox', { name: 'Role' }).click();
  await page.getByRole('option', { name }).click();
}

async function changePerson(page) {
  await page.getByLabel('Name').fill('Eve');
  await chooseRole(page, 'Owner');
  await page.getByRole('radio', { name: 'Sales' }).click();
}

async function changeAccount(page) {
  await page.getByRole('switch').click();
  await page.getByRole('checkbox').click();
  await page.getByRole('slider').press('ArrowRight');
  await page.getByRole('button', { name: /^Start/ }).click();
  await page.getByRole('button', { name: /March 20/ }).click();
}

test("a row's menu opens the edit dialog, which saves every control once", async ({ page }) => {
  await chooseFromRow(page, 'Edit');
  await expect(page.getByLabel('Name')).toBeFocused();
  await changePerson(page);
  await changeAccount(page);
  await pressOKThrice(page, server);
  await expect(summaries(page).first()).toHaveText(CHANGED);
  await expect(page.getByText('Saved Eve')).toBeVisible();
  await expect(button(page, 'Actions for Eve')).toBeFocused();
  expect(server.received).toHaveLength(1);
  // Radix blocks the pointer while its menu is open, and the page must not be left so.
  await press(page, 'Find');
  await expect(page.getByRole('option', { name: 'Eve' })).toBeVisible();
});

test('a double click saves once, Esc waits for the save, and a refusal keeps the edits', async ({
  page,
}) => {
  await chooseFromRow(page, 'Edit');
  await page.getByLabel('Name').fill('taken');
  await page.getByRole('switch').click();
  const release = server.hold();
  await button(page, 'OK').dblclick();
  await page.keyboard.press('Escape');
  // A widget is locked as a native field is.
  await page.getByRole('checkbox').click({ force: true });
  release();
  await expect(page.getByText('That name is taken.')).toBeVisible();
  await expect(page.getByRole('switch')).not.toBeChecked();
  await expect(page.getByRole('checkbox')).not.toBeChecked();
  expect(server.received).toHaveLength(1);
  await page.getByLabel('Name').fill('Eve');
  await page.keyboard.press('Enter');
  await expect(summaries(page).first()).toHaveText(/^Eve, Viewer, Design, inactive/);
});

test('Esc closes a popup first, and then offers to drop the edits', async ({ page }) => {
  await chooseFromRow(page, 'Edit');
  await page.getByRole('switch').click();
  for (const [opener, popup] of [
    [page.getByRole('combobox'), page.getByRole('listbox')],
    [page.getByRole('button', { name: /^Start/ }), page.getByRole('grid')],
  ]) {
    await opener.click();
    await expect(popup).toBeVisible();
    await page.keyboard.press('Escape');
    await expect(popup).toBeHidden();
    await expect(opener).toBeFocused();
  }
  await page.keyboard.press('Escape');
  await press(page, 'Discard');
  await expect(page.locator('wx-dialog')).toHaveCount(0);
  await expect(summaries(page).first()).toHaveText(ADA);
});

test("a widget's message clears once it is mended, and Apply's toast is seen", async ({ page }) => {
  await chooseFromRow(page, 'Edit');
  await page.getByRole('slider').press('Home');
  await press(page, 'Apply');
  await expect(page.getByText('The quota is too small.')).toBeVisible();
  await expect(page.getByRole('slider')).toBeFocused();
  await page.keyboard.press('End');
  await expect(page.getByText('The quota is too small.')).toBeHidden();
  await press(page, 'Apply');
  await page.getByText('Saved Ada').click();
  await expect(page.getByLabel('Name')).toBeVisible();
  expect(server.received).toMatchObject([{ id: 1, quota: 100 }]);
});

test('the fixture fills the widgets, presses by label, and answers with a value', async ({
  page,
  dialogs,
}) => {
  const values = { role: 'Editor', active: false, quota: 5, start: new Date(2026, 0, 2) };
  await dialogs.expect({ caption: 'Edit member' }, { press: { label: 'OK' }, values });
  await chooseFromRow(page, 'Edit');
  await expect(summaries(page).first()).toHaveText(
    'Ada, Editor, Design, inactive, unsubscribed, 5 GB, Fri Jan 02 2026',
  );
  const value = { id: 3, name: 'Zed', team: 'Sales', ...values };
  await dialogs.expect({ kind: 'wizard' }, { answer: 'ok', value });
  await press(page, 'Add');
  await expect(summaries(page).last()).toHaveText(/^Zed, Editor.*Jan 02/);
  await dialogs.expect({ message: 'Remove Ada?' }, { press: { label: 'Yes' } });
  await chooseFromRow(page, 'Remove');
  await expect(summaries(page)).toHaveText([/^Grace/, /^Zed/]);
});

test('the palette gives its choice, and closes on one Esc or the backdrop', async ({ page }) => {
  for (const leave of [() => page.keyboard.press('Escape'), () => page.mouse.click(5, 5)]) {
    await press(page, 'Find');
    await expect(page.getByRole('combobox')).toBeFocused();
    await leave();
    await expect(page.locator('wx-dialog')).toHaveCount(0);
  }
  await press(page, 'Find');
  await expect(page.getByRole('combobox')).toBeFocused();
  await page.keyboard.type('gra');
  await expect(page.getByRole('option')).toHaveText(['Grace']);
  await page.keyboard.press('Enter');
  await expect(page.getByLabel('Name', { exact: true })).toHaveValue('Grace');
  await expect(page.getByLabel('Name', { exact: true })).toBeFocused();
});

test("the wizard's summary shows the pages before it", async ({ page }) => {
  await press(page, 'Add');
  await changePerson(page);
  await page.getByRole('button', { name: 'Next' }).click();
  await changeAccount(page);
  await page.getByRole('button', { name: 'Next' }).click();
  await expect(page.locator('wx-wizard').getByText(CHANGED)).toBeVisible();
  await press(page, 'Finish');
  await expect(summaries(page).last()).toHaveText(CHANGED);
});

test('a route with react-hook-form refuses, saves once, and ends with OK', async ({
  page,
  dialogs,
}) => {
  await page.getByRole('link', { name: 'Invite' }).click();
  await press(page, 'OK');
  await expect(page.getByText('That is no address.')).toBeVisible();
  await expect(page.getByLabel('Email')).toBeFocused();
  await page.keyboard.type('a@example.com');
  await chooseRole(page, 'Editor');
  await page.getByRole('switch').click();
  await pressOKThrice(page, server);
  await expect(page).toHaveURL(/#\/$/);
  await expect.poll(() => dialogs.transcript.map(({ id }) => id)).toEqual([5100]);
  expect(server.received).toEqual([{ email: 'a@example.com', role: 'Editor', remind: true }]);

  await page.goBack();
  await expect(page.getByLabel('Email')).toBeFocused();
  await page.goBack();
  await expect(page.locator('wx-dialog')).toHaveCount(0);
  await press(page, 'Find');
});
