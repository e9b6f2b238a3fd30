import { nodeResolve } from '@rollup/plugin-node-resolve';
import terser from '@rollup/plugin-terser';
import { dts } from 'rollup-plugin-dts';
import { CLASSIC_SCRIPTS } from './tools/classic-scripts.mjs';

// Rollup bundles the ES modules that tsc has written to dist/.

const classicScript = ([name, file]) => ({
  input: `dist/scripts/${name}.js`,
  output: { file: `dist/${file}`, format: 'iife', generatedCode: 'es2015' },
  plugins: [
    nodeResolve({ browser: true }),
    !process.env.UNMINIFIED &&
      terser({ ecma: 2022, compress: { passes: 3 }, format: { comments: /@license/ } }),
  ],
});

// The Playwright entry takes only ids and hooks from the library, so Lit shakes out.
const withoutElements = {
  external: [/^node:/, '@playwright/test', 'lit'],
  treeshake: { moduleSideEffects: false },
};

export default [
  ...Object.entries(CLASSIC_SCRIPTS).map(classicScript),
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
