import { execFileSync, spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { stripVTControlCharacters } from 'node:util';
import { expect, test } from '@playwright/test';
import { buildSync } from 'esbuild';
import { chromiumOptions } from '../../tools/browsers.mjs';

const apps = join(process.env.CONSUMERS, 'apps');

/** Runs a command in a consumer's folder, expects it to succeed, and gives its output. */
function run(folder, command, env) {
  const { status, stdout } = spawnSync(`${command} 2>&1`, {
    cwd: join(process.env.CONSUMERS, folder),
    shell: true,
    env: { ...process.env, NO_COLOR: '1', ...env },
  });
  // The end of the output names what has failed.
  expect(status, String(stdout).slice(-4000)).toBe(0);
  return String(stdout);
}

for (const [source, folder] of [
  ['the tarball', 'apps'],
  ['a git URL', 'from-git'],
]) {
  test(`installed from ${source}, it runs from a script tag`, async ({ page, baseURL }) => {
    await page.setContent(`<script src="${baseURL}/${folder}/node_modules/wx-dialog/dist/wx-dialog.min.js"></script>
      <wx-dialog caption="Installed" buttons="ok cancel"></wx-dialog>`);
    const result = page.evaluate(() => document.querySelector('wx-dialog').showModal());
    await page.getByRole('button', { name: 'OK' }).click();
    expect(await result).toBe(5100);
  });
}

test('every entry can be imported on a server', () => {
  const { exports } = JSON.parse(readFileSync('package.json', 'utf8'));
  const entries = [
    ...Object.keys(exports)
      .filter((entry) => !/\*|\.json$/.test(entry))
      .map((entry) => entry.slice(1)),
    ...readdirSync('src/locales').map((file) => `/locales/${file.replace('.ts', '')}`),
    '/types/react',
  ];
  const script = `${entries.map((entry) => `await import('wx-dialog${entry}');`).join('')}console.log('imported')`;
  expect(
    String(execFileSync(process.execPath, ['--input-type=module', '-e', script], { cwd: apps })),
  ).toBe('imported\n');
});

test('what is not used shakes out', () => {
  const bundle = (contents) =>
    buildSync({ stdin: { contents, resolveDir: apps }, bundle: true, minify: true, write: false })
      .outputFiles[0].text;
  const hookAlone = bundle(
    `import { ModalDialogHook } from 'wx-dialog'; new ModalDialogHook().register()`,
  );
  expect(hookAlone.length).toBeLessThan(4000);
  const messageAlone = bundle(`import { messageBox } from 'wx-dialog/stock'; messageBox('')`);
  expect(
    ['wx-message-dialog', 'wx-progress-dialog', 'object_ref'].map((text) =>
      messageAlone.includes(text),
    ),
  ).toEqual([true, false, false]);
  for (const entry of ['react/core', 'vue/core']) {
    const light = bundle(
      `export { Dialog, DialogHost, openDialog, useDialog } from 'wx-dialog/${entry}'`,
    );
    const traces = ['transferDataFromWindow', 'resize-handle', 'data-wx-guest'];
    expect(
      traces.filter((trace) => light.includes(trace)),
      entry,
    ).toEqual([]);
  }
  expect(bundle(`import 'wx-dialog/define'`)).toContain('customElements');
  for (const entry of ['define', 'modal/define', 'confirm'])
    expect(bundle(`import 'wx-dialog/${entry}'`), entry).toContain('asksFirst');
});

test('esbuild takes an import of the typings without a warning', () => {
  const contents = ['react', 'vue', 'svelte']
    .map((name) => `import 'wx-dialog/types/${name}';`)
    .join('');
  const { warnings } = buildSync({
    stdin: { contents, resolveDir: apps },
    bundle: true,
    write: false,
  });
  expect(warnings).toEqual([]);
});

for (const [folder, versions] of [
  ['apps', 'newest'],
  ['oldest', 'oldest'],
]) {
  test(`the fixture works in ES module and CommonJS projects, with the ${versions} Playwright`, () => {
    test.slow();
    expect(
      run(folder, 'npx playwright test --config fixture', {
        LAUNCH_OPTIONS: JSON.stringify(chromiumOptions()),
      }),
    ).toContain('2 passed');
  });

  test(`the unit tests pass in Vitest, with the ${versions} React and Vue`, () => {
    test.setTimeout(600_000);
    expect(run(folder, 'npx vitest run')).toMatch(/Tests +\d+ passed \(/);
  });
}

test('the set-up works in Jest', () => {
  test.slow();
  const jest = 'node --experimental-vm-modules node_modules/jest/bin/jest.js';
  expect(run('oldest', jest)).toContain('2 passed');
});

test("hookNativeDialogs sees and answers Material Web's dialog", async ({ page }) => {
  await page.goto('/apps/dist/index.html?material');
  await page.getByRole('button', { name: 'Open' }).click();
  await expect(page.locator('#result')).toHaveText('answered "Delete?"; open: false');
  await page.getByRole('button', { name: 'Open' }).click();
  await expect(page.locator('dialog:modal')).toBeVisible();
  await page.keyboard.press('Escape');
  await expect(page.locator('#result')).toHaveText('exited');
});

test('dialogs.locator() works on a context from another copy of Playwright', () => {
  const script = `import { chromium } from './oldest/node_modules/playwright-core/index.mjs';
    import { attachDialogs } from '${pathToFileURL('dist/playwright.js')}';
    const browser = await chromium.launch({ ...${JSON.stringify(chromiumOptions())}, ignoreDefaultArgs: ['--headless'], args: ['--headless=new'] });
    const context = await browser.newContext();
    const dialogs = await attachDialogs(context);
    await dialogs.always({});
    const page = await context.newPage();
    await page.addScriptTag({ path: 'apps/node_modules/wx-dialog/dist/wx-confirm.min.js' });
    await page.evaluate(() => void wxd.confirm('Sure?', { caption: 'Quit' }));
    await dialogs.frame(page, { caption: /Qu/, kind: 'message', message: 'Sure?' }).waitFor();
    console.log(await dialogs.locator(page, { caption: 'Other' }).count());
    await browser.close();`;
  const output = execFileSync(process.execPath, ['--input-type=module', '-e', script], {
    cwd: process.env.CONSUMERS,
  });
  expect(stripVTControlCharacters(String(output))).toBe('0\n');
});
