import { sizeOfFile, sizeOfModule } from './sizes.mjs';

/** In KB of gzip, for an entry's names or a script. Growth past one is a decision. */
const BUDGETS = {
  "{ DialogCore } from 'wx-dialog/core'": 19.3,
  "{ askUser } from 'wx-dialog/ask'": 28.5,
  "{ Dialog, DialogHost, openDialog } from 'wx-dialog/react/core'": 30.2,
  'dist/wx-ask.min.js': 29.8,
  'dist/wx-modal.min.js': 40.7,
  'dist/wx-dialog.min.js': 62.0,
  'dist/wx-server.min.js': 69.2,
  'dist/wx-dialog.all.min.js': 110.8,
};

for (const [what, budget] of Object.entries(BUDGETS)) {
  const size =
    (what.startsWith('dist/') ? sizeOfFile(what) : sizeOfModule(`export ${what}`)) / 1000;
  console.log(`${what}: ${size.toFixed(2)} of ${budget} KB`);
  if (size > budget) process.exitCode = 1;
}
