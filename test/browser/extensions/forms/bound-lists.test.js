import { click, expect, makeDialog, pressOK, shown, type, warnings } from '../../helpers.js';

/** A bound list of tags that drops those it does not offer. Its button removes the first tag. */
function tagsDialog(tags, { bindsLate, accept = (all) => all.filter((each) => each !== 'old') }) {
  const dialog = makeDialog(
    '<div role="combobox"><span></span><input><button>Remove</button></div><input name="title">',
  );
  const [element, chips, search, remove] = dialog.querySelectorAll('div,span,input,button');
  let items = [];
  const show = (all) => (chips.textContent = (items = all).join());
  const bind = () =>
    dialog.bindField('tags', { get: () => items, set: (all) => show(accept(all)), element });
  remove.onclick = () => show(items.slice(1));
  search.oninput = () => element.append('No results');
  dialog.data = { tags, title: '' };
  if (!bindsLate) bind();
  shown(dialog);
  if (bindsLate) bind();
  return { dialog, search, remove, show };
}

async function removeAndSave({ dialog, remove }) {
  await click(remove);
  await pressOK(dialog);
  return dialog.data.tags;
}

describe('a bound list', () => {
  for (const bindsLate of [false, true]) {
    it(`keeps a member that it never showed, if bound ${bindsLate ? 'late' : 'first'}`, async () => {
      const tags = tagsDialog(['old', 'red', 'blue'], { bindsLate });
      expect(await removeAndSave(tags)).to.eql(['blue', 'old']);
    });
  }

  it('lets the user remove a member that it showed late', async () => {
    const tags = tagsDialog(['red', 'blue'], { accept: () => [] });
    await click(tags.search);
    tags.show(['red', 'blue']);
    expect(await removeAndSave(tags)).to.eql(['blue']);
  });

  it('does not keep both forms of a member that it has rewritten', async () => {
    const accept = (all) => all.map((each) => each.toUpperCase());
    expect(await removeAndSave(tagsDialog(['red', 'blue'], { accept }))).to.eql(['BLUE']);
  });

  it('draws no warning when a search changes what it shows', async () => {
    const warned = warnings();
    const { dialog, search } = tagsDialog(['red'], {});
    await click(search);
    await type('x');
    await pressOK(dialog);
    expect(warned).to.eql([]);
  });
});
