import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import search from '../../site/search.mjs';
import { DIST } from './built-site.js';

/** What people type, and a section that must be among the first three results. */
const EVERYDAY = {
  'unsaved changes': '/leaving.html#ask-about-unsaved-changes',
  'close on click outside': '/leaving.html#close-a-dialog-with-a-click-outside',
  'bottom sheet': '/drawers.html#show-a-bottom-sheet-on-a-phone',
  'dark mode': '/styling.html#turn-on-dark-mode',
  'are you sure': '/questions.html#ask-are-you-sure-before-deleting',
  'loading spinner': '/forms.html#save-to-a-server',
  'validation error': '/forms.html#show-validation-errors',
  'prevent closing': '/leaving.html#keep-a-dialog-open',
  'escape key': '/leaving.html#close-a-dialog-with-esc-or-the-close-box',
  'change button text': '/dialogs.html#choose-the-buttons',
  'dialog width': '/styling.html#set-the-width-and-the-position',
  'full screen': '/drawers.html#show-a-bottom-sheet-on-a-phone',
  draggable: '/windows.html#windows',
  'side panel': '/drawers.html#drawers-and-sheets',
  'multi-step form': '/pages.html#wizards-and-tabs',
  'progress bar': '/stock-dialogs.html#show-progress',
  'return a value': '/dialogs.html#close-a-dialog-from-code',
  'nested dialogs': '/dialog-details.html#open-a-nested-dialog',
  translate: '/languages.html#show-dialogs-in-another-language',
  cdn: '/install.html#get-the-files',
};

const CHUNKS = new URL('assets/chunks/', DIST);
const chunk = readdirSync(CHUNKS).find((name) => name.startsWith('@localSearchIndex'));
const json = readFileSync(new URL(chunk, CHUNKS), 'base64');
const index = search.loadJSON((await import(`data:text/javascript;base64,${json}`)).default);

const partOf = ({ id }) =>
  id.startsWith('/changelog.') ? 2 : id.startsWith('/reference/') ? 1 : 0;

const { modules } = JSON.parse(
  readFileSync(new URL('../../custom-elements.json', import.meta.url)),
);
for (const element of modules.flatMap(({ declarations }) => declarations)) {
  test(`each attribute, method and event of <${element.tagName}> is found by its name`, () => {
    const methods = element.members.filter(({ kind }) => kind === 'method');
    const members = [...element.attributes, ...methods, ...element.events];
    expect(members.length).toBeGreaterThan(0);
    for (const { name, privacy } of members) {
      // A method for subclasses is described once, and not again by each class that overrides it.
      const page = privacy === 'protected' ? '/reference/' : `/${element.tagName}.html#`;
      const results = index.search(name);
      const rows = results.filter(({ title }) => title.split(', ').includes(name));
      expect.soft(rows.map(({ id }) => id).join(), name).toContain(page);
      expect
        .soft(new Set(results.flatMap(({ terms }) => terms)), name)
        .toEqual(new Set([name.toLowerCase()]));
      expect.soft(results.map(partOf), name).toEqual(results.map(partOf).toSorted());
    }
  });
}

test('the guide comes first, then the reference, and the changelog last', () => {
  for (const query of ['unsaved changes', 'confirm-discard', 'destructive'])
    expect([...new Set(index.search(query).map(partOf))], query).toEqual([0, 1, 2]);
});

test('half a name, and a name with a slip, are found too', () => {
  for (const query of ['stay-on', 'stay on top', 'stayOnTop', 'stay-on-tpo'])
    expect(
      index
        .search(query)
        .map(({ title }) => title)
        .join(),
      query,
    ).toContain('stay-on-top');
});

async function openSearch(page) {
  await page.goto('/');
  await expect(async () => {
    await page.keyboard.press('/');
    await expect(page.getByRole('searchbox')).toBeVisible({ timeout: 1000 });
  }).toPass();
}

async function resultsOf(page, query) {
  const results = page.locator('.VPLocalSearchBox .result');
  await page.getByRole('searchbox').fill('');
  await expect(results).toHaveCount(0);
  await page.getByRole('searchbox').fill(query);
  await expect(results.or(page.locator('.no-results')).first()).toBeVisible();
  return results;
}

test('everyday words lead to the section that answers them', async ({ page }) => {
  test.slow();
  await openSearch(page);
  for (const [query, section] of Object.entries(EVERYDAY)) {
    const results = await resultsOf(page, query);
    const links = await results.evaluateAll((all) => all.map((each) => each.getAttribute('href')));
    expect.soft(links.slice(0, 3), query).toContain(section);
  }
});

test('a name leads to the guide first, and to its own row of the reference', async ({ page }) => {
  await openSearch(page);
  const results = await resultsOf(page, 'ok-label');
  await expect(results.first()).not.toHaveAttribute('href', /reference|changelog/);
  await results.and(page.locator('[href*="elements/wx-dialog"]')).first().click();
  await expect(page.getByRole('row', { name: /^ok-label/ })).toBeInViewport({ ratio: 1 });
});
