import {
  editing,
  expect,
  field,
  nextFrame,
  press,
  pressOK,
  type,
  warnsOfUnload,
} from '../../helpers.js';

const TEAMS = ['a', 'b', 'c', 'd'];
const options = (values = TEAMS) => values.map((value) => new Option(value, value));
const SELECT = `<select name="team">${TEAMS.map((each) => `<option>${each}`).join('')}</select>`;
const NAME = '<input name="name">';

async function replaceAfter(select, meanwhile) {
  select.replaceChildren(...meanwhile);
  await nextFrame();
  select.replaceChildren(...options());
}

const REFETCHES = {
  'at once': (select) => select.replaceChildren(...options()),
  'one by one': (select) =>
    options().forEach((option, index) => select.options[index].replaceWith(option)),
  'from the last to the first': (select) => {
    select.replaceChildren();
    for (const option of options().reverse()) select.prepend(option);
  },
  'with an outdated choice': (select) => {
    select.innerHTML = '<option>a<option>b<option>c<option selected>d';
  },
  'after a time without any': (select) => replaceAfter(select, []),
  'after a placeholder': (select) => replaceAfter(select, options(['Loading'])),
};

describe('a select whose options are replaced by equal ones', () => {
  for (const [how, refetch] of Object.entries(REFETCHES)) {
    it(`${how} keeps the value of data`, async () => {
      const dialog = editing(NAME + SELECT, { name: '', team: 'b' });
      await type('x');
      await refetch(field(dialog, 'team'));
      await nextFrame();
      expect(field(dialog, 'team').value).to.equal('b');
      await pressOK(dialog);
      expect(dialog.data).to.eql({ name: 'x', team: 'b' });
    });

    it(`${how} keeps the user’s choice, as an edit`, async () => {
      const dialog = editing(SELECT, { team: 'b' });
      await press('c');
      await refetch(field(dialog, 'team'));
      await nextFrame();
      expect([field(dialog, 'team').value, warnsOfUnload()]).to.eql(['c', true]);
      await pressOK(dialog);
      expect(dialog.data).to.eql({ team: 'c' });
    });

    it(`${how} is not edited by that`, async () => {
      const dialog = editing(SELECT, { team: 'b' });
      await nextFrame();
      await refetch(field(dialog, 'team'));
      await nextFrame();
      expect([dialog.values.team, dialog.isDirty(), warnsOfUnload()]).to.eql(['b', false, false]);
    });
  }

  it('keeps several choices', async () => {
    const dialog = editing(SELECT.replace('name', 'multiple name'), { team: ['b', 'c'] });
    field(dialog, 'team').replaceChildren(...options());
    await pressOK(dialog);
    expect(dialog.data).to.eql({ team: ['b', 'c'] });
  });

  it('takes a further option that the app has added and chosen', async () => {
    const dialog = editing(SELECT, { team: 'b' });
    field(dialog, 'team').replaceChildren(...options(), new Option('e', 'e', false, true));
    await pressOK(dialog);
    expect(dialog.data).to.eql({ team: 'e' });
  });
});

describe('a group whose inputs are replaced by equal ones', () => {
  for (const [kind, team] of [
    ['radio', 'b'],
    ['checkbox', ['b', 'c']],
  ])
    it(`keeps the value of its ${kind} inputs`, async () => {
      const inputs = TEAMS.map((each) => `<input type="${kind}" name="team" value="${each}">`);
      const dialog = editing(inputs.join(''), { team });
      dialog.children[1].outerHTML = inputs[1];
      await nextFrame();
      dialog.innerHTML = inputs.join('');
      await nextFrame();
      expect([dialog.children[1].checked, dialog.values]).to.eql([true, { team }]);
    });
});
