// Runs the browser suite and the Playwright suite side by side. Each of them keeps about one core busy.
import { execSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { isFullRun } from './full-run.mjs';

// Minifying takes most of a build's time.
const env = { ...process.env, UNMINIFIED: isFullRun ? '' : '1' };
execSync('npm run build', { stdio: 'inherit', env });

const browser = spawn('wtr', { shell: true, stdio: 'inherit' });
const playwright = spawn('playwright test 2>&1', {
  shell: true,
  stdio: ['ignore', 'pipe', 'inherit'],
});

// Playwright's report is held back, so that the two reports do not mix.
const [report, [browserCode], [playwrightCode]] = await Promise.all([
  text(playwright.stdout),
  once(browser, 'close'),
  once(playwright, 'close'),
]);
console.log(report);
process.exitCode = browserCode === 0 && playwrightCode === 0 ? 0 : 1;
