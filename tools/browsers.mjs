import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { delimiter, join } from 'node:path';
import { isFullRun } from './full-run.mjs';

const CHROMIUM_NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];
const CHROMIUM_APPS = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
];

export function findOnPath(...names) {
  // npm puts its own folder first, and the `geckodriver` there is only a downloader.
  const folders = (process.env.PATH ?? '')
    .split(delimiter)
    .filter((each) => !each.includes('node_modules'));
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

/** Ends with the advice. A thrown error would bury it under a stack trace. */
function stop(advice) {
  console.error(`\n${advice}`);
  process.exit(1);
}

/**
 * The headless shell starts a page much faster than full Chromium does. It has no back/forward
 * cache, so a full run does without it.
 */
export const headlessShell =
  isFullRun || process.env.CHROME_PATH
    ? undefined
    : findOnPath('chromium-headless-shell', 'chrome-headless-shell');

function downloadChromium() {
  const require = createRequire(import.meta.url);
  const path = require('@playwright/test').chromium.executablePath();
  if (existsSync(path)) return path;
  console.log('No Chromium found; asking Playwright to download one.');
  try {
    const cli = require.resolve('@playwright/test/cli');
    execFileSync(process.execPath, [cli, 'install', 'chromium'], { stdio: 'inherit' });
    return path;
  } catch {
    stop(
      'The tests need Chromium, and none could be downloaded. Install it with ' +
        '"sudo apt-get install chromium" (Debian) or "brew install --cask google-chrome" (macOS), ' +
        'or set CHROME_PATH to its executable.',
    );
  }
}

function findChromium() {
  const { CHROME_PATH } = process.env;
  if (CHROME_PATH && !existsSync(CHROME_PATH)) {
    stop(`CHROME_PATH is "${CHROME_PATH}", but there is no such file.`);
  }
  return (
    CHROME_PATH ||
    headlessShell ||
    findOnPath(...CHROMIUM_NAMES) ||
    CHROMIUM_APPS.find(existsSync) ||
    downloadChromium()
  );
}

/** Playwright's launch options for the Chromium on this machine. */
export const chromiumOptions = () => ({
  executablePath: findChromium(),
  args: ['--disable-background-networking', '--disable-component-update', '--disable-quic'],
  // Scroll bars take up room, as they do for users, so a layout shift shows.
  ignoreDefaultArgs: ['--hide-scrollbars'],
});
