import { defaultReporter, summaryReporter } from '@web/test-runner';
import { playwrightLauncher } from '@web/test-runner-playwright';
import { scriptedServer } from './test/browser/server/scripted-server.mjs';
import { chromiumOptions, headlessShell } from './tools/browsers.mjs';
import { serveLibrary } from './tools/serve-library.mjs';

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

/**
 * When focus has just moved into an iframe, WebKit may still send a key to the outer page, even on a
 * page without the library. A round trip to the page lets the browser catch up first.
 */
async function sendKeys(browser, id, keys) {
  await browser.driver.execute('return');
  await browser.sendKeys(id, keys);
}

/** Keys and the wheel. Through WebDriver, the stock commands have no chords such as `Shift+F6`, and no wheel. */
const INPUT = {
  'type-text': {
    playwright: (page, text) => page.keyboard.type(text),
    webdriver: (browser, id, text) => sendKeys(browser, id, [...text]),
  },
  'press-chord': {
    playwright: (page, chord) => page.keyboard.press(chord),
    webdriver: (browser, id, chord) => sendKeys(browser, id, chord.split('+')),
  },
  'turn-wheel': {
    playwright: ({ mouse }) => mouse.wheel(0, 200),
    // Not released, as WebKit's driver would turn the wheel back.
    webdriver: (browser, id, [x, y]) =>
      browser.driver.action('wheel').scroll({ x, y, deltaY: 200 }).perform(true),
  },
};

const input = {
  name: 'input',
  async executeCommand({ command, payload, session: { browser, id } }) {
    const send = INPUT[command];
    if (!send) return undefined;
    if (browser.type === 'playwright') await send.playwright(browser.getPage(id), payload);
    else await send.webdriver(browser, id, payload);
    return true;
  },
};

/** Repeats the failures when all tests have run, because CI keeps only the end of a long log. */
function failuresAtEnd() {
  const { start, onTestRunFinished } = summaryReporter({});
  return { start, onTestRunFinished };
}

const engines = (process.env.BROWSERS ?? 'chromium').split(',');
const isShellAlone = headlessShell && engines.join() === 'chromium';

export default {
  files: 'test/browser/**/*.test.js',
  browsers: await Promise.all(engines.map(launcher)),
  // Real keys and pointer go to the page that has focus. Only in the shell can every page have it.
  concurrency: isShellAlone ? 3 : 1,
  concurrentBrowsers: 1,
  browserStartTimeout: 120_000,
  testsFinishTimeout: 300_000,
  testFramework: { config: { timeout: 60_000 } },
  plugins: [input, serveLibrary],
  reporters: [defaultReporter(), failuresAtEnd()],
  middleware: [scriptedServer],
  testRunnerHtml: (framework) => `<!doctype html>
    <html lang="en">
      <style>:root { --wx-dialog-duration: 0s }</style>
      <body><script type="module" src="${framework}"></script></body>
    </html>`,
};
