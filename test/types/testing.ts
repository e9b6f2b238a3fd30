import { test } from 'wx-dialog/playwright';
import { expectModal } from 'wx-dialog/testing';

expectModal({ kind: 'message' }, { press: 'ok' });
expectModal({ kind: /^my-picker$/ }, { answer: 'wxID_REPLACE_ALL' });
expectModal({}, { press: '6001' });
// @ts-expect-error The id is misspelled.
expectModal({}, { press: 'okk' });
// @ts-expect-error The kind is misspelled.
expectModal({ kind: 'mesage' });

test('the fixture checks the same', async ({ dialogs }) => {
  await dialogs.expect({ kind: 'wizard' }, { answer: 'Cancel' });
  // @ts-expect-error The id is misspelled.
  await dialogs.always({}, { answer: 'yess' });
  // @ts-expect-error The kind is misspelled.
  await dialogs.expect({ kind: 'mesage' });
});
