import { expect, test } from '@playwright/test';
import { typeCheck } from '../../tools/type-check.mjs';

test('WxDialog<T> types its data, fields and events', () => {
  test.slow();
  expect(typeCheck(['test/types/forms.ts']).problems).toBe('');
});
