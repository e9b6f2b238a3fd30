import { spawn } from 'node:child_process';
import { setTimeout as pause } from 'node:timers/promises';
import { webdriverLauncher } from '@web/test-runner-webdriver';
import { findOnPath } from './browsers.mjs';
import { freePort, HOST } from './free-port.mjs';

function need(...names) {
  const path = findOnPath(...names);
  if (!path) throw new Error(`${names[0]} is not on PATH. See docs/contributing.md.`);
  return path;
}

/** Starts a WebDriver server that lives as long as this process. Each engine gets a time zone of its own. */
async function launch(commandFor, capabilities, TZ) {
  const port = await freePort();
  const [command, ...args] = commandFor(port);
  const driver = spawn(command, args, {
    stdio: 'ignore',
    detached: true,
    env: { ...process.env, TZ },
  });
  driver.unref();
  process.on('exit', () => driver.exitCode ?? process.kill(-driver.pid));

  // A driver gives no sign of being ready but its status page.
  while (!(await fetch(`http://${HOST}:${port}/status`).catch(() => null))) {
    if (driver.exitCode !== null) throw new Error(`${command} exited with ${driver.exitCode}`);
    await pause(50);
  }
  return webdriverLauncher({
    hostname: HOST,
    port,
    capabilities: { ...capabilities, 'wdio:enforceWebDriverClassic': true },
  });
}

export const firefox = () =>
  launch(
    (port) => [need('geckodriver'), '--port', port, '--websocket-port', 0],
    {
      browserName: 'firefox',
      'moz:firefoxOptions': {
        binary: process.env.FIREFOX_PATH ?? need('firefox-esr', 'firefox'),
        args: ['-headless', '-width', '1000', '-height', '800'],
        // It would suggest to one test what another has submitted, and that list takes the next Esc.
        prefs: { 'browser.formfill.enable': false },
      },
    },
    'America/Los_Angeles',
  );

export const webkit = () =>
  launch(
    (port) => [
      need('xvfb-run'),
      '-a',
      '-s',
      '-screen 0 1280x1024x24',
      need('WebKitWebDriver'),
      `--port=${port}`,
    ],
    { browserName: 'MiniBrowser' },
    'Pacific/Auckland',
  );
