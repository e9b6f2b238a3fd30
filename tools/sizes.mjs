// Sizes in bytes of gzip.
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';

const gzipped = (code) => gzipSync(code, { level: 9 }).length;

export const sizeOfFile = (path) => gzipped(readFileSync(path));

/** A module as a bundler gives it: minified, with Lit, and without the frameworks. */
export function sizeOfModule(contents) {
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir: '.' },
    bundle: true,
    minify: true,
    format: 'esm',
    legalComments: 'none',
    external: ['react', 'react-dom', 'vue'],
    write: false,
  });
  return gzipped(outputFiles[0].text);
}
