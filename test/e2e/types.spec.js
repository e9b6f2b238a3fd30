import { readdirSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { typeCheck } from '../../tools/type-check.mjs';

test('the programs in test/types compile, but for the lines that must not', () => {
  test.slow();
  const files = readdirSync('test/types').map((name) => `test/types/${name}`);
  expect(typeCheck(files).problems).toBe('');
});
