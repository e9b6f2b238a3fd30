// How the same bookshop differs from server to server: its addresses, its words and its markup.
import { ADMIN_JOBS } from './jobs.mjs';
import { startDjango, startLaravel, startRails } from './start.mjs';

const rails = {
  ways: ['inline', 'iframe'],
  list: '/books',
  tables: ['books', 'authors'],
  // Inline, an id that the page behind has too gets a longer name.
  messages: '[id*=notice], #error_explanation li',
  names: 'tbody td:first-child',
  signOut: 'DELETE FROM sessions',
  words: {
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
    taken: 'Title has already been taken',
    staleToken: 'The change you wanted was rejected.',
  },
  async delete(user) {
    await user.press('Show', 'Dune');
    await user.notices('Notes:');
    await user.pressAndAnswer('Destroy', 'Are you sure?', false);
    await user.pressAndAnswer('Destroy', 'Are you sure?', true);
  },
  export: (user) => user.download('Export'),
};

export const SITES = {
  "Django's admin": {
    start: startDjango,
    ways: ['iframe'],
    ownJobs: ADMIN_JOBS,
    list: '/admin/shop/book/',
    tables: ['chapters', 'books', 'authors'],
    messages: '.messagelist li, .errornote, .errorlist li',
    names: '.field-__str__',
    signOut: 'DELETE FROM django_session',
    words: {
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
      taken: 'Book with this Title already exists.',
      staleToken: 'CSRF verification failed.',
    },
    async delete(user) {
      await user.open('Edit', { row: 'Dune', text: 'Change book' });
      await user.press('Delete');
      await user.reads('Are you sure you want to delete', '#content > p');
      await user.press('Yes, I’m sure');
    },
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
    ways: ['inline', 'iframe'],
    list: '/books',
    tables: ['books', 'authors'],
    messages: '.alert',
    names: 'td',
    // The same password gets another hash, as it does in `logoutOtherDevices()`.
    signOut: `UPDATE users SET password = iif(password LIKE '$2y%', '$2b', '$2y') || substr(password, 4)`,
    words: {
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
      taken: 'The title is taken.',
      staleToken: 'Page Expired',
    },
    async delete(user) {
      await user.open('Edit', { row: 'Dune', text: 'Edit book' });
      await user.pressAndAnswer('Delete', 'Are you sure?', false);
      await user.pressAndAnswer('Delete', 'Are you sure?', true);
    },
    export: (user) => user.download('Export'),
  },
};
