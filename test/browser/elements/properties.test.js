import fc from 'fast-check';
import { ID_NONE, ID_OK, ModalDialogHook, WxDialog } from 'wx-dialog';
import {
  expect,
  hook,
  makeDialog,
  onBody,
  outcome,
  page,
  part,
  record,
  replace,
  reportedErrors,
} from '../helpers.js';

const SEED = 5100;
const steps = (names, dialogs) =>
  fc.array(fc.tuple(fc.constantFrom(...names), fc.nat(dialogs - 1), fc.nat(dialogs - 1)), {
    maxLength: 30,
    size: 'max',
  });

class Broken extends HTMLElement {
  static formAssociated = true;
  name = 'broken';
  get value() {
    throw new Error('no value');
  }
}
customElements.define('broken-control', Broken);

/** Throws from each of its callbacks whose name is in the dialog's `faults`. */
const CALLBACKS =
  'run cleanUp view step settle init showing shown focus top update content close hidden'.split(
    ' ',
  );
const faulty = {
  name: 'faulty',
  create({ element, onRun, addView, addStep, on }) {
    const callback = (name) => () => void (element.faults.has(name) && JSON.parse('{'));
    callback('create')();
    onRun(callback('run'));
    onRun((signal) => signal.addEventListener('abort', callback('cleanUp')));
    addView('title', callback('view'));
    addStep('validate', ({ onSettled }) => onSettled(callback('settle')));
    addStep('confirm', callback('step'));
    for (const moment of CALLBACKS.slice(5)) on(moment, callback(moment));
  },
};
class Faulty extends WxDialog {
  static extensions = [faulty, ...WxDialog.extensions];
  faults = new Set();
}

