import { readdirSync, readFileSync } from 'node:fs';

export const DIST = new URL('../../site/dist/', import.meta.url);

export const EXAMPLES = JSON.parse(readFileSync(new URL('examples/list.json', DIST)));

/** The address of each page of the manual. */
export const PAGES = readdirSync(DIST, { recursive: true })
  .map((name) => `/${name.replaceAll('\\', '/')}`)
  .filter((address) => /^\/(?!demo\/|examples\/).*\.html$/.test(address));
