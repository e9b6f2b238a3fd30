// What a person does in the bookshop. Each job starts signed in, at the list of books.
// A job differs by way only where a tab loses what was typed, and a dialog must not.
import { expect } from './user.mjs';

export const ID_CLOSE = 5001;
const ID_OK = 5100;
export const NOTES = 'Два тома & a “map”,\n100% complete';

export async function signIn(user) {
  await user.fill('Username', 'ann');
  await user.fill('Password', 'secret');
  await user.press(/^Log ?in$/);
}

export const add = (user, { words }) => user.open(words.add, { text: words.adding });

export function edit(user, site, row = 'Dune') {
  if (site.edit) return site.edit(user, row);
  return user.open('Edit', { row, text: site.words.editing });
}

function browse(user, site) {
  if (site.browse) return site.browse(user);
  return user.open('Browse authors', { text: site.words.authors });
}

/** The list must show what the database holds. If a dialog has ended over it, it is not loaded again for that. */
async function findsFreshList(user, site) {
  const { page } = user;
  if (new URL(page.url()).pathname !== site.list) await page.goto(site.list);
  const titles = site.sql(site.titlesInDatabase).map(({ title }) => title);
  await expect(page.locator(site.titlesInList)).toHaveText(titles);
}

/**
 * A server that redirects to the list ends the dialog with `ID_CLOSE`. One that redirects to the
 * record ends it with `ID_OK` if the link has `accept`, and otherwise the dialog shows the record.
 */
export async function findsSaved(user, site, message) {
  const staysOpen = site.redirectsToRecord && user.way === 'plain';
  if (staysOpen) {
    await user.reads(message);
    await user.closes();
    await user.dialogHasEnded(ID_CLOSE);
  } else {
    await user.dialogHasEnded(site.redirectsToRecord ? ID_OK : ID_CLOSE);
    await user.reads(message);
  }
  await findsFreshList(user, site);
}

export async function saveNew(user, site) {
  await user.press(site.words.create);
  await findsSaved(user, site, site.words.created);
}

export async function saveChanges(user, site) {
  await user.press(site.words.update);
  await findsSaved(user, site, site.words.updated);
}

/** Gives the book a title that the server refuses, and presses `button`. */
export async function beRefused(user, { words }, button) {
  await user.fill('Title', words.badTitle);
  await user.press(button);
  await user.reads(words.refused);
}

async function typeNotes(user, site) {
  await edit(user, site);
  await user.fill('Notes', NOTES);
}

/** A tab has lost the form, so its user starts again. */
async function retype(user, site) {
  await user.page.goto(site.list);
  await typeNotes(user, site);
}

async function signInAgain(user, site) {
  if (user.inTab) {
    await signIn(user);
    await user.page.waitForURL((url) => /books|issues|admin\/shop/.test(url.pathname));
    await retype(user, site);
  } else {
    await user.finds('Notes', NOTES);
    await user.press('Sign in');
    await signIn(user);
    await user.finds('Notes', NOTES);
  }
}

async function meetConflict(user, site) {
  await user.press(site.words.update);
  await user.reads(site.words.conflict);
  await user.nearlyLeaves();
  await user.finds('Notes', NOTES);
}