describe('properties', () => {
  it('settles each promise once, and gives each passing enter one exit', async () => {
    const container = page('');
    replace(window, 'reportError', () => {});
    reportedErrors();
    const actions = {
      showModal: (dialog, world) =>
        world.runs.push(dialog.showModal({ signal: world.abort.signal }).catch((error) => error)),
      show: (dialog) => dialog.show(),
      endModal: (dialog) => dialog.endModal(ID_OK),
      hide: (dialog) => dialog.hide(),
      close: (dialog) => void dialog.close(),
      ok: (dialog) => dialog.doOK(),
      veto: (dialog) =>
        dialog.addEventListener('wx-before-end', (event) => event.veto(), { once: true }),
      wait: (dialog) =>
        dialog.addEventListener('wx-before-end', (event) => event.waitUntil(Promise.resolve()), {
          once: true,
        }),
      endInInit: (dialog) =>
        dialog.addEventListener('wx-init-dialog', () => dialog.hide(), { once: true }),
      remove: (dialog) => dialog.remove(),
      move: (dialog) => container.append(dialog),
      abort: (_, world) => world.abort.abort() ?? (world.abort = new AbortController()),
      answer: (_, world) => world.answers.push(() => ID_OK),
      delay: (_, world) => world.answers.push(async () => ID_NONE),
      fail: (_, world) => world.answers.push(() => JSON.parse('{')),
      guest: (_, world) =>
        world.guests.push(onBody('<div style="position:fixed;top:0">Guest</div>')),
      dropGuest: (_, world) => world.guests.shift()?.remove(),
      brokenControl: (dialog) => dialog.append(new Broken()),
      ...Object.fromEntries(
        ['create', ...CALLBACKS].map((name) => [
          `throw in ${name}`,
          (dialog) => dialog.faults.add(name),
        ]),
      ),
      tick: () => outcome(new Promise(() => {})),
    };
    const names = [
      'showModal',
      'showModal',
      'showModal',
      'ok',
      'guest',
      'tick',
      ...Object.keys(actions),
    ];

    await fc.assert(
      fc.asyncProperty(steps(names, 3), async (sequence) => {
        const world = { runs: [], answers: [], guests: [], abort: new AbortController() };
        const dialogs = [0, 1, 2].map(() =>
          Object.assign(new Faulty({ title: 'P' }), { buttons: 'ok cancel' }),
        );
        const unpaired = new Map(dialogs.map((dialog) => [dialog, 0]));
        const count = (change) => (dialog) =>
          void unpaired.set(dialog, unpaired.get(dialog) + change);
        const hooks = [
          hook({ enter: () => world.answers.shift()?.() }),
          hook({ enter: count(1), exit: count(-1) }),
        ];
        const logs = dialogs.map((dialog) => {
          const log = record(dialog, 'wx-init-dialog', () => 'init');
          dialog.addEventListener('wx-end', () => log.push('end'));
          return log;
        });
        try {
          for (const [name, index] of sequence) {
            const pause = actions[name](dialogs[index], world);
            if (name === 'tick') await pause;
            for (const balance of unpaired.values()) expect(balance).to.be.within(0, 1);
            expect(ModalDialogHook.openCount).to.equal(
              dialogs.filter((each) => each.isModal()).length,
            );
          }
        } finally {
          dialogs.forEach((dialog) => dialog.destroy());
          hooks.forEach((each) => each.unregister());
        }
        expect(await outcome(Promise.all(world.runs))).not.to.equal('pending');
        expect([...unpaired.values()]).to.eql([0, 0, 0]);
        expect(document.querySelectorAll('[inert],[popover]').length).to.equal(0);
        world.guests.forEach((guest) => guest.remove());
        for (const log of logs) expect(log.join(' ')).not.to.match(/init init|init$/);
        expect([WxDialog.shownDialogs.length, document.documentElement.style.overflow]).to.eql([
          0,
          '',
        ]);
      }),
      { seed: SEED, numRuns: 250 },
    );
  });

  it('keeps owned above owner, and stay-on-top above the rest', () => {
    const actions = {
      raise: (dialog) => dialog.raise(),
      lower: (dialog) => dialog.lower(),
      own: (dialog, other) => !lineage(other).includes(dialog) && (dialog.parent = other),
      pin: (dialog) => (dialog.stayOnTop = !dialog.stayOnTop),
      iconize: (dialog) => dialog.iconize(!dialog.isIconized()),
      destroy: (dialog) => dialog.destroy(),
    };
    const lineage = (dialog) => (dialog ? [dialog, ...lineage(dialog.parent)] : []);
    const pinned = (dialog) => lineage(dialog).some((each) => each.stayOnTop);

    return fc.assert(
      fc.asyncProperty(steps(['raise', 'own', ...Object.keys(actions)], 5), async (sequence) => {
        const geometry = { position: { x: 0, y: 0 }, size: { width: 200, height: 200 } };
        const dialogs = Array.from({ length: 5 }, () => new WxDialog(geometry));
        dialogs.forEach((dialog) => dialog.show());
        try {
          for (const [name, ...indexes] of sequence) {
            const pair = indexes.map((index) => dialogs[index]);
            if (!pair.every((dialog) => dialog.isShown())) continue;
            actions[name](...pair);
            await pair[0].updateComplete;
            const stack = WxDialog.shownDialogs;
            stack.forEach((dialog, height) => {
              if (dialog.parent) expect(stack.indexOf(dialog.parent)).to.be.within(0, height - 1);
            });
            expect(stack.map(pinned)).to.eql(stack.map(pinned).sort());
            const front = stack.findLast((dialog) => !dialog.isIconized());
            if (front) expect(document.elementFromPoint(100, 100) === front).to.equal(true);
          }
        } finally {
          dialogs.forEach((dialog) => dialog.destroy());
        }
      }),
      { seed: SEED, numRuns: 60 },
    );
  });

  it('carries data through the controls unchanged', () => {
    const options = ['a', 'b', 'c'];
    const each = (template) => options.map(template).join('');
    const dialog = makeDialog(`<input name="text"><textarea name="deep.er.lines"></textarea>
      <input name="number" type="number" step="any"><input name="deep.flag" type="checkbox"><input name="day" type="date">
      ${each((value) => `<input name="group" type="checkbox" value="${value}"><input name="radio" type="radio" value="${value}">`)}
      <select name="many" multiple>${each((value) => `<option>${value}`)}</select>`);
    const line = fc.fullUnicodeString().filter((text) => !/[\r\n]/.test(text));
    const values = fc.record({
      text: line,
      deep: fc.record({
        flag: fc.boolean(),
        er: fc.record({ lines: fc.array(line).map((lines) => lines.join('\n')) }),
      }),
      number: fc.option(fc.integer().map((n) => n / 64)),
      day: fc
        .date({ min: new Date('1900'), max: new Date('2200'), noInvalidDate: true })
        .map((date) => date.toISOString().slice(0, 10)),
      group: fc.subarray(options),
      radio: fc.option(fc.constantFrom(...options)),
      many: fc.subarray(options),
    });
    fc.assert(
      fc.property(values, (data) => {
        dialog.data = data;
        dialog.showModal();
        expect(dialog.isDirty()).to.equal(false);
        dialog.data = {};
        part(dialog, 'button-ok').click();
        expect(dialog.data).to.eql(data);
      }),
      { seed: SEED, numRuns: 100 },
    );
  });
});
