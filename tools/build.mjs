// Writes `dist/` and the manifest. On a fresh clone, it installs the dependencies first.
import { execSync } from 'node:child_process';
import { existsSync, rmSync } from 'node:fs';

const run = (command) => execSync(command, { stdio: 'inherit' });

if (!existsSync('node_modules/.package-lock.json')) run('npm ci --ignore-scripts');
rmSync('dist', { recursive: true, force: true });
run('tsc');
if (!process.env.UNMINIFIED) run('node tools/minify-templates.mjs');
run('rollup --config --silent');
run('node tools/manifest.mjs');
run('node tools/write-typings.mjs');
