import { playwrightLauncher } from '@web/test-runner-playwright';
import { chromiumOptions } from './tools/browsers.mjs';

const webdriver = () => import('./tools/webdriver-launchers.mjs');
const LAUNCHERS = {
  chromium: () => playwrightLauncher({ launchOptions: chromiumOptions() }),
  firefox: async () => (await webdriver()).firefox(),
  webkit: async () => (await webdriver()).webkit(),
};

function launcher(name) {
  if (LAUNCHERS[name]) return LAUNCHERS[name]();
  throw new Error(`BROWSERS has "${name}"; expected ${Object.keys(LAUNCHERS).join(', ')}`);
}

/** Chords such as `Shift+F6`, which the stock command cannot send through WebDriver. */
const chords = {
  name: 'chords',
  async executeCommand({ command, payload, session }) {
    if (command !== 'press-chord') return undefined;
    const { browser } = session;
    if (browser.type === 'playwright') await browser.getPage(session.id).keyboard.press(payload);
    else await browser.sendKeys(session.id, payload.split('+'));
    return true;
  },
};

export default {
  files: 'test/browser/**/*.test.js',
  nodeResolve: { browser: true, exportConditions: ['production'] },
  browsers: await Promise.all((process.env.BROWSERS ?? 'chromium').split(',').map(launcher)),
  // Real keys and pointer go to the one page that has focus.
  concurrency: 1,
  concurrentBrowsers: 1,
  browserStartTimeout: 120_000,
  testsFinishTimeout: 300_000,
  testFramework: { config: { timeout: 20_000 } },
  plugins: [chords],
  testRunnerHtml: (framework) => `<!doctype html>
    <html lang="en">
      <style>:root { --wx-dialog-duration: 0s }</style>
      <body><script type="module" src="${framework}"></script></body>
    </html>`,
};
