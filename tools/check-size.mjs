import { sizeOfFile, sizeOfModule } from './sizes.mjs';

/** In KB of gzip, for an entry's names or a script. Growth past one is a decision. */
const BUDGETS = {
  "{ alert, confirm, prompt } from 'wx-dialog/confirm'": 16,
  "{ DialogCore } from 'wx-dialog/core'": 21,
  "{ Dialog, DialogHost, openDialog } from 'wx-dialog/react/core'": 34,
  "{ DialogHost, openDialog } from 'wx-dialog/react'": 4,
  "{ DialogHost, openDialog } from 'wx-dialog/vue'": 4,
  'dist/wx-confirm.min.js': 17,
  'dist/wx-modal.min.js': 49,
  'dist/wx-dialog.min.js': 79,
  'dist/wx-server.min.js': 97,
  'dist/wx-dialog.all.min.js': 141,
};

for (const [what, budget] of Object.entries(BUDGETS)) {
  const size =
    (what.startsWith('dist/') ? sizeOfFile(what) : sizeOfModule(`export ${what}`)) / 1000;
  console.log(`${what}: ${size.toFixed(2)} of ${budget} KB`);
  if (size > budget) process.exitCode = 1;
}
