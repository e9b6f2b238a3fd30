import { readdirSync } from 'node:fs';
import js from '@eslint/js';
import { createTypeScriptImportResolver } from 'eslint-import-resolver-typescript';
import { importX } from 'eslint-plugin-import-x';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** The other extensions that each one imports: those it requires, or finds if they are there. */
const EXTENSIONS = {
  'confirm-discard': ['buttons', 'requests'],
  countdown: ['buttons'],
  'dialog-forms': ['buttons', 'confirm-resend', 'requests'],
  'end-on-navigate': ['confirm-discard'],
  forms: ['buttons', 'confirm-discard', 'confirm-resend', 'dialog-forms', 'requests'],
  keys: ['buttons'],
  morphs: ['requests'],
  requests: ['confirm-resend'],
  'slotted-buttons': ['buttons'],
  windows: ['buttons', 'container', 'drawer', 'owned-dialogs'],
};
const CORE = ['dom', 'core/index.ts', 'core/internal.ts'];
const BELOW_EXTENSIONS = [...CORE, 'essentials', 'confirm'];
const BELOW_ELEMENTS = [...BELOW_EXTENSIONS, 'extensions'];
const LIBRARY = [...BELOW_ELEMENTS, 'elements'];

/** What each folder of `src/` may import. */
const LAYERS = {
  dom: [],
  core: ['dom'],
  locales: ['core'],
  essentials: CORE,
  // It has no Lit, so it takes single files of the core that have none either.
  confirm: ['dom', 'core', 'essentials'],
  ...Object.fromEntries(
    readdirSync('src/extensions')
      .filter((name) => !name.includes('.'))
      .map((name) => [
        `extensions/${name}`,
        [
          ...BELOW_EXTENSIONS,
          ...(EXTENSIONS[name] ?? []).map((each) => `extensions/${each}/index.ts`),
        ],
      ]),
  ),
  elements: BELOW_ELEMENTS,
  stock: LIBRARY,
  server: [...LIBRARY, 'define.ts'],
  pages: [...LIBRARY, 'define.ts'],
  native: LIBRARY,
  testing: LIBRARY,
  adapter: LIBRARY,
  react: [...LIBRARY, 'adapter', 'pages'],
  vue: [...LIBRARY, 'adapter', 'pages'],
  resource: [...LIBRARY, 'stock', 'pages'],
  playwright: [...LIBRARY, 'testing'],
};

const zones = Object.entries(LAYERS).map(([folder, allowed]) => ({
  target: `src/${folder}`,
  from: 'src',
  except: [folder, ...allowed],
  message: `${folder}/ may import only ${allowed.join(', ') || 'itself'}.`,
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
      // One statement does one thing.
      'no-sequences': ['error', { allowInParentheses: false }],
      'no-return-assign': ['error', 'always'],
      'no-multi-assign': 'error',
      'import-x/no-cycle': ['error', { ignoreExternal: true }],
      'import-x/no-restricted-paths': ['error', { zones }],
      'no-restricted-syntax': [
        'error',
        {
          selector: 'CallExpression[callee.property.name=/^(closest|matches)$/]',
          message:
            "A form's field of that name hides the method. Call the function of dom/tree.ts.",
        },
        {
          selector:
            'CallExpression[callee.name=/^(setTimeout|setInterval|requestAnimationFrame)$/]',
          message: "A test's clock may stop this. Call a function of dom/timers.ts.",
        },
        {
          selector: ':not(ExpressionStatement, ForStatement) > AssignmentExpression',
          message: 'Give an assignment a statement of its own.',
        },
      ],
    },
  },
  {
    // An element declares the members that its extensions give it by an interface of its own name.
    files: ['src/elements/**'],
    rules: {
      '@typescript-eslint/no-unsafe-declaration-merging': 'off',
      '@typescript-eslint/no-empty-object-type': 'off',
    },
  },
  {
    files: ['src/core/hooks/**', 'src/**/*-rules.ts', 'src/core/life-cycle.ts'],
    rules: { 'no-restricted-globals': ['error', 'window', 'document', 'Element', 'HTMLElement'] },
  },
];
