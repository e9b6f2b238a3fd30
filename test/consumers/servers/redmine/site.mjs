// The bookshop in Redmine, whose pages need their scripts: an uploader, a toolbar, menus and questions.
import {
  add,
  beRefused,
  edit,
  findsSaved,
  ID_CLOSE,
  NOTES,
  saveChanges,
  saveNew,
} from '../jobs.mjs';
import { startRedmine } from '../start.mjs';
import { expect } from '../user.mjs';

const click = async (user, selector) =>
  (await user.find((front) => front.locator(selector))).click();

/** Jobs that take other steps in Redmine, and jobs for what only Redmine has. */
const ownJobs = {
  // The server leads to the project's settings, which is not the page that the user came from.
  async 'a refusal by redirect'(user) {
    await user.page.goto('/projects/books/roadmap');
    const link = user.page.locator('#content').getByRole('link', { name: 'On loan' });
    await link.click();
    await user.pressAndAnswer('Delete', 'Are you sure?', true);
    await user.reads('Unable to delete');
    if (user.inTab) return;
    await user.closes();
    await user.dialogHasEnded(ID_CLOSE);
  },

  async 'save and continue'(user, site) {
    await add(user, site);
    await user.fill('Title', 'Solaris');
    await user.press('Create and add another');
    await user.reads(site.words.created);
    await user.finds('Title', '');
    await user.fill('Notes', NOTES);
    await beRefused(user, site, site.words.create);
    await user.fill('Title', 'Kindred');
    await saveNew(user, site);
  },

  async 'the toolbar, the preview and a form that is drawn anew'(user, site) {
    await edit(user, site);
    await user.choose('Tracker', 'Support');
    await user.fill('Notes', 'Spice');
    await (await user.field('Notes')).selectText();
    await click(user, '.jstb_strong');
    await user.press('Preview');
    await user.reads('Spice', '.wiki-preview strong');
    await saveChanges(user, site);
  },
};

export const REDMINE = {
  start: startRedmine,
  ownJobs,
  list: '/projects/books/issues',
  redirectsToRecord: true,
  heading: 'h2',
  messages: '.flash, #errorExplanation li, .conflict',
  names: 'td.subject',
  titlesInList: 'td.subject',
  fields: {
    Username: '[name=username]',
    Password: '[name=password]',
    Title: '[name="issue[subject]"]',
    Tracker: '[name="issue[tracker_id]"]',
    Author: '[name="issue[category_id]"]',
    // Only one of the two is on show.
    Notes: '[name="issue[notes]"], [name="issue[description]"]',
    Cover: '[type=file]',
    Name: '[name="issue_category[name]"]',
  },
  table: 'issues',
  contents: [
    'SELECT id, tracker_id, subject, description, category_id, lock_version FROM issues',
    'SELECT journalized_id, notes FROM journals',
    'SELECT container_id, filename, digest FROM attachments',
    'SELECT name FROM issue_categories',
    'SELECT name FROM versions',
  ],
  titlesInDatabase:
    'SELECT subject AS title FROM issues WHERE project_id = 1 ORDER BY id DESC LIMIT 3',
  editAsAnother: `UPDATE issues SET subject = 'Dune Messiah', lock_version = lock_version + 1 WHERE id = 1`,
  signOut: `DELETE FROM tokens WHERE action = 'session'`,
  words: {
    add: 'New issue',
    adding: 'New issue',
    create: 'Create',
    update: 'Submit',
    next: 'Next »',
    created: /Issue #\d+ created/,
    updated: 'Successful update.',
    deleted: 'Successful deletion.',
    badTitle: '',
    refused: 'Subject cannot be blank',
    conflict: 'has been updated by an other user',
    serverError: 'Internal error',
    staleToken: 'Invalid form authenticity token.',
  },

  /** The link is in the row's menu, which Redmine loads when it is asked for. */
  async edit(user, title) {
    await user.press('Actions', title);
    await user.open('Edit', { text: 'Feature #' });
  },

  /** The page sends a file as soon as it is chosen. A refusal keeps that upload, and returns a token for it. */
  awaitUpload: (user) => user.find((front) => front.locator('.remove-upload[href*=attachments]')),

  /** Some choices make Redmine fetch the form and draw it anew, which would drop what is typed meanwhile. */
  afterChoosing: (user) =>
    user.find(
      (front) => front.locator('h2'),
      async (heading) => expect(await heading.evaluate(() => window.jQuery.active)).toBe(0),
    ),

  async browse(user) {
    await user.page.goto('/projects/authors');
    await user.open('View all issues', { text: 'Issues' });
  },

  async searchField(user) {
    await user.choose('Add filter', 'Subject');
    return user.find((front) => front.locator('[name="v[subject][]"]'));
  },

  async export(user) {
    await user.press('CSV');
    await user.download('Export');
  },

  async delete(user, title) {
    await user.open(title, { text: 'Feature #' });
    for (const agrees of [false, true]) {
      const menu = await user.find((front) => front.locator('.contextual .drdn').first());
      if (!(await menu.getByText('Delete issue').isVisible())) await menu.click();
      await user.pressAndAnswer('Delete issue', 'Are you sure', agrees);
    }
    await user.dialogHasEnded(ID_CLOSE);
  },

  /** Redmine has a dialog of its own for this, which draws the select anew. */
  async addAuthor(user, name) {
    await user.press('New category');
    await user.fill('Name', name);
    await (await user.field('Name')).press('Enter');
  },

  async resolveConflict(user, site) {
    await click(user, '[value=add_notes]');
    await click(user, '[type=submit][value=Submit] >> nth=0');
    await findsSaved(user, site, site.words.updated);
  },
};
