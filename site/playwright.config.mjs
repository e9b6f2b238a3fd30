import { fileURLToPath } from 'node:url';
import { servedFrom } from '../tools/playwright-base.mjs';

export default {
  ...(await servedFrom(fileURLToPath(new URL('dist', import.meta.url)))),
  testDir: '../test/site',
  outputDir: '../test-results/site',
  fullyParallel: true,
};
