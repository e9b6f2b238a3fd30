import { sizeOfFile, sizeOfModule } from './sizes.mjs';

/** In KB of gzip, for a script or for a module's text. Look for what can go before you raise one. */
const BUDGETS = {
  "export { alert, confirm, prompt } from 'wx-dialog/confirm'": 17,
  "export { DialogCore } from 'wx-dialog/core'": 21,
  "export { BasicDialog } from 'wx-dialog'; export { dialogForms, forms } from 'wx-dialog/extensions'": 43,
  "export * from 'wx-dialog/react/core'; export { formSetup } from 'wx-dialog/extensions'": 56,
  "export { DialogHost, openDialog } from 'wx-dialog/react'": 3,
  "export { DialogHost, openDialog } from 'wx-dialog/vue'": 3,
  'dist/wx-confirm.min.js': 17.5,
  'dist/wx-modal.min.js': 52,
  'dist/wx-dialog.min.js': 78,
  'dist/wx-server.min.js': 93,
  'dist/wx-dialog.all.min.js': 141,
};

for (const [what, budget] of Object.entries(BUDGETS)) {
  const size = (what.startsWith('dist/') ? sizeOfFile(what) : sizeOfModule(what)) / 1000;
  console.log(`${what}: ${size.toFixed(2)} of ${budget} KB`);
  if (size > budget) process.exitCode = 1;
}
