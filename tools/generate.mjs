// Writes the committed files that derive from the source. With --check, fails if one is stale.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { apiReference } from './api-reference.mjs';
import { buildManifest } from './manifest.mjs';

const manifest = buildManifest();
const files = {
  'custom-elements.json': manifest,
  'docs/api.md': apiReference(JSON.parse(manifest)),
};

for (const [path, text] of Object.entries(files)) {
  if (!process.argv.includes('--check')) {
    writeFileSync(path, text);
  } else if (!existsSync(path) || readFileSync(path, 'utf8') !== text) {
    console.error(`${path} is stale. Run "npm run generate".`);
    process.exitCode = 1;
  }
}
