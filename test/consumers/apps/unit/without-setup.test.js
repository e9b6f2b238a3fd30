import { expect, test } from 'vitest';
import { askUser } from 'wx-dialog/stock';

test('without the set-up, the error names it', async () => {
  await expect(askUser('?')).rejects.toThrow('wx-dialog/testing/setup');
});
