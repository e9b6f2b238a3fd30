import { FieldStore } from '../../../src/adapter/field-store.js';
import { delay } from '../../../src/dom/timers.js';
import { expect, field, makeDialog, pressOK, waitUntil } from '../helpers.js';

/** A dialog with an uploader that gives each file an id, in place, after it has rendered. */
async function uploading(files) {
  const dialog = makeDialog('<input type="file" name="files">');
  const store = FieldStore.of(dialog, 'files', {}, () => true);
  const rendered = [];
  store.subscribe(() => {
    rendered.push(store.get());
    queueMicrotask(() => {
      for (const file of [store.get()].flat()) file.uid ??= 1;
      store.edit(store.get());
    });
  });
  store.use();
  dialog.data = { files };
  dialog.showModal();
  await delay();
  return { dialog, store, rendered };
}

function choose(input) {
  const transfer = new DataTransfer();
  transfer.items.add(new File([''], 'plan.txt'));
  input.files = transfer.files;
  for (const type of ['input', 'change']) input.dispatchEvent(new Event(type, { bubbles: true }));
}

describe('the field of useField()', () => {
  it('is clean after its widget has completed the value in place', async () => {
    const { dialog, store } = await uploading([{ name: 'offer.pdf' }]);
    expect([store.get(), dialog.isDirty()]).to.eql([[{ name: 'offer.pdf', uid: 1 }], false]);
    await pressOK(dialog);
    expect(dialog.data).to.eql({ files: [{ name: 'offer.pdf' }] });
  });

  it('is edited by a later change in place', async () => {
    const { dialog, store } = await uploading([{ name: 'offer.pdf' }]);
    store.get()[0].note = 'Signed';
    expect([dialog.values.files[0].note, dialog.isDirty()]).to.eql(['Signed', true]);
  });

  it('takes an uploader’s list, and not the files of its input', async () => {
    const { dialog, store, rendered } = await uploading([]);
    const input = field(dialog, 'files');
    input.onchange = () => queueMicrotask(() => store.edit([{ name: input.files[0].name }]));
    choose(input);
    await delay();
    expect(dialog.values).to.eql({ files: [{ name: 'plan.txt', uid: 1 }] });
    expect(rendered.every(Array.isArray)).to.equal(true);
  });

  it('takes the file of an input whose component reports nothing', async () => {
    const { dialog } = await uploading([]);
    choose(field(dialog, 'files'));
    await waitUntil(() => dialog.values.files instanceof File);
  });
});
