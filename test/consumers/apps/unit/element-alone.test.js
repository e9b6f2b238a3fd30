// This file imports nothing of the library but the element's class, as an app may.
import { test } from 'vitest';
import { WxDialog } from 'wx-dialog';
import { expectToBeAskedFirst } from './asked-first.js';

test('data-wx-confirm is heeded once a dialog has been made', () => {
  new WxDialog();
  return expectToBeAskedFirst();
});
