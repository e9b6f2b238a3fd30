// Each browser shows the page without a toolbar, and has the test's server as its proxy. That server
// forwards nothing, so neither a stray key nor a background service can leave the loopback address.

import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { besideThis, PYTHON } from './desktop.mjs';

function chromium(desktop, url) {
  return desktop.start(
    process.env.CHROME_PATH ?? 'chromium',
    `--app=${url}`,
    `--proxy-server=${url.origin}`,
    `--user-data-dir=${join(desktop.home, 'profile')}`,
    '--homepage=about:blank',
    '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
    '--force-renderer-accessibility',
    '--disable-background-networking',
    '--disable-component-update',
    '--disable-gpu',
    '--no-first-run',
    '--no-sandbox',
    '--password-store=basic',
  );
}

function firefox(desktop, url) {
  const preferences = {
    'accessibility.force_disabled': -1,
    'browser.aboutwelcome.enabled': false,
    'browser.newtabpage.enabled': false,
    'browser.preonboarding.enabled': false,
    'browser.shell.checkDefaultBrowser': false,
    'browser.startup.homepage': 'about:blank',
    'browser.startup.homepage_override.mstone': 'ignore',
    'datareporting.policy.dataSubmissionEnabled': false,
    'termsofuse.bypassNotification': true,
    'network.captive-portal-service.enabled': false,
    'network.connectivity-service.enabled': false,
    'network.dns.disabled': true,
    'network.trr.mode': 5,
    'network.proxy.type': 1,
    'network.proxy.allow_bypass': false,
    'network.proxy.failover_direct': false,
    'network.proxy.http': url.hostname,
    'network.proxy.http_port': Number(url.port),
    'network.proxy.ssl': url.hostname,
    'network.proxy.ssl_port': Number(url.port),
  };
  const lines = Object.entries(preferences).map(
    ([name, value]) => `user_pref("${name}", ${JSON.stringify(value)});\n`,
  );
  writeFileSync(join(desktop.home, 'user.js'), lines.join(''));
  const binary = process.env.FIREFOX_PATH ?? 'firefox-esr';
  return desktop.start(binary, '--no-remote', '--kiosk', '--profile', desktop.home, url.href);
}

const webkit = (desktop, url) =>
  desktop.start(PYTHON, besideThis('webkit-window.py'), url.href, url.origin);

export const BROWSERS = { chromium, firefox, webkit };
