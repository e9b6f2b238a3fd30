// Prints the scripts that a production build loads at the start, without the framework itself.
// Usage: node lazy/first-bundle.js <input> [patterns of more imports to leave out]
//
// This is a program of its own because Vite's build() sets NODE_ENV for its whole process. In a
// test's worker, every later test would start its commands in production mode.
import { resolve } from 'node:path';
import vue from '@vitejs/plugin-vue';
import { build } from 'vite';

const [input, ...leftOut] = process.argv.slice(2);

const { output } = await build({
  configFile: false,
  logLevel: 'error',
  plugins: [vue()],
  esbuild: { jsx: 'automatic' },
  build: {
    write: false,
    modulePreload: false,
    rollupOptions: {
      input: resolve(input),
      external: [/^(react|react-dom|vue)($|\/)/, ...leftOut.map((pattern) => new RegExp(pattern))],
    },
  },
});
const entry = output.find(({ isEntry }) => isEntry);
const imported = output.filter(({ fileName }) => entry.imports.includes(fileName));
process.stdout.write([entry, ...imported].map(({ code }) => code).join(''));
