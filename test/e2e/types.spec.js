import { readdirSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { typeCheck } from '../../tools/type-check.mjs';

test('the programs in test/types compile, but for the lines that must not', () => {
  test.slow();
  const files = readdirSync('test/types').map((name) => `test/types/${name}`);
  expect(typeCheck(files).problems).toBe('');
});

test('a project whose lib lacks esnext.disposable compiles', () => {
  test.slow();
  const options = { lib: ['lib.es2022.d.ts', 'lib.dom.d.ts'], types: [], skipLibCheck: false };
  expect(typeCheck(['dist/index.d.ts', 'dist/native/index.d.ts'], options).problems).toBe('');
});
