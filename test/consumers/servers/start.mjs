// Starts the real servers, from Debian's packages. See docs/contributing.md.
import { execFileSync, spawn } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readFileSync } from 'node:fs';
import { connect } from 'node:net';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { freePort, HOST } from '../../../tools/free-port.mjs';
import { startProxy } from './proxy.mjs';

// Debian's Django is for Debian's Python.
const { CONSUMERS, PYTHON = '/usr/bin/python3' } = process.env;

const RAILS_CLIENTS = {
  ujs: '@rails/ujs/app/assets/javascripts/rails-ujs.js',
  turbo: '@hotwired/turbo/dist/turbo.es2017-umd.js',
};

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const newFolder = (name) => mkdtempSync(join(CONSUMERS, `${name}-`));

const isListening = (port) =>
  new Promise((resolve) => {
    const socket = connect(port, HOST, () => {
      socket.destroy();
      resolve(true);
    });
    socket.on('error', () => resolve(false));
  });

function runSql(database, sql) {
  const options = ['-bail', '-json', '-cmd', '.timeout 5000'];
  const rows = execFileSync('sqlite3', [...options, database], { input: sql, encoding: 'utf8' });
  return JSON.parse(rows || '[]');
}

/** Runs a server behind a proxy, until `stop()` or the end of this process. `argsFor` gets the port. */
async function serve(command, argsFor, { folder, database, env }) {
  const port = await freePort();
  const server = spawn(command, argsFor(port), { cwd: folder, env: { ...process.env, ...env } });
  let log = '';
  const addToLog = (text) => {
    log += text;
  };
  server.stdout.on('data', addToLog);
  server.stderr.on('data', addToLog);
  server.on('error', addToLog);
  process.on('exit', () => server.kill());
  while (!(await isListening(port))) {
    if (server.exitCode !== null)
      throw new Error(`${command} did not start. See docs/contributing.md.\n${log}`);
    await delay(50);
  }
  const proxy = await startProxy(port);
  return {
    folder,
    proxy,
    sql: (sql) => runSql(join(folder, database), sql),
    stop() {
      proxy.stop();
      server.kill();
    },
  };
}

export function startDjango() {
  const folder = newFolder('django');
  const argsFor = (port) => ['-B', here('django/serve.py'), folder, port];
  return serve(PYTHON, argsFor, { folder, database: 'shop.db' });
}

/** Generates an app and starts it. `client` is `ujs` or `turbo`. */
export function startRails(client) {
  const folder = join(newFolder('rails'), 'shop');
  const env = {
    CLIENT: client,
    CLIENT_SCRIPT: join(CONSUMERS, 'apps/node_modules', RAILS_CLIENTS[client]),
    RAILS_ENV: 'production',
    RAILS_SERVE_STATIC_FILES: '1',
  };
  const skipped = ['bundle', 'git', 'sprockets', 'javascript', 'test', 'listen', 'puma'];
  const options = ['--minimal', ...skipped.map((part) => `--skip-${part}`)];
  execFileSync('rails', ['new', folder, ...options, '--template', here('rails/template.rb')], {
    env: { ...process.env, ...env },
    stdio: 'pipe',
  });
  const argsFor = (port) => ['bin/rails', 'server', '-u', 'webrick', '-b', HOST, '-p', port];
  return serve('ruby', argsFor, { folder, database: 'db/production.sqlite3', env });
}

export function startLaravel() {
  const folder = newFolder('laravel');
  cpSync(here('laravel'), folder, { recursive: true });
  for (const path of ['bootstrap/cache', 'storage/views'])
    mkdirSync(join(folder, path), { recursive: true });
  runSql(join(folder, 'shop.db'), readFileSync(here('laravel/schema.sql')));
  const argsFor = (port) => ['-S', `${HOST}:${port}`, '-t', 'public', 'public/index.php'];
  return serve('php', argsFor, { folder, database: 'shop.db' });
}

export function startRedmine() {
  const folder = newFolder('redmine');
  // These two lead to the package's own instance, which the test leaves alone.
  const filter = (path) => !/\/(instances|database\.yml)$/.test(path);
  cpSync('/usr/share/redmine', folder, { recursive: true, dereference: true, filter });
  const argsFor = (port) => [here('redmine/serve.rb'), HOST, port];
  return serve('ruby', argsFor, { folder, database: 'redmine.db' });
}
