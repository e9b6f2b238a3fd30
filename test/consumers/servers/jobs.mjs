// What a person does in the bookshop. Each job starts signed in, at the list of books.
// A job differs by way only where a tab loses what was typed, and a dialog must not.
import { expect } from '@playwright/test';

const NOTES = 'Два тома & a “map”,\n100% complete';

export async function signIn(user) {
  await user.fill('Username', 'ann');
  await user.fill('Password', 'secret');
  await user.press('Log in');
}

const add = (user, { words }) => user.open(words.add, { text: words.adding });
const edit = (user, { words }, row = 'Dune') => user.open('Edit', { row, text: words.editing });
const browse = (user, { words }) => user.open('Browse authors', { text: words.authors });

async function save(user, button, message) {
  await user.press(button);
  await user.dialogsAreGone();
  await user.reads(message);
}

/** A tab has lost the form, so its user starts again. */
async function retype(user, site) {
  await user.page.goto(site.list);
  await edit(user, site);
  await user.fill('Notes', NOTES);
}

async function signInAndSave(user, site) {
  if (user.inTab) {
    await signIn(user);
    await user.page.waitForURL((url) => /book/.test(url.pathname));
    await retype(user, site);
  } else {
    await user.finds('Notes', NOTES);
    await user.press('Sign in');
    await signIn(user);
    await user.finds('Notes', NOTES);
  }
  await save(user, site.words.update, site.words.updated);
}

export const JOBS = {
  async create(user, site) {
    await add(user, site);
    await user.fill('Title', 'Solaris');
    await user.choose('Author', 'Lem');
    await user.fill('Notes', NOTES);
    await save(user, site.words.create, site.words.created);
  },

  async refusal(user, site) {
    await add(user, site);
    await user.fill('Title', 'Emma');
    await user.choose('Author', 'Lem');
    await user.fill('Notes', NOTES);
    await user.press(site.words.create);
    await user.reads(site.words.taken);
    await user.finds('Title', 'Emma');
    await user.finds('Notes', NOTES);
  },

  async 'mend a refusal, then edit another record'(user, site) {
    await edit(user, site);
    await user.fill('Title', 'Emma');
    await user.fill('Notes', NOTES);
    await user.press(site.words.update);
    await user.reads(site.words.taken);
    await user.fill('Title', 'Arrakis');
    await save(user, site.words.update, site.words.updated);

    // The dialog's list is fresh without being loaded again.
    if (user.inTab) await user.page.goto(site.list);
    await user.find((front) => front.getByRole('row').filter({ hasText: 'Arrakis' }));
    await edit(user, site, 'Emma');
    await user.choose('Author', 'Lem');
    await save(user, site.words.update, site.words.updated);
  },

  async 'delete with its question'(user, site) {
    await site.delete(user);
    await user.dialogsAreGone();
    await user.reads(site.words.deleted);
    await expect(user.page.getByRole('row').filter({ hasText: 'Dune' })).toHaveCount(0);
  },

  async 'save and continue'(user, site) {
    await edit(user, site);
    await user.fill('Title', 'Arrakis');
    await user.press('Save and continue editing');
    await user.reads(site.words.updated);
    await user.finds('Title', 'Arrakis');
    await user.fill('Title', 'Emma');
    await user.press(site.words.update);
    await user.reads(site.words.taken);
    await user.fill('Title', 'Caladan');
    await save(user, site.words.update, site.words.updated);
  },

  async upload(user, site) {
    await edit(user, site);
    await user.fill('Title', 'Emma');
    await user.attach('Cover', 'cover é.txt', 'Sand');
    await user.press(site.words.update);
    await user.reads(site.words.taken);
    await user.fill('Title', 'Dune');
    // Only an inline page keeps the file through a refusal.
    if (user.way !== 'inline') await user.attach('Cover', 'cover é.txt', 'Sand');
    await save(user, site.words.update, site.words.updated);
  },

  async export(user, site) {
    await browse(user, site);
    await site.export(user);
    // The page is still there, and can be used.
    await user.press(site.words.next);
    await user.reads('Le Guin', site.names);
  },

  async 'search and paginate'(user, site) {
    await browse(user, site);
    const search = await user.find((front) => front.locator('[name=q]'));
    await search.fill('e');
    await search.press('Enter');
    await user.reads('Le Guin', site.names);
    await user.press(site.words.next);
    await user.reads('Verne', site.names);
    if (!user.inTab) expect(new URL(user.page.url()).pathname).toBe(site.list);
  },

  async 'a nested create'(user, site) {
    await add(user, site);
    await user.fill('Title', 'Kindred');
    if (site.addAuthor) {
      await site.addAuthor(user, 'Butler');
    } else {
      await user.open('New author', { text: 'New author' });
      await user.fill('Name', 'Butler');
      await user.press(site.words.createAuthor);
    }
    if (user.inTab && !site.addAuthor) {
      await user.page.waitForURL(/authors\/\d+$/);
      await user.page.goto(site.list);
      await add(user, site);
      await user.fill('Title', 'Kindred');
      await user.choose('Author', 'Butler');
    }
    await user.finds('Author', '7');
    await user.finds('Title', 'Kindred');
    await save(user, site.words.create, site.words.created);
  },

  async 'a session that the server has ended'(user, site) {
    await edit(user, site);
    await user.fill('Notes', NOTES);
    site.sql(site.signOut);
    await user.press(site.words.update);
    await signInAndSave(user, site);
  },

  // The server refuses the form's token before it looks for a user.
  async 'a session whose cookies have expired'(user, site) {
    await edit(user, site);
    await user.fill('Notes', NOTES);
    const form = user.page.url();
    await user.page.context().clearCookies();
    await user.press(site.words.update);
    if (user.inTab) {
      await user.notices(site.words.staleToken);
      await user.page.goto(form);
    }
    await signInAndSave(user, site);
  },

  async 'being offline'(user, site) {
    const { page } = user;
    await edit(user, site);
    await user.fill('Notes', NOTES);
    await page.context().setOffline(true);
    const failure = page.waitForEvent('requestfailed', (request) => request.method() === 'POST');
    await user.press(site.words.update);
    await failure;
    if (user.inTab) {
      // The browser would otherwise reload its error page when the network is back.
      await page.close();
      await page.context().setOffline(false);
      user.page = await page.context().newPage();
      await retype(user, site);
    } else {
      await user.notices('No reply came from the server');
      await page.context().setOffline(false);
      await user.finds('Notes', NOTES);
    }
    await save(user, site.words.update, site.words.updated);
  },
};

/** Jobs for what only Django's admin has. */
export const ADMIN_JOBS = {
  async 'the calendar, an inline row and its autocomplete'(user, site) {
    await edit(user, site);
    await user.fill('Published', '1965-08-01');
    await (await user.find((front) => front.getByTitle('Choose a Date'))).click();
    await user.press('17');
    await user.press('Add another Chapter');
    await (await user.find((front) => front.locator('[name$=heading]'))).fill('The test');
    await (await user.find((front) => front.locator('.select2-selection'))).click();
    await (
      await user.find((front) => front.locator('.select2-results').getByText('Verne'))
    ).click();
    await save(user, site.words.update, site.words.updated);
  },
};
