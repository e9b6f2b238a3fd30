// A Web Test Runner plugin that serves each test file as one bundle, with `wx-dialog` in it. A page
// loads that ten times faster than it loads the library's modules one by one.
import { basename } from 'node:path';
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

const FOR_A_TEST = {
  format: 'esm',
  conditions: ['production'],
  define: { 'import.meta.isFullRun': String(isFullRun) },
  plugins: [library],
};

/** Returns the bundle's source map if `options` ask for one, and otherwise its code. */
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
  async serve({ path }) {
    const [, file, isMap] = /^\/(test\/.*\.js)(\.map)?$/.exec(path) ?? [];
    // The map is several times as large as the code, so it is made only when it is asked for.
    if (isMap) return bundle(file, { ...FOR_A_TEST, sourcemap: 'external' });
    if (file) return `${await bundle(file, FOR_A_TEST)}//# sourceMappingURL=${basename(file)}.map`;
    const script = Object.entries(CLASSIC_SCRIPTS).find(([, file]) => path === `/dist/${file}`);
    if (script && !isFullRun) return bundle(`src/scripts/${script[0]}.ts`, { minify: true });
  },
};
