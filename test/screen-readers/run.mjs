// Reads the AT-SPI tree in each engine, and listens to Orca in Chromium. BROWSERS picks the engines,
// SCENARIOS picks the scenarios, and VERBOSE=1 prints all that was found and said.

import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { BROWSERS } from './browsers.mjs';
import { Desktop } from './desktop.mjs';
import { startOrca } from './orca.mjs';
import { compare } from './play.mjs';
import { SCENARIOS } from './scenarios.mjs';
import { startServer } from './server.mjs';
import { startTreeReader } from './tree.mjs';
import { until } from './until.mjs';

const folder = mkdtempSync(join(tmpdir(), 'wx-orca-'));
const desktops = [];
const counts = { passed: 0, failed: 0 };

async function startSession(engine) {
  if (!BROWSERS[engine]) throw new Error(`the engines are ${Object.keys(BROWSERS).join(', ')}`);
  const desktop = new Desktop(join(folder, engine));
  desktops.push(desktop);
  await desktop.open();
  const readTree = await startTreeReader(desktop);
  const { url, call } = await startServer();
  // In the other engines, what Orca says varies too much for a test.
  const listen = engine === 'chromium' ? await startOrca(desktop, call) : undefined;
  BROWSERS[engine](desktop, url).stdout.resume();
  await until(async () => !(await call('hasFocus')) && 'the page has no focus');
  return { desktop, readTree, listen, call };
}

function fail(title, error) {
  counts.failed++;
  console.log(`✗ ${title}: ${error.message}`);
}

async function testEngine(engine) {
  const session = await startSession(engine);
  for (const name of process.env.SCENARIOS?.split(',') ?? Object.keys(SCENARIOS)) {
    try {
      await compare(session, name);
      counts.passed++;
      console.log(`✓ ${engine}: ${name}`);
    } catch (error) {
      fail(`${engine}: ${name}`, error);
    }
  }
  session.desktop.close();
}

process.on('exit', (code) => {
  for (const desktop of desktops) desktop.close();
  if (code) console.error(`The programs' logs are in ${folder}`);
  else rmSync(folder, { recursive: true, maxRetries: 5 });
});
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => process.exit(1));

const engines = process.env.BROWSERS?.split(',') ?? Object.keys(BROWSERS);
await Promise.all(
  engines.map((engine) => testEngine(engine).catch((error) => fail(engine, error))),
);
console.log(`${counts.passed} passed, ${counts.failed} failed`);
process.exit(counts.failed ? 1 : 0);
