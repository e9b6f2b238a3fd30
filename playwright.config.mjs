import { servedFrom } from './tools/playwright-base.mjs';

export default { ...(await servedFrom('.')), testDir: 'test/e2e', testIgnore: 'failing/**' };
