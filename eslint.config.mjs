import js from '@eslint/js';
import globals from 'globals';
import typescript from 'typescript-eslint';

const LAYERS = ['core', 'dom', 'controllers', 'elements'];
const EXTRAS = ['stock', 'resource', 'native', 'testing', 'playwright'];

const forbid = (folder, regex, message) => ({
  files: [`src/${folder}/**`],
  rules: { 'no-restricted-imports': ['error', { patterns: [{ regex, message }] }] },
});

export default [
  { ignores: ['**/dist', '**/.cache', 'test-results', '**/*.min.js'] },
  js.configs.recommended,
  ...typescript.configs.recommended,
  {
    languageOptions: { globals: { ...globals.browser, ...globals.node, wxd: 'readonly' } },
    rules: { '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }] },
  },
  { files: ['test/browser/**'], languageOptions: { globals: globals.mocha } },
  { files: ['**/*.cjs'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  {
    files: ['src/**'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  ...LAYERS.map((layer, index) =>
    forbid(
      layer,
      `^\\.\\./(${[...LAYERS.slice(index + 1), ...EXTRAS, 'index'].join('|')})\\b`,
      `${layer}/ imports only from the layers before it: ${LAYERS.join(', ')}.`,
    ),
  ),
  ...EXTRAS.map((extra) =>
    forbid(extra, `\\.\\./(${LAYERS.join('|')})/`, `${extra}/ is built on the public API alone.`),
  ),
  {
    files: ['src/core/**'],
    rules: { 'no-restricted-globals': ['error', 'window', 'document', 'Element', 'HTMLElement'] },
  },
];
