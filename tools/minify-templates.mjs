// Takes the white space and comments out of the html and css templates in dist/, which no bundler would.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { minifyHTMLLiterals } from '@lit-labs/rollup-plugin-minify-html-literals/lib/minify-html-literals.js';
import { defaultStrategy } from '@lit-labs/rollup-plugin-minify-html-literals/lib/strategy.js';
import { transformSync } from 'esbuild';

// The plugin's own way with CSS drops the semicolon after a token and reorders declarations. Where there
// are holes only white space may go, as two rules that look alike can have different tokens in them.
const HOLE = 'template-hole';
const strategy = {
  ...defaultStrategy,
  getPlaceholder: () => HOLE,
  minifyCSS: (css) =>
    transformSync(css, { loader: 'css', minifyWhitespace: true, minifySyntax: !css.includes(HOLE) })
      .code.trim()
      .replaceAll('\\', '\\\\'),
};

for (const file of readdirSync('dist', { recursive: true }).filter((name) =>
  name.endsWith('.js'),
)) {
  const fileName = `dist/${file}`;
  const source = readFileSync(fileName, 'utf8');
  const result = await minifyHTMLLiterals(source, { fileName, strategy, generateSourceMap: false });
  if (result) writeFileSync(fileName, result.code);
}
