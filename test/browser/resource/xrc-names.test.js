import { ID_OK } from 'wx-dialog';
import { loadDialog } from 'wx-dialog/resource';
import { click, expect } from '../helpers.js';

/** Each object is on a line of its own, from line 2. */
const load = (...objects) =>
  loadDialog(
    `<resource><object class="wxDialog" name="d">\n${objects.join('\n')}\n<object class="wxButton" name="wxID_OK"/></object></resource>`,
  );
const picker = (name, colour) =>
  `<object class="wxColourPickerCtrl" name="${name}"><value>${colour}</value></object>`;
const text = (name) => `<object class="wxTextCtrl" name="${name}"><value>${name}</value></object>`;

async function accept(dialog) {
  const run = dialog.showModal();
  await click(dialog.findButton(ID_OK));
  expect(await run).to.equal(ID_OK);
  return dialog.data;
}

describe('XRC names', () => {
  it('knows wx’s colours, and names one that it does not with its line', async () => {
    const dialog = load(
      picker('a', 'MEDIUM FOREST GREEN'),
      picker('b', 'light gray'),
      picker('c', 'RED'),
      picker('d', 'SORT OF BLUE'),
    );
    expect(await accept(dialog)).to.include({ a: '#6b8e23', b: '#c0c0c0', c: '#ff0000' });
    expect(dialog.resourceWarnings).to.eql([
      'line 5: wxColourPickerCtrl "d" has the unknown colour "SORT OF BLUE" as its value',
    ]);
  });

  it('keeps every value where names clash, and says so', async () => {
    const dialog = load(text('a.b'), text('a'), text('x.y'));
    expect(await accept(dialog)).to.eql({ a: 'a', a_b: 'a.b', x: { y: 'x.y' } });
    expect(dialog.resourceWarnings).to.eql([
      'line 2: wxTextCtrl "a.b" is renamed "a_b", as its name clashes with "a" in data',
    ]);
  });
});
