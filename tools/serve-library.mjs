// A Web Test Runner plugin that serves each test file as one bundle, with `wx-dialog` in it. A page
// loads that ten times faster than it loads the library's modules one by one.
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { CLASSIC_SCRIPTS } from './classic-scripts.mjs';
import { isFullRun } from './full-run.mjs';

/** A full run tests `dist/` as it is published. Any other run tests `src/`, and needs no build. */
function fileOf(specifier) {
  const built = fileURLToPath(import.meta.resolve(specifier));
  return isFullRun ? built : built.replace(/dist([\\/][\w\\/-]+)\.js$/, 'src$1.ts');
}

const library = {
  name: 'library',
  setup({ onResolve }) {
    onResolve({ filter: /^(wx-dialog\/dist)?\// }, ({ path, kind }) =>
      kind === 'entry-point'
        ? undefined
        : { path: path.replace('wx-dialog/', '/'), external: true },
    );
    onResolve({ filter: /^wx-dialog($|\/)/ }, ({ path }) => ({ path: fileOf(path) }));
  },
};

async function bundle(file, options) {
  const { outputFiles } = await build({
    entryPoints: [file],
    bundle: true,
    // The package lists its side effects by their paths in `dist/`.
    ignoreAnnotations: true,
    outfile: file,
    allowOverwrite: true,
    write: false,
    ...options,
  });
  return outputFiles[0].text;
}

export const serveLibrary = {
  name: 'serve-library',
  serve({ path }) {
    if (/^\/test\/.*\.js$/.test(path)) {
      return bundle(`.${path}`, {
        format: 'esm',
        sourcemap: 'inline',
        conditions: ['production'],
        define: { 'import.meta.isFullRun': String(isFullRun) },
        plugins: [library],
      });
    }
    const script = Object.entries(CLASSIC_SCRIPTS).find(([, file]) => path === `/dist/${file}`);
    if (script && !isFullRun) return bundle(`src/scripts/${script[0]}.ts`, { minify: true });
  },
};
