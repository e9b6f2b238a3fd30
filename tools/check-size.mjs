import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';

/** Ceilings just above today's sizes, so that growth is a decision. */
const BUDGETS = {
  'dist/wx-modal.min.js': 29_000,
  'dist/wx-dialog.min.js': 47_500,
  'dist/wx-dialog.all.min.js': 85_600,
};

for (const [path, budget] of Object.entries(BUDGETS)) {
  const size = gzipSync(readFileSync(path), { level: 9 }).length;
  console.log(`${path}: ${size} of ${budget} bytes, gzipped`);
  if (size > budget) process.exitCode = 1;
}
