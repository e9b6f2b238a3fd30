// The browser is the oracle: each job is done in a tab and in a dialog, and must have the same outcome.
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@playwright/test';
import { JOBS, signIn } from './jobs.mjs';
import { SITES } from './sites.mjs';
import { recordEndings, User } from './user.mjs';

/** Fills the database and signs in, once for all jobs. Gives the cookies, and keeps a copy of the database. */
async function prepare(site, browser) {
  if (site.records) site.sql(site.records);
  site.proxy.way = 'tab';
  const context = await browser.newContext({ baseURL: site.proxy.origin });
  const user = new User(await context.newPage(), site, 'tab');
  await user.page.goto(site.list);
  await signIn(user);
  await user.page.waitForURL(site.list);
  const storageState = await context.storageState();
  await context.close();
  site.sql(`.backup "${join(site.folder, 'prepared.db')}"`);
  return storageState;
}

function reset(site, way) {
  site.sql(`.restore "${join(site.folder, 'prepared.db')}"`);
  // Django would give an upload another name, if the last one were still there.
  rmSync(join(site.folder, 'media'), { recursive: true, force: true });
  Object.assign(site.proxy, { way, posts: [], delay: undefined });
}

/** Does a job in a new browser profile, and gives what the server got and kept, and what the user saw. */
async function outcomeOf(job, site, way, browser) {
  const { proxy, storageState } = site;
  reset(site, way);
  const context = await browser.newContext({ baseURL: proxy.origin, storageState });
  await context.addInitScript(recordEndings);
  const errors = [];
  context.on('weberror', (event) => errors.push(event.error().message));
  const user = new User(await context.newPage(), site, way);
  try {
    await user.page.goto(site.list);
    await job(user, site);

    // No message may be left over for the next page.
    await user.page.goto(site.list);
    await user.readsAll();
  } catch (error) {
    await user.page.screenshot({ path: test.info().outputPath(`${way}.png`) });
    await test.info().attach('posts', { body: JSON.stringify(proxy.posts) });
    throw error;
  } finally {
    await context.close();
  }
  const database = site.contents.map(site.sql);
  return { posts: [...proxy.posts], database, seen: user.seen, errors };
}

// Each server can have a worker of its own, in which its jobs run one by one.
test.describe.configure({ mode: 'parallel', timeout: 180_000 });

for (const [siteName, description] of Object.entries(SITES)) {
  test.describe(siteName, () => {
    test.describe.configure({ mode: 'default' });
    let site;
    test.beforeAll(async ({ browser }) => {
      // Redmine runs all of its migrations first.
      test.setTimeout(300_000);
      site = { ...description, ...(await description.start()) };
      site.storageState = await prepare(site, browser);
    });
    test.afterAll(() => site?.stop());

    for (const [jobName, job] of Object.entries({ ...JOBS, ...description.ownJobs })) {
      let inTab;
      for (const way of ['plain', 'recipe']) {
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