export const JOBS = {
  async create(user, site) {
    await add(user, site);
    await user.fill('Title', 'Solaris');
    await user.choose('Author', 'Lem');
    await user.fill('Notes', NOTES);
    await saveNew(user, site);
  },

  async refusal(user, site) {
    await add(user, site);
    await user.choose('Author', 'Lem');
    await user.fill('Notes', NOTES);
    await beRefused(user, site, site.words.create);
    await user.nearlyLeaves();
    await user.finds('Title', site.words.badTitle);
    await user.finds('Notes', NOTES);
  },

  async 'mend a refusal, then edit another record'(user, site) {
    await typeNotes(user, site);
    await beRefused(user, site, site.words.update);
    await user.fill('Title', 'Arrakis');
    await saveChanges(user, site);

    await edit(user, site, 'Emma');
    await user.choose('Author', 'Lem');
    await saveChanges(user, site);
  },

  async 'delete with its question'(user, site) {
    await site.delete(user, 'Dune');
    await user.reads(site.words.deleted);
    await findsFreshList(user, site);
  },

  async 'a refusal by redirect'(user, site) {
    await site.delete(user, 'Emma');
    await user.reads('Unable to delete');
    await findsFreshList(user, site);
  },

  async 'save and continue'(user, site) {
    await edit(user, site);
    await user.fill('Title', 'Arrakis');
    await user.press('Save and continue editing');
    await user.reads(site.words.updated);
    await user.finds('Title', 'Arrakis');
    await beRefused(user, site, site.words.update);
    await user.fill('Title', 'Caladan');
    await saveChanges(user, site);
  },

  async upload(user, site) {
    await edit(user, site);
    await user.attach('Cover', 'cover é.txt', 'Sand');
    await site.awaitUpload?.(user);
    await beRefused(user, site, site.words.update);
    await user.fill('Title', 'Dune');
    // A refusal empties the file field, unless the page is inline.
    if (!site.awaitUpload && !(await user.isInline()))
      await user.attach('Cover', 'cover é.txt', 'Sand');
    await saveChanges(user, site);
  },

  async export(user, site) {
    await browse(user, site);
    await site.export(user);
    // The page is still there, and can be used.
    await user.press(site.words.next);
    // A download says nothing of whether the form's entries are saved.
    if (site.exportsTickedRows && !user.inTab) await user.answers('Discard changes?', 'Discard');
    await user.reads('Le Guin', site.names);
  },

  async 'search and paginate'(user, site) {
    await browse(user, site);
    const opening = user.page.url();
    const search = await (site.searchField?.(user) ??
      user.find((front) => front.locator('[name=q]')));
    await search.fill('e');
    await search.press('Enter');
    await user.reads('Le Guin', site.names);
    await user.press(site.words.next);
    await user.reads('Verne', site.names);
    if (!user.inTab) expect(user.page.url()).toBe(opening);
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
    // Without `into`, nothing puts the new author into the select, so the user starts again.
    if (!user.hasRecipe && !site.addAuthor) {
      await user.notices(site.words.authorCreated);
      if (!user.inTab) {
        await user.closes();
        await user.finds('Title', 'Kindred');
      }
      await user.page.goto(site.list);
      await add(user, site);
      await user.fill('Title', 'Kindred');
      await user.choose('Author', 'Butler');
    }
    await user.finds('Author', '7');
    await user.finds('Title', 'Kindred');
    await saveNew(user, site);
  },

  async 'an edit conflict'(user, site) {
    await typeNotes(user, site);
    site.sql(site.editAsAnother);
    await meetConflict(user, site);
    await site.resolveConflict?.(user, site);
  },

  async 'a 500 and a second try'(user, site) {
    await typeNotes(user, site);
    site.sql(`CREATE TRIGGER outage BEFORE UPDATE ON ${site.table}
      BEGIN SELECT raise(ABORT, 'The disk is full.'); END`);
    await user.press(site.words.update);
    await user.notices(site.words.serverError);
    site.sql('DROP TRIGGER outage');
    if (user.inTab) await retype(user, site);
    else await user.finds('Notes', NOTES);
    // Redmine's own script blocks a second `submit` of a form.
    await saveChanges(user, site);
  },

  async 'a slow save'(user, site) {
    const { page } = user;
    await typeNotes(user, site);
    await page.clock.install();
    let answer;
    site.proxy.delay = new Promise((resolve) => (answer = resolve));
    const save = await user.control(site.words.update);
    await save.click({ noWaitAfter: true });
    await expect.poll(() => site.proxy.posts.length).toBe(1);
    if (!user.inTab) {
      // The user loses patience. The server must still get one post, and the dialog must wait for it.
      await page.clock.fastForward(4000);
      await save.click({ force: true });
      await page.keyboard.press('Escape');
      await page.clock.fastForward(6000);
      await user.notices('There is no answer yet.');
    }
    answer();
    await findsSaved(user, site, site.words.updated);
  },

  async 'a session that the server has ended'(user, site) {
    await typeNotes(user, site);
    site.sql(site.signOut);
    await user.press(site.words.update);
    await signInAgain(user, site);
    await saveChanges(user, site);
  },

  // The server refuses the form's token before it looks for a user.
  async 'a session whose cookies have expired'(user, site) {
    await typeNotes(user, site);
    const form = user.page.url();
    await user.page.context().clearCookies();
    await user.press(site.words.update);
    if (user.inTab) {
      await user.notices(site.words.staleToken);
      await user.page.goto(form);
    }
    await signInAgain(user, site);
    await saveChanges(user, site);
  },

  // The form that is saved is older than the other user's edit, and must not overwrite that.
  async "a lost session during another user's edit"(user, site) {
    await typeNotes(user, site);
    site.sql(site.signOut);
    if (!user.inTab) site.sql(site.editAsAnother);
    await user.press(site.words.update);
    await signInAgain(user, site);
    if (user.inTab) site.sql(site.editAsAnother);
    await meetConflict(user, site);
  },

  async 'being offline'(user, site) {
    const { page } = user;
    await typeNotes(user, site);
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
      await user.press(site.words.update);
    } else {
      await user.notices('No reply came from the server');
      await page.context().setOffline(false);
      await user.finds('Notes', NOTES);
      await user.press('Retry');
      // Nobody can tell whether the server got the first one.
      await user.answers('This may have been saved already.', 'Send again');
    }
    await findsSaved(user, site, site.words.updated);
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
    await saveChanges(user, site);
  },
};
