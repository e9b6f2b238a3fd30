// The browser is the oracle: each job is done in a tab and in a dialog, and must have the same outcome.
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@playwright/test';
import { JOBS, signIn } from './jobs.mjs';
import { SITES } from './sites.mjs';
import { User } from './user.mjs';

const RECORDS = `
  DELETE FROM sqlite_sequence WHERE name IN ('authors', 'books', 'chapters');
  INSERT INTO authors (name) VALUES ('Herbert'), ('Austen'), ('Asimov'), ('Le Guin'), ('Lem'), ('Verne');
  INSERT INTO books (title, author_id, notes) VALUES ('Dune', 1, 'Spice'), ('Emma', 2, '');`;

function reset(site) {
  site.sql(site.tables.map((table) => `DELETE FROM ${table};`).join('') + RECORDS);
  // Django would give an upload another name, if the last one were still there.
  rmSync(join(site.folder, 'media'), { recursive: true, force: true });
}

/** Does a job in a new browser profile, and gives what the server got and kept, and what the user saw. */
async function outcomeOf(job, site, way, browser) {
  const { proxy } = site;
  reset(site);
  proxy.way = way;
  const context = await browser.newContext({ baseURL: proxy.origin });
  const errors = [];
  context.on('weberror', (event) => errors.push(event.error().message));
  const user = new User(await context.newPage(), site, way);
  try {
    await user.page.goto(site.list);
    await signIn(user);
    await user.page.waitForURL(site.list);
    proxy.posts = [];
    await job(user, site);

    // No message may be left over for the next page.
    await user.page.goto(site.list);
    await user.reads('Browse authors');
  } catch (error) {
    await user.page.screenshot({ path: test.info().outputPath(`${way}.png`) });
    await test.info().attach('posts', { body: JSON.stringify(proxy.posts) });
    throw error;
  } finally {
    await context.close();
  }
  const database = site.tables.map((table) => site.sql(`SELECT * FROM ${table}`));
  return { posts: [...proxy.posts], database, seen: user.seen, errors };
}

for (const [siteName, description] of Object.entries(SITES)) {
  test.describe(siteName, () => {
    let site;
    test.beforeAll(async () => {
      site = { ...description, ...(await description.start()) };
    });
    test.afterAll(() => site?.stop());

    for (const [jobName, job] of Object.entries({ ...JOBS, ...description.ownJobs })) {
      let inTab;
      for (const way of description.ways) {
        test(`${jobName}: ${way}`, async ({ browser }) => {
          inTab ??= await test.step('in a tab', () => outcomeOf(job, site, 'tab', browser));
          const inDialog = await test.step(way, () => outcomeOf(job, site, way, browser));
          // In a tab, Turbo throws when it is offline. A dialog must never throw.
          expect(inDialog).toEqual({ ...inTab, errors: [] });
        });
      }
    }
  });
}
