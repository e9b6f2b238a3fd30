// Writes the committed files that derive from the source. With --check, fails if one is stale.
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { apiReference } from './api-reference.mjs';
import { entryExports } from './entry-exports.mjs';
import { buildManifest } from './manifest.mjs';

const manifest = buildManifest();
const files = {
  'custom-elements.json': manifest,
  'docs/api.md': apiReference(JSON.parse(manifest), entryExports()),
};

/** A code block under `<!-- from: path -->` is that file, which a test runs. */
const QUOTE = /^(<!-- from: (\S+) -->\n\n```\w+\n).*?^```/gms;
for (const page of readdirSync('docs').filter((name) => name.endsWith('.md'))) {
  files[`docs/${page}`] ??= readFileSync(`docs/${page}`, 'utf8').replace(
    QUOTE,
    (_, head, path) => `${head}${readFileSync(path, 'utf8')}\`\`\``,
  );
}

for (const [path, text] of Object.entries(files)) {
  if (!process.argv.includes('--check')) {
    writeFileSync(path, text);
  } else if (!existsSync(path) || readFileSync(path, 'utf8') !== text) {
    console.error(`${path} is stale. Run "npm run generate".`);
    process.exitCode = 1;
  }
}
