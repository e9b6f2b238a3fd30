// A property of transfer. It runs in each engine, and test/e2e runs it in three time zones.
import fc from 'fast-check';

const each = (template) => ['a', 'b', 'c'].map(template).join('');
const input =
  (type, more = '') =>
  (name) =>
    `<input name="${name}" type="${type}" ${more}>`;
const setText =
  (text) =>
  ([control]) => {
    control.value = text;
    control.dispatchEvent(new Event('input', { bubbles: true }));
  };
const tick = (index) => (controls) => controls.at(index).checked || controls.at(index).click();
const pad = (number) => String(number).padStart(2, '0');
const local = (date) =>
  `${date.getFullYear()}-${pad(date.getMonth() + 1)}-${pad(date.getDate())}T${pad(date.getHours())}:${pad(date.getMinutes())}`;
const says = (text) => (value) =>
  value instanceof Date
    ? (+value % 864e5 ? local(value) : `${value.toISOString()} ${local(value)}`).includes(text)
    : `${value} ${local(new Date(value))}`.includes(text);
const is = (expected) => (value) => String(value) === String(expected);
const has = (item) => (value) => value.includes(item);

/** For each kind: its markup, an edit, and how to tell that the edit has arrived. */
const KINDS = [
  [input('text'), setText('typed'), is('typed')],
  [input('hidden'), setText('typed'), is('typed')],
  [(name) => `<textarea name="${name}"></textarea>`, setText('ty\nped'), is('ty\nped')],
  [input('number', 'step="any"'), setText('12.25'), is(12.25)],
  [input('range'), setText('37'), is(37)],
  [input('color'), setText('#123456'), is('#123456')],
  [input('date'), setText('2231-07-09'), says('2231-07-09')],
  [input('month'), setText('2231-07'), says('2231-07')],
  [input('week'), setText('2231-W28'), says('2231-')],
  [input('time'), setText('13:37'), says('13:37')],
  [input('datetime-local'), setText('2231-07-09T13:37'), says('13:37')],
  [input('checkbox'), tick(0), Boolean],
  [
    (name) => input('hidden', 'value="0"')(name) + input('checkbox', 'value="1"')(name),
    tick(1),
    Boolean,
  ],
  [(name) => each((value) => input('checkbox', `value="${value}"`)(name)), tick(2), has('c')],
  [(name) => each((value) => input('radio', `value="${value}"`)(name)), tick(2), is('c')],
  [
    (name) => `<select name="${name}">${each((value) => `<option>${value}`)}</select>`,
    setText('c'),
    is('c'),
  ],
  [
    (name) => `<select name="${name}" multiple>${each((value) => `<option>${value}`)}</select>`,
    setText('c'),
    has('c'),
  ],
  [input('file')],
];

const moment = fc.date({ min: new Date('1975'), max: new Date('2100'), noInvalidDate: true });
/** Values that no conversion changes, whether or not a control can show them. */
const value = fc.oneof(
  fc.constantFrom('legacy', 'two\nlines', ' 007 ', '10:20:30', 'é'),
  fc.integer({ min: 200 }),
  moment,
  moment.map((date) => new Date(date.toDateString())),
  moment.map((date) => date.toISOString()),
  fc.shuffledSubarray(['a', 'b', 'gone']),
  fc.record({ id: fc.nat() }),
);

export function checkSurvival() {
  const fields = fc.array(fc.tuple(fc.nat(KINDS.length - 1), value, fc.boolean()), {
    minLength: 1,
    maxLength: 6,
  });
  const steps = fc.array(fc.tuple(fc.constantFrom('toggle', 'edit'), fc.nat(5)), { maxLength: 12 });
  return fc.assert(
    fc.asyncProperty(fields, steps, async (specs, actions) => {
      const dialog = Object.assign(document.createElement('wx-dialog'), { buttons: 'ok' });
      const slots = specs.map(() => dialog.appendChild(document.createElement('div')));
      const toggle = (index) =>
        (slots[index].innerHTML = slots[index].firstChild
          ? ''
          : KINDS[specs[index][0]][0](`f${index}`));
      specs.forEach(([, , mounted], index) => mounted && toggle(index));
      dialog.data = Object.fromEntries(specs.map(([, held], index) => [`f${index}`, held]));
      dialog.show();

      const edited = new Set();
      for (const [action, number] of actions) {
        const index = number % specs.length;
        const edit = KINDS[specs[index][0]][1];
        if (action === 'toggle') toggle(index);
        else if (edit && slots[index].firstChild) {
          edit([...slots[index].children]);
          edited.add(index);
        }
        // Mutation observers run here.
        await Promise.resolve();
      }
      dialog.doOK();
      const refused = dialog.isShown();
      dialog.destroy();
      return (
        !refused &&
        specs.every(([kind, held], index) => {
          const result = dialog.data[`f${index}`];
          return edited.has(index) ? KINDS[kind][2](result) : result === held;
        })
      );
    }),
    { seed: 5100, numRuns: 300 },
  );
}
