import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync } from 'node:fs';
import { join } from 'node:path';

/** Starts the site for as long as this process lives, and gives its origin. Debian's Django is for Debian's Python. */
export async function startDjango() {
  const { CONSUMERS, PYTHON = '/usr/bin/python3' } = process.env;
  const SCRIPT = join(CONSUMERS, 'apps/node_modules/wx-dialog/dist/wx-server.min.js');
  const server = spawn(
    PYTHON,
    ['-B', 'test/consumers/django/serve.py', mkdtempSync(join(CONSUMERS, 'django-'))],
    {
      env: { ...process.env, SCRIPT },
    },
  );
  let log = '';
  server.stderr.on('data', (text) => (log += text));
  process.on('exit', () => server.kill());
  const [port] = await Promise.race([once(server.stdout, 'data'), once(server, 'close')]);
  if (server.exitCode !== null)
    throw new Error(`Django did not start. See docs/contributing.md.\n${log}`);
  return `http://127.0.0.1:${Number(port)}`;
}
