import { nodeResolve } from '@rollup/plugin-node-resolve';
import terser from '@rollup/plugin-terser';
import { dts } from 'rollup-plugin-dts';

// Rollup bundles the ES modules that tsc has written to dist/.

const classicScript = (input, file) => ({
  input,
  output: { file, format: 'iife', generatedCode: 'es2015' },
  plugins: [
    nodeResolve({ browser: true }),
    terser({ ecma: 2022, compress: { passes: 3 }, format: { comments: /@license/ } }),
  ],
});

// The Playwright entry takes only ids and hooks from the library, so Lit shakes out.
const withoutElements = {
  external: [/^node:/, '@playwright/test', 'lit'],
  treeshake: { moduleSideEffects: false },
};

export default [
  classicScript('dist/scripts/ask.js', 'dist/wx-ask.min.js'),
  classicScript('dist/scripts/modal.js', 'dist/wx-modal.min.js'),
  classicScript('dist/scripts/dialog.js', 'dist/wx-dialog.min.js'),
  classicScript('dist/scripts/server.js', 'dist/wx-server.min.js'),
  classicScript('dist/scripts/all.js', 'dist/wx-dialog.all.min.js'),
  {
    ...withoutElements,
    // It is injected as it is, so a leftover import would break every test.
    onwarn(warning) {
      throw new Error(warning.message);
    },
    input: 'dist/playwright/agent.js',
    output: { file: 'dist/playwright-agent.js', format: 'iife' },
  },
  {
    ...withoutElements,
    input: 'dist/playwright/index.js',
    output: [
      { file: 'dist/playwright.js', format: 'es' },
      { file: 'dist/playwright.cjs', format: 'cjs' },
    ],
  },
  {
    ...withoutElements,
    input: 'dist/playwright/index.d.ts',
    output: [{ file: 'dist/playwright.d.ts' }, { file: 'dist/playwright.d.cts' }],
    plugins: [dts()],
  },
];
