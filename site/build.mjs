// Builds the manual as static files in `site/dist`. The library must have been built.
import { execSync } from 'node:child_process';
import { statSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { deadLinks } from './dead-links.mjs';

const SITE = fileURLToPath(new URL('.', import.meta.url));
const changedAt = (path) => statSync(SITE + path, { throwIfNoEntry: false })?.mtimeMs ?? 0;

if (changedAt('node_modules/.package-lock.json') < changedAt('package-lock.json'))
  execSync('npm ci --ignore-scripts', { cwd: SITE, stdio: 'inherit' });

const { build } = await import('vitepress');
await build(SITE);

const dead = deadLinks(`${SITE}dist`);
if (dead.length) {
  console.error(`These links lead nowhere:\n${dead.map((line) => `  ${line}`).join('\n')}`);
  process.exitCode = 1;
}
