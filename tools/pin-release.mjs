// Usage: node tools/pin-release.mjs <commit>, on a build of that commit.
// Records its public names and its script in test/released/<commit>/.
import { copyFileSync, mkdirSync, writeFileSync } from 'node:fs';
import { publicApi } from './public-api.mjs';

const folder = `test/released/${process.argv[2]}`;
mkdirSync(folder, { recursive: true });
writeFileSync(`${folder}/api.json`, `${JSON.stringify(await publicApi(), null, 2)}\n`);
copyFileSync('dist/wx-dialog.all.min.js', `${folder}/wx-dialog.all.min.js`);
