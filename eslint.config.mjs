import js from '@eslint/js';
import { createTypeScriptImportResolver } from 'eslint-import-resolver-typescript';
import { importX } from 'eslint-plugin-import-x';
import globals from 'globals';
import typescript from 'typescript-eslint';

const FEATURES = ['forms', 'windows', 'help'];
/** What each folder of `src/` may import besides `shared/`. `index` is the public API. */
const ROOMS = {
  shared: [],
  locales: [],
  hooks: [],
  modal: ['hooks'],
  ...Object.fromEntries(FEATURES.map((feature) => [feature, ['modal']])),
  dialog: ['modal', ...FEATURES],
  stock: ['index'],
  pages: ['index', 'define'],
  native: ['index'],
  testing: ['index'],
  adapter: ['index', 'pages'],
  react: ['index', 'adapter'],
  vue: ['index', 'adapter'],
  resource: ['index', 'stock', 'pages'],
  playwright: ['index', 'testing'],
};

const zones = Object.entries(ROOMS).map(([room, allowed]) => ({
  target: `src/${room}`,
  from: 'src',
  except: [...new Set([room, 'shared', ...allowed])].map((name) =>
    name.replace(/^(index|define)$/, '$1.ts'),
  ),
  message: `${room}/ may import only ${['shared', ...allowed].join(', ')}.`,
}));

/** `no-cycle` passes over `import type`, so this shows it each such import as a plain one. */
const typesAsValues = {
  meta: { name: 'types-as-values' },
  parseForESLint(text, options) {
    const parsed = typescript.parser.parseForESLint(text, options);
    for (const node of parsed.ast.body.filter(({ source }) => source)) {
      for (const each of [node, ...(node.specifiers ?? [])]) each.importKind &&= 'value';
    }
    return parsed;
  },
};

export default [
  { ignores: ['**/dist', '**/.cache', '**/out', 'test-results', '**/*.min.js'] },
  js.configs.recommended,
  ...typescript.configs.recommended,
  {
    languageOptions: { globals: { ...globals.browser, ...globals.node, wxd: 'readonly' } },
    rules: { '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }] },
  },
  { files: ['test/**/*.test.js', 'test/browser/**'], languageOptions: { globals: globals.mocha } },
  { files: ['**/*.jsx'] },
  { files: ['**/*.cjs'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  {
    files: ['src/**'],
    plugins: { 'import-x': importX },
    languageOptions: { parser: typesAsValues },
    settings: {
      'import-x/extensions': ['.ts'],
      'import-x/resolver-next': [createTypeScriptImportResolver()],
    },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      'import-x/no-cycle': ['error', { ignoreExternal: true }],
      'import-x/no-restricted-paths': ['error', { zones }],
    },
  },
  {
    files: ['src/hooks/**', 'src/**/*-rules.ts', 'src/modal/{life-cycle,stack-order}.ts'],
    rules: { 'no-restricted-globals': ['error', 'window', 'document', 'Element', 'HTMLElement'] },
  },
];
