import { expect, test } from '@jest/globals';
import { getTextFromUser } from 'wx-dialog/stock';
import { expectModal, testDialogs } from 'wx-dialog/testing';

test.each(['answer', 'press'])('a stock dialog takes %s', async (reply) => {
  const expected = expectModal({ kind: 'text' }, { [reply]: 'ok', values: { value: 'a' } });
  expect(await testDialogs(() => getTextFromUser('Name'), expected)).toBe('a');
});
