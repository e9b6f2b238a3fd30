import { sizeOfFile, sizeOfModule } from './sizes.mjs';

/** In KB of gzip, for a script or for a module's text. Look for what can go before you raise one. */
const BUDGETS = {
  "export { alert, confirm, prompt } from 'wx-dialog/confirm'": 19.2,
  "export { DialogCore } from 'wx-dialog/core'": 22.2,
  "export { BasicDialog } from 'wx-dialog'; export { dialogForms, forms } from 'wx-dialog/extensions'": 51.8,
  "export * from 'wx-dialog/react/core'; export { formSetup } from 'wx-dialog/extensions'": 71.2,
  "export { DialogHost, openDialog } from 'wx-dialog/react'": 3,
  "export { DialogHost, openDialog } from 'wx-dialog/vue'": 3,
  'dist/wx-confirm.min.js': 18.8,
  'dist/wx-modal.min.js': 65,
  'dist/wx-dialog.min.js': 92.6,
  'dist/wx-server.min.js': 112.8,
  'dist/wx-dialog.all.min.js': 160.8,
};

for (const [what, budget] of Object.entries(BUDGETS)) {
  const size = (what.startsWith('dist/') ? sizeOfFile(what) : sizeOfModule(what)) / 1000;
  console.log(`${what}: ${size.toFixed(2)} of ${budget} KB`);
  if (size > budget) process.exitCode = 1;
}
