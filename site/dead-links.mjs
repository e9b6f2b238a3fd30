import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';

const ORIGIN = 'http://site.invalid';
/** The demo's server renders these pages, so they have no file. */
const SERVED = '/demo/customers/';

const addressesIn = (html) =>
  [...html.matchAll(/<(?:a|img|iframe|link|script)\b[^>]*?\s(?:href|src)="([^"]*)"/g)].map(
    ([, address]) => address.replaceAll('&amp;', '&'),
  );

function leadsSomewhere(folder, { pathname, hash }) {
  const path = decodeURIComponent(pathname).replace(/\/$/, '/index.html');
  const file = join(folder, path);
  if (!existsSync(file) || !statSync(file).isFile()) return false;
  return !hash || readFileSync(file, 'utf8').includes(` id="${decodeURIComponent(hash.slice(1))}"`);
}

/** Each link within the built site that leads to no file or no anchor. An example's own links are its business. */
export function deadLinks(folder) {
  const pages = readdirSync(folder, { recursive: true })
    .map((path) => path.replaceAll('\\', '/'))
    .filter((path) => path.endsWith('.html') && !path.startsWith('examples/'));
  return pages.flatMap((page) =>
    [...new Set(addressesIn(readFileSync(join(folder, page), 'utf8')))]
      .filter((address) => {
        const url = new URL(address, `${ORIGIN}/${page}`);
        return (
          url.origin === ORIGIN && !url.pathname.startsWith(SERVED) && !leadsSomewhere(folder, url)
        );
      })
      .map((address) => `${page} links to ${address}`),
  );
}
