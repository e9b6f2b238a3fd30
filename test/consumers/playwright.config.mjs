import { servedFrom } from '../../tools/playwright-base.mjs';

// tools/test-consumers.mjs installs and builds the apps, and names their folder.
export default {
  ...(await servedFrom(process.env.CONSUMERS)),
  testMatch: '*.spec.js',
  testIgnore: ['apps/**', 'next/**', 'oldest/**'],
  outputDir: '../../test-results',
};
