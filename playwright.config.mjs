import { isFullRun } from './tools/full-run.mjs';
import { servedFrom } from './tools/playwright-base.mjs';

export default {
  ...(await servedFrom('.')),
  testDir: 'test/e2e',
  testIgnore: 'failing/**',
  fullyParallel: true,
  // A full run leaves a core to the three engines of the browser suite.
  workers: isFullRun ? 1 : '100%',
};
