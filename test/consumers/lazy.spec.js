import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { expect, test } from '@playwright/test';
import { failOnProblems } from './problems.js';
import { button, press } from './records.js';

const apps = join(process.env.CONSUMERS, 'apps');
const load = (path) => import(pathToFileURL(join(apps, 'node_modules', path)));

/** The scripts that a production build loads at the start, without the framework itself. */
async function firstBundleOf(input, ...leftOut) {
  const { build } = await load('vite/dist/node/index.js');
  const { default: vue } = await load('@vitejs/plugin-vue/dist/index.mjs');
  const { output } = await build({
    root: apps,
    configFile: false,
    logLevel: 'error',
    plugins: [vue()],
    esbuild: { jsx: 'automatic' },
    build: {
      write: false,
      modulePreload: false,
      rollupOptions: {
        input: join(apps, input),
        external: [/^(react|react-dom|vue)($|\/)/, ...leftOut],
      },
    },
  });
  const entry = output.find(({ isEntry }) => isEntry);
  const imported = output.filter(({ fileName }) => entry.imports.includes(fileName));
  return [entry, ...imported].map(({ code }) => code).join('');
}

failOnProblems();

for (const [framework, app, input] of [
  ['React', 'lazy', 'lazy/main.tsx'],
  ['Vue', 'vueLazy', 'vue/lazy.ts'],
]) {
  test.describe(`a lazy dialog in ${framework}`, () => {
    test("adds less than 4 KB to Vite's first bundle", async () => {
      const code = await firstBundleOf(input);
      expect(code).toContain('<DialogHost />');
      const appAlone = await firstBundleOf(input, /^wx-dialog/);
      expect(gzipSync(code).length - gzipSync(appAlone).length).toBeLessThan(4000);
    });

    test('loads the library as it opens, and has its element above the Dialog', async ({
      page,
    }) => {
      await page.goto(`/apps/dist/index.html?${app}`);
      await button(page, 'Rename notes.txt').waitFor();
      const hasLit = () => page.evaluate(() => 'litElementVersions' in window);
      expect(await hasLit()).toBe(false);

      await press(page, 'Rename notes.txt');
      await page.getByRole('textbox').fill('plan.txt');
      expect(await hasLit()).toBe(true);
      await press(page, 'OK');
      await press(page, 'Rename plan.txt');
      await press(page, 'Use the default');
      await expect(button(page, 'Rename untitled.txt')).toBeVisible();
    });
  });
}
