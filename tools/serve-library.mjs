// Web Test Runner plugins that give the tests `wx-dialog`, as a program would import it.
import { readFile } from 'node:fs/promises';
import { build, transform } from 'esbuild';
import { CLASSIC_SCRIPTS } from './classic-scripts.mjs';

const ROOT = new URL('..', import.meta.url).href;

/** The path on the test server of one of the package's entries. Other imports have none. */
function builtPathOf(source) {
  if (!/^wx-dialog($|\/)/.test(source)) return undefined;
  return import.meta.resolve(source).replace(ROOT, '/');
}

/** Serves `dist/`, as it is published. */
export const fromBuild = {
  name: 'from-build',
  resolveImport: ({ source }) => builtPathOf(source),
};

async function bundleScript(name) {
  const { outputFiles } = await build({
    entryPoints: [`src/scripts/${name}.ts`],
    bundle: true,
    minify: true,
    // The package lists its side effects by their paths in `dist/`.
    ignoreAnnotations: true,
    write: false,
  });
  return outputFiles[0].text;
}

const tsconfigRaw = await readFile('tsconfig.json', 'utf8');

/** Serves `src/` with source maps, and needs no build. */
export const fromSource = {
  name: 'from-source',
  resolveImport({ source, context }) {
    if (context.path.startsWith('/src/') && source.startsWith('.'))
      return source.replace(/\.js$/, '.ts');
    return builtPathOf(source)?.replace(/^\/dist\/([\w/-]+)\.js$/, '/src/$1.ts');
  },
  resolveMimeType: ({ path }) => (path.endsWith('.ts') ? 'js' : undefined),
  serve({ path }) {
    const script = Object.entries(CLASSIC_SCRIPTS).find(([, file]) => path === `/dist/${file}`);
    return script && bundleScript(script[0]);
  },
  async transform({ path, body }) {
    if (!path.endsWith('.ts')) return undefined;
    const { code } = await transform(body, {
      loader: 'ts',
      sourcefile: path.split('/').at(-1),
      sourcemap: 'inline',
      target: 'es2022',
      tsconfigRaw,
    });
    return code;
  },
};
