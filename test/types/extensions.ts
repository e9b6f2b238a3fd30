// Only type-checked, by test/e2e/types.spec.js.
import { WxDialog } from 'wx-dialog';
import { askUser, getTextFromUser } from 'wx-dialog/stock';
import { DialogCore, type Extension } from 'wx-dialog/core';
import { basicSetup, forms, type FormMembers } from 'wx-dialog/extensions';

const counter: Extension<{ count: number }> = { name: 'counter', create: () => ({ count: 1 }) };
const draft: Extension = {
  name: 'draft',
  requires: [counter],
  create(context) {
    context.get(counter).count.toFixed();
    context.addView('title-end', () => 'Draft');
    context.addStep('confirm', () => askUser('Publish it?'));
    // @ts-expect-error No such step.
    context.addStep('publish', () => true);
    // @ts-expect-error The core has no data.
    void context.element.data;
  },
};
const dirty: Extension<boolean, FormMembers> = {
  name: 'dirty',
  requires: [forms],
  create: ({ element }) => element.isDirty(),
};

class AppDialog extends DialogCore {
  static override tag = 'app-dialog';
  static override extensions = [...basicSetup, counter, draft];
}
void new AppDialog({ caption: 'Post', buttons: 'ok cancel' }).showModal();
WxDialog.use(counter, draft, dirty);

void getTextFromUser('Name', { caption: 'C', required: true, signal: AbortSignal.abort() });
