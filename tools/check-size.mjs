import { readFileSync } from 'node:fs';
import { sizeOfFile, sizeOfModule } from './sizes.mjs';

/** In KB of gzip, for a script or for a module's text. Look for what can go before you raise one. */
const BUDGETS = {
  "export { alert, confirm, prompt } from 'wx-dialog/confirm'": 19.2,
  "export { DialogCore } from 'wx-dialog/core'": 22.8,
  "export { BasicDialog } from 'wx-dialog'; export { dialogForms, forms } from 'wx-dialog/extensions'": 53.4,
  "export * from 'wx-dialog/react/core'; export { formSetup } from 'wx-dialog/extensions'": 74,
  "export { DialogHost, openDialog } from 'wx-dialog/react'": 3,
  "export { DialogHost, openDialog } from 'wx-dialog/vue'": 3,
  'dist/wx-confirm.min.js': 18.8,
  'dist/wx-modal.min.js': 66.6,
  'dist/wx-dialog.min.js': 94.4,
  'dist/wx-server.min.js': 114.2,
  'dist/wx-dialog.all.min.js': 162.2,
};

for (const [what, budget] of Object.entries(BUDGETS)) {
  const size = (what.startsWith('dist/') ? sizeOfFile(what) : sizeOfModule(what)) / 1000;
  console.log(`${what}: ${size.toFixed(2)} of ${budget} KB`);
  if (size > budget) process.exitCode = 1;
}

for (const page of ['README.md', 'docs/install.md']) {
  const rows = readFileSync(page, 'utf8').matchAll(/`(wx-\S+\.min\.js)`.*?(\d+) KB/g);
  for (const [, script, stated] of rows) {
    if (Math.abs(sizeOfFile(`dist/${script}`) / 1000 - stated) < 1) continue;
    console.error(`${page} is out of date in saying that ${script} has ${stated} KB.`);
    process.exitCode = 1;
  }
}
