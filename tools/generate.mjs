// Writes the committed files that derive from the source. With --check, fails if one is stale.
import { execSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';

const REFERENCE = 'docs/reference';
const FRESH = '.cache/reference';
/** A code block under `<!-- from: path -->` is that file, which a test runs. */
const QUOTE = /^(<!-- from: (\S+) -->\n\n```[\w ]+\n).*?^```/gms;

const pagesIn = (folder, recursive) =>
  readdirSync(folder, { recursive })
    .filter((name) => name.endsWith('.md'))
    .map((name) => `${folder}/${name.replaceAll('\\', '/')}`);

const withQuotes = (page) =>
  readFileSync(page, 'utf8').replace(
    QUOTE,
    (_, head, path) => `${head}${readFileSync(path, 'utf8')}\`\`\``,
  );

execSync(`npx typedoc --out ${FRESH}`, { stdio: 'inherit' });
const wanted = new Map([
  ...['README.md', ...pagesIn('docs', false)].map((page) => [page, withQuotes(page)]),
  ...pagesIn(FRESH, true).map((page) => [
    page.replace(FRESH, REFERENCE),
    readFileSync(page, 'utf8'),
  ]),
]);
const present = existsSync(REFERENCE) ? pagesIn(REFERENCE, true) : [];
const textOf = (path) => (existsSync(path) ? readFileSync(path, 'utf8') : undefined);

for (const path of new Set([...wanted.keys(), ...present])) {
  if (textOf(path) === wanted.get(path)) continue;
  if (process.argv.includes('--check')) {
    console.error(`${path} is stale. Run "npm run generate".`);
    process.exitCode = 1;
  } else if (wanted.has(path)) {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, wanted.get(path));
  } else {
    rmSync(path);
  }
}
