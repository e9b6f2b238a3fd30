import { join } from 'node:path';
import { buildSync } from 'esbuild';
import base from '../../web-test-runner.config.mjs';

// tools/test-consumers.mjs installs the widgets, and names their folder.
const widgets = buildSync({
  entryPoints: [join(process.env.CONSUMERS, 'apps/widgets/index.jsx')],
  bundle: true,
  format: 'esm',
  jsx: 'automatic',
  loader: { '.css': 'text' },
  define: {
    __VUE_OPTIONS_API__: 'true',
    __VUE_PROD_DEVTOOLS__: 'false',
    __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'false',
  },
  minify: true,
  write: false,
}).outputFiles[0].text;

export default {
  ...base,
  files: 'test/consumers/*.test.js',
  plugins: [
    ...base.plugins,
    { name: 'widgets', serve: ({ path }) => (path === '/widgets.js' ? widgets : undefined) },
  ],
};
