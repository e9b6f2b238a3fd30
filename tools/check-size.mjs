import { sizeOfFile, sizeOfModule } from './sizes.mjs';

/** In KB of gzip, for an entry's names or a script. Growth past one is a decision. */
const BUDGETS = {
  "{ DialogCore } from 'wx-dialog/core'": 14,
  "{ askUser } from 'wx-dialog/ask'": 19,
  "{ Dialog, DialogHost, openDialog } from 'wx-dialog/react/core'": 21,
  'dist/wx-ask.min.js': 21,
  'dist/wx-modal.min.js': 29,
  'dist/wx-dialog.min.js': 47,
  'dist/wx-dialog.all.min.js': 85.6,
};

for (const [what, budget] of Object.entries(BUDGETS)) {
  const size =
    (what.startsWith('dist/') ? sizeOfFile(what) : sizeOfModule(`export ${what}`)) / 1000;
  console.log(`${what}: ${size.toFixed(2)} of ${budget} KB`);
  if (size > budget) process.exitCode = 1;
}
