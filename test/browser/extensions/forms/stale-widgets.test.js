import {
  answerDiscard,
  click,
  expect,
  makeDialog,
  part,
  press,
  pressOK,
  shown,
} from '../../helpers.js';

const TAGS = `<select name="tags" multiple tabindex="-1"><option>red<option>blue<option>sale</select>
  <div><span></span><button role="combobox">Add</button></div>`;
const SLIDER =
  '<div><button role="slider" aria-valuenow="10">More</button></div><input type="hidden" name="amount" value="10">';

/** A list of tags that keeps its own state, and adds "sale" and then "blue" to it. */
function tagsDialog(data, follows, markup = TAGS) {
  const dialog = makeDialog(markup);
  const [select, chips, add] = dialog.querySelectorAll('select,span,button');
  const offered = ['sale', 'blue'];
  let items = [];
  const show = (all) => (chips.textContent = (items = all).join());
  if (follows) select.onchange = () => show([...select.selectedOptions].map(({ value }) => value));
  add.onclick = () => {
    show([...items, offered.shift()]);
    for (const option of select.options) option.selected = items.includes(option.value);
    select.dispatchEvent(new Event('change', { bubbles: true }));
  };
  dialog.data = data;
  return shown(dialog);
}

async function changeAndSave(dialog) {
  await click(dialog.querySelector('button'));
  await pressOK(dialog);
  return dialog.isShown() ? part(dialog, 'error').textContent : dialog.data;
}

describe('a widget that has not shown the value of its hidden control', () => {
  it('cannot replace that value, even after Discard', async () => {
    const dialog = tagsDialog({ tags: ['red'] });
    expect(await changeAndSave(dialog)).to.match(/^tags: /);
    await press('Escape');
    await answerDiscard();
    expect(await changeAndSave(shown(dialog))).to.match(/^tags: /);
    expect(dialog.data).to.eql({ tags: ['red'] });
  });

  it('cannot as a slider either', async () => {
    const dialog = makeDialog(SLIDER);
    const [handle, hidden] = dialog.querySelectorAll('button,input');
    handle.onclick = () => (hidden.value = ++handle.ariaValueNow);
    dialog.data = { amount: 70 };
    expect(await changeAndSave(shown(dialog))).to.match(/^amount: /);
  });

  it('does not hold up OK while it is left alone', async () => {
    const dialog = tagsDialog({ tags: ['red'] });
    await pressOK(dialog);
    expect([dialog.isShown(), dialog.data]).to.eql([false, { tags: ['red'] }]);
  });

  it('is told from one that has, or that had nothing to show', async () => {
    expect(await changeAndSave(tagsDialog({ tags: ['red'] }, true))).to.eql({
      tags: ['red', 'sale'],
    });
    expect(await changeAndSave(tagsDialog({ tags: [] }))).to.eql({ tags: ['sale'] });
  });
});

describe('a widget around its hidden select', () => {
  const AROUND = `<div role="combobox"><div>
    <select name="tags" multiple hidden><option>red<option>blue<option>sale</select>
    <span></span><button>Add</button></div></div>`;

  it('cannot replace a value that it has not shown', async () => {
    expect(await changeAndSave(tagsDialog({ tags: ['red'] }, false, AROUND))).to.match(/^tags: /);
  });

  it('can change one that it has', async () => {
    expect(await changeAndSave(tagsDialog({ tags: ['red'] }, true, AROUND))).to.eql({
      tags: ['red', 'sale'],
    });
  });
});
