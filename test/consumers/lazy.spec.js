import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect, test } from '@playwright/test';
import { failOnProblems } from './problems.js';
import { button, press } from './records.js';

const apps = join(process.env.CONSUMERS, 'apps');
const firstBundleOf = (input, ...leftOut) =>
  String(
    execFileSync(process.execPath, ['lazy/first-bundle.js', input, ...leftOut], { cwd: apps }),
  );

failOnProblems();

for (const [framework, app, input] of [
  ['React', 'lazy', 'lazy/main.tsx'],
  ['Vue', 'vueLazy', 'vue/lazy.ts'],
]) {
  test.describe(`a lazy dialog in ${framework}`, () => {
    test("adds less than 4 KB to Vite's first bundle", () => {
      const code = firstBundleOf(input);
      expect(code).toContain('<DialogHost />');
      const appAlone = firstBundleOf(input, '^wx-dialog');
      expect(appAlone).not.toContain('<DialogHost />');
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
