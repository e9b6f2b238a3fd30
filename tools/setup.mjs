// Gets a fresh clone ready: installs the dependencies if they are missing, and builds.
import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';

const run = (command) => execSync(command, { stdio: 'inherit' });

if (!existsSync('node_modules/.package-lock.json')) run('npm ci --ignore-scripts');
run('npm run build');
