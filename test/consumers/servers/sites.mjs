// How the same bookshop differs from server to server: its addresses, its words and its markup.
import { ADMIN_JOBS, ID_CLOSE } from './jobs.mjs';
import { REDMINE } from './redmine/site.mjs';
import { startDjango, startLaravel, startRails } from './start.mjs';

/** What the three apps with a table of books share. The column `stamp` counts a book's changes. */
const bookshop = (stamp, tables = ['books', 'authors']) => ({
  table: 'books',
  records: `
    INSERT INTO authors (name) VALUES ('Herbert'), ('Austen'), ('Asimov'), ('Le Guin'), ('Lem'), ('Verne');
    INSERT INTO books (title, author_id, notes, ${stamp})
      VALUES ('Dune', 1, 'Spice', 1), ('Emma', 2, 'On loan', 1);`,
  contents: tables.map((table) => `SELECT * FROM ${table}`),
  titlesInDatabase: 'SELECT title FROM books ORDER BY id',
  titlesInList: '#books td:first-child',
  editAsAnother: `UPDATE books SET title = 'Dune Messiah', ${stamp} = ${stamp} + 1 WHERE id = 1`,
});

const SHARED_WORDS = { badTitle: 'Emma', conflict: 'Someone else has changed this book.' };

async function deleteFromItsPage(user, title, button) {
  await user.press('Show', title);
  await user.notices('Notes:');
  await user.pressAndAnswer(button, 'Are you sure?', false);
  await user.pressAndAnswer(button, 'Are you sure?', true);
  await user.dialogHasEnded(ID_CLOSE);
}

const rails = {
  ...bookshop('lock_version'),
  list: '/books',
  redirectsToRecord: true,
  // Inline, an id that the page behind has too gets a longer name.
  messages: '[id*=notice], #error_explanation li',
  names: 'tbody td:first-child',
  signOut: 'DELETE FROM sessions',
  words: {
    ...SHARED_WORDS,
    add: 'New Book',
    adding: 'New Book',
    editing: 'Editing Book',
    authors: 'Authors',
    create: 'Create Book',
    update: 'Update Book',
    createAuthor: 'Create Author',
    next: 'Next',
    created: 'Book was successfully created.',
    updated: 'Book was successfully updated.',
    deleted: 'Book was successfully destroyed.',
    refused: 'Title has already been taken',
    authorCreated: 'Author was successfully created.',
    serverError: 'something went wrong',
    staleToken: 'The change you wanted was rejected.',
  },
  delete: (user, title) => deleteFromItsPage(user, title, 'Destroy'),
  export: (user) => user.download('Export'),
};

export const SITES = {
  "Django's admin": {
    start: startDjango,
    ...bookshop('revision', ['chapters', 'books', 'authors']),
    ownJobs: ADMIN_JOBS,
    list: '/admin/shop/book/',
    titlesInList: '.field-title',
    messages: '.messagelist li, .errornote, .errorlist li',
    names: '.field-__str__',
    signOut: 'DELETE FROM django_session',
    words: {
      ...SHARED_WORDS,
      add: 'Add book',
      adding: 'Add book',
      editing: 'Change book',
      authors: 'Select author to change',
      create: 'Save',
      update: 'Save',
      next: '2',
      created: 'was added successfully.',
      updated: 'was changed successfully.',
      deleted: 'was deleted successfully.',
      refused: 'Book with this Title already exists.',
      serverError: 'Server Error (500)',
      staleToken: 'CSRF verification failed.',
    },
    async delete(user, title) {
      await user.open('Edit', { row: title, text: 'Change book' });
      await user.press('Delete');
      await user.reads('Are you sure you want to delete', '#content > p');
      await user.press('Yes, I’m sure');
      // Without `follow`, the link to the question has left the dialog.
      if (user.hasRecipe) await user.dialogHasEnded(ID_CLOSE);
    },
    exportsTickedRows: true,
    async export(user) {
      await (await user.find((front) => front.locator('#action-toggle'))).check();
      await (await user.find((front) => front.getByLabel('Action:'))).selectOption('export');
      await user.download('Go');
    },
    /** The admin has a window of its own for this, which calls back into the form. */
    async addAuthor(user, name) {
      const plus = await user.find((front) => front.locator('#add_id_author'));
      const [popup] = await Promise.all([user.page.waitForEvent('popup'), plus.click()]);
      await popup.getByLabel('Name').fill(name);
      const save = popup.getByRole('button', { name: 'Save' });
      await Promise.all([popup.waitForEvent('close'), save.click({ noWaitAfter: true })]);
    },
  },
  'Rails with rails-ujs': { ...rails, start: () => startRails('ujs') },
  'Rails with Turbo': { ...rails, start: () => startRails('turbo') },
  Laravel: {
    start: startLaravel,
    ...bookshop('stamp'),
    list: '/books',
    messages: '.text-green-800, .text-red-600',
    names: 'td',
    // The same password gets another hash, as it does in `logoutOtherDevices()`.
    signOut: `UPDATE users SET password = iif(password LIKE '$2y%', '$2b', '$2y') || substr(password, 4)`,
    words: {
      ...SHARED_WORDS,
      add: 'New book',
      adding: 'New book',
      editing: 'Edit book',
      authors: 'Authors',
      create: 'Save',
      update: 'Save',
      createAuthor: 'Save',
      next: '2',
      created: /Saved \w+\./,
      updated: /Saved \w+\./,
      deleted: 'Deleted Dune.',
      refused: 'The title is taken.',
      authorCreated: 'Saved Butler.',
      serverError: 'Server Error',
      staleToken: 'Page Expired',
    },
    delete: (user, title) => deleteFromItsPage(user, title, 'Delete'),
    export: (user) => user.download('Export'),
  },
  Redmine: REDMINE,
};
