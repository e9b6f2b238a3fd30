import { css, html } from 'lit';
import { DialogCore, ID_CANCEL, ID_OK } from 'wx-dialog/core';
import * as builtIn from 'wx-dialog/extensions';
import { WxDialog } from 'wx-dialog';
import {
  allIn,
  box,
  click,
  expect,
  field,
  hook,
  outcome,
  page,
  pageTakesClicks,
  part,
  press,
  pressOK,
  record,
  reportedErrors,
  settled,
  shown,
} from '../helpers.js';

const { basicSetup, buttons, countdown, dialogSetup, forms } = builtIn;
const OPTIONS = { caption: 'Post', buttons: 'ok cancel' };

const classWith = (extensions, Base = DialogCore) =>
  class extends Base {
    static tag = 'app-dialog';
    static extensions = extensions;
  };
const dialogWith = (...more) => new (classWith([...basicSetup, ...more]))(OPTIONS);
const named = (name, create, more) => ({ name, create, ...more });
const step = (name, stepName, act) => named(name, (context) => context.addStep(stepName, act));

describe('the core alone', () => {
  for (const [how, act] of Object.entries({
    Esc: () => press('Escape'),
    'its close box': (dialog) => click(part(dialog, 'close-box')),
  })) {
    it(`opens, and is cancelled by ${how}`, async () => {
      const dialog = new DialogCore({ caption: 'Bare' });
      const run = dialog.showModal();
      await act(dialog);
      expect({ id: await run, free: await pageTakesClicks() }).to.eql({
        id: ID_CANCEL,
        free: true,
      });
    });
  }
});

describe('an extension', () => {
  it('is created once, on first use, and gets a signal for each run', async () => {
    const log = [];
    const dialog = dialogWith(
      named('log', (context) => {
        log.push('create');
        context.onRun((signal) => {
          log.push('run');
          signal.addEventListener('abort', () => log.push('abort'));
        });
      }),
    );
    page('').append(dialog);
    await settled();
    expect(log).to.eql([]);
    for (let run = 0; run < 2; run++) {
      dialog.showModal();
      dialog.hide();
    }
    expect(log).to.eql(['create', 'run', 'abort', 'run', 'abort']);
  });

  it('draws with its own styles and labels, and a text stays text', () => {
    const dialog = dialogWith(
      named(
        'badge',
        ({ addView, element }) => {
          addView('title-end', () => html`<i>${element.label('badge')}</i>`);
          addView('frame-end', () => '<b>');
        },
        {
          styles: css`
            i {
              color: rgb(1, 2, 3);
            }
          `,
          labels: { badge: 'Draft' },
        },
      ),
    );
    dialog.showModal();
    const badge = part(dialog, 'title-bar').querySelector('i');
    expect({
      text: badge.textContent,
      colour: getComputedStyle(badge).color,
      markup: dialog.shadowRoot.querySelector('b'),
    }).to.eql({ text: 'Draft', colour: 'rgb(1, 2, 3)', markup: null });
  });

  it('has its steps run in the order of their names, and then of the list', async () => {
    const log = [];
    const logging = (name, stepName) => step(name, stepName, () => void log.push(name));
    const dialog = dialogWith(
      logging('c1', 'confirm'),
      logging('v1', 'validate'),
      logging('c2', 'confirm'),
      logging('v2', 'validate'),
    );
    dialog.addEventListener('wx-before-end', () => log.push('event'));
    const run = dialog.showModal();
    await pressOK(dialog);
    expect({ id: await run, log }).to.eql({ id: ID_OK, log: ['v1', 'v2', 'event', 'c1', 'c2'] });
  });

  it('is busy during a promised step, stops on false, and is not asked on Cancel', async () => {
    const answers = [];
    const dialog = dialogWith(
      step('ask', 'confirm', () => new Promise((resolve) => answers.push(resolve))),
    );
    const run = dialog.showModal();
    await pressOK(dialog);
    expect(dialog.isBusy()).to.equal(true);
    answers[0](false);
    await dialog.whenIdle();
    expect(await outcome(run)).to.equal('pending');
    await press('Escape');
    expect({ id: await run, asked: answers.length }).to.eql({ id: ID_CANCEL, asked: 1 });
  });

  it('gets a key before the built-in ones, wherever it stands in the list', async () => {
    const dialog = dialogWith(named('trap', ({ onKey }) => onKey(({ key }) => key === 'Escape')));
    const run = dialog.showModal();
    await press('Escape');
    expect(await outcome(run)).to.equal('pending');
    await press('Enter');
    expect(await run).to.equal(ID_OK);
  });

  it('offers what it returns to others, also to those before it', () => {
    const counter = named('counter', () => ({ count: 7 }));
    const reader = named(
      'reader',
      ({ get, find }) => ({ count: get(counter).count, forms: find(forms) }),
      { requires: [counter] },
    );
    expect(dialogWith(reader, counter).extension(reader)).to.eql({ count: 7, forms: undefined });
  });

  it('gives the element members and attributes, which a subclass can override', async () => {
    const members = (Base) =>
      class extends Base {
        static properties = { tone: {} };
        describe() {
          return this.tone;
        }
      };
    class Toned extends classWith([...basicSetup, named('tone', () => {}, { members })]) {
      describe() {
        return `very ${super.describe()}`;
      }
    }
    const dialog = new Toned({ tone: 'calm' });
    expect(dialog.describe()).to.equal('very calm');
    dialog.setAttribute('tone', 'loud');
    expect(dialog.describe()).to.equal('very loud');
  });

  it("can veto before <wx-dialog> sends its form, and finds the user's data in place", async () => {
    const seen = [];
    const refuse = named('refuse', ({ addStep, element }) =>
      addStep('confirm', () => (seen.push(element.data.v), false)),
    );
    const dialog = new (classWith([...dialogSetup, refuse], WxDialog))({ ...OPTIONS, form: '' });
    dialog.innerHTML = '<form onsubmit="return false"><input name="v"></form>';
    dialog.data = { v: 'a' };
    const submits = record(dialog, 'submit');
    dialog.showModal();
    await press('End', 'b', 'Enter');
    expect({ seen, submits, data: dialog.data }).to.eql({
      seen: ['ab'],
      submits: [],
      data: { v: 'a' },
    });
  });

  it('hears no more of a run that an earlier one has ended', async () => {
    const heard = [];
    const dialog = dialogWith(
      named('ends', ({ on, end }) => on('init', () => end(ID_CANCEL, 'program'))),
      named('later', ({ on }) => on('init', () => heard.push('init'))),
    );
    expect({ id: await dialog.showModal(), heard }).to.eql({ id: ID_CANCEL, heard: [] });
  });

  it("has a step's old message taken away when the user tries again", async () => {
    reportedErrors();
    const tries = [() => Promise.reject(new Error('Offline')), () => new Promise(() => {})];
    const dialog = shown(dialogWith(step('save', 'confirm', () => tries.shift()())));
    await pressOK(dialog);
    const first = part(dialog, 'error').textContent;
    await pressOK(dialog);
    expect([first, part(dialog, 'error').textContent]).to.eql(['Offline', '']);
  });

  it('hears of the end of each run once, also of one that a hook answers', async () => {
    const log = [];
    const dialog = dialogWith(named('log', ({ on }) => on('end', (...given) => log.push(given))));
    const answering = hook({ enter: () => ID_OK });
    await dialog.showModal();
    answering.unregister();
    dialog.showModal();
    await press('Escape');
    expect(log).to.eql([
      [ID_OK, 'hook'],
      [ID_CANCEL, 'escape'],
    ]);
  });

  it('draws above the buttons wherever it is in the list', () => {
    const note = named('note', ({ addView }) => addView('above-buttons', () => html`<p>Note</p>`));
    const dialog = shown(dialogWith(note));
    const tops = [part(dialog, 'content'), allIn(dialog, 'p')[0], part(dialog, 'button-row')].map(
      (each) => box(each).top,
    );
    expect(tops[0] < tops[1] && tops[1] < tops[2]).to.equal(true);
  });

  it('is created before the hooks are first asked', async () => {
    const dialog = dialogWith(named('answers', () => hook({ enter: () => ID_OK })));
    expect(await outcome(dialog.showModal())).to.equal(ID_OK);
  });

  it('draws behind the frame, where moving the frame does not move it', () => {
    const view = () => html`<i></i>`;
    const styles = 'i { position: fixed; inset: 0 }';
    const dialog = shown(
      dialogWith(named('veil', ({ addView }) => addView('behind-frame', view), { styles })),
    );
    part(dialog, 'dialog').style.translate = '9px';
    expect(box(allIn(dialog, 'i')[0])).to.include({ left: 0, top: 0, height: innerHeight });
  });

  it('gives the run a value from a step', async () => {
    const dialog = shown(dialogWith(step('save', 'confirm', ({ setValue }) => setValue(7))));
    const values = record(dialog, 'wx-end', ({ value }) => value);
    await pressOK(dialog);
    expect(values).to.eql([7]);
  });

  for (const [method, known] of [
    ['on', 'init, showing'],
    ['addStep', 'validate, submit'],
    ['addView', 'title-start, title'],
  ]) {
    it(`is told the known names when ${method}() gets another`, () => {
      const errors = reportedErrors();
      shown(dialogWith(named('typo', (context) => context[method]('opened', () => {}))));
      expect(errors.join()).to.include(`"opened"; expected ${known}`);
    });
  }
});

describe('use()', () => {
  it('reaches subclasses, and dialogs that have been shown before, but not the base', () => {
    const Base = classWith(basicSetup);
    const Middle = class extends Base {};
    const dialogs = [Base, Middle, classWith(basicSetup, Middle)].map(
      (Class) => new Class(OPTIONS),
    );
    dialogs[1].showModal();
    dialogs[1].hide();
    Middle.use(
      named('mark', ({ addView }) => addView('title-end', () => html`<mark></mark>`), {
        styles: 'mark { width: 9px }',
      }),
    );
    const widths = dialogs.map((dialog) => {
      dialog.showModal();
      return dialog.shadowRoot.querySelector('mark')?.offsetWidth;
    });
    expect(widths).to.eql([undefined, 9, 9]);
  });
});

describe('a bad list', () => {
  for (const [what, list, message] of [
    ['a missing requirement', [countdown], /"countdown" requires "buttons"/],
    ['a doubled name', [buttons, named('buttons', () => {})], /two extensions are named "buttons"/],
    ['one extension twice', [buttons, buttons], /two extensions are named "buttons"/],
    ['a hole', [buttons, undefined], /bad extension/],
  ]) {
    it(`names ${what}, in a class and in use()`, () => {
      expect(() => new (classWith(list))()).to.throw(message);
      const Class = classWith([]);
      expect(() => Class.use(...list)).to.throw(message);
      expect(new Class().isShown()).to.equal(false);
    });
  }

  it('names an unknown step or place, and an extension that was left out', () => {
    const errors = reportedErrors();
    dialogWith(
      step('a', 'check', () => {}),
      named('b', ({ addView }) => addView('top', () => {})),
    ).showModal();
    expect(errors.join()).to.match(/bad step "check".*validate.*bad place "top".*title-start/);
    expect(() => dialogWith().extension(forms)).to.throw('"forms" is missing');
  });
});

describe('an extension that throws', () => {
  const fail = () => {
    throw new Error('broken');
  };
  const MOMENTS = 'init showing shown focus top update unusedKey close hidden'.split(' ');
  for (const [where, create, more] of [
    ['create', fail],
    ['observe', () => {}, { observe: (dialog) => dialog.isShown() || dialog.returnCode || fail() }],
    ['onRun', ({ onRun }) => onRun(fail)],
    ['its clean-up', ({ onRun }) => onRun((signal) => signal.addEventListener('abort', fail))],
    ['onKey', ({ onKey }) => onKey(fail)],
    ['a view', ({ addView }) => addView('title', fail)],
    ...MOMENTS.map((moment) => [moment, ({ on }) => on(moment, fail)]),
  ]) {
    it(`in ${where} is reported, and the dialog works`, async () => {
      const errors = reportedErrors();
      const dialog = new (classWith([named('broken', create, more), ...basicSetup]))(OPTIONS);
      const run = dialog.showModal();
      await press('x');
      await click(part(dialog, 'close-box'));
      expect({ id: await run, free: await pageTakesClicks() }).to.eql({
        id: ID_CANCEL,
        free: true,
      });
      expect(errors.join()).to.contain('broken');
    });
  }

  for (const [how, act] of Object.entries({ throws: fail, rejects: async () => fail() })) {
    it(`in a step that ${how} is reported and shown, and Cancel works`, async () => {
      const errors = reportedErrors();
      const dialog = dialogWith(step('broken', 'confirm', act));
      const run = dialog.showModal();
      await pressOK(dialog);
      expect({ shown: dialog.errors, reported: errors.length }).to.eql({
        shown: { '': 'broken' },
        reported: 1,
      });
      await press('Escape');
      expect(await run).to.equal(ID_CANCEL);
    });
  }
});

describe('dialogSetup', () => {
  it('has each of its extensions exported by name', () => {
    expect(dialogSetup.filter((each) => builtIn[each.name] !== each)).to.eql([]);
  });

  it('gives the core data and windows', async () => {
    const dialog = new (classWith(dialogSetup))({ ...OPTIONS, resizeBorder: true });
    dialog.innerHTML = '<input name="v" required>';
    dialog.data = { v: '' };
    dialog.show();
    await press('Enter');
    expect(Object.keys(dialog.errors)).to.eql(['v']);
    await press('a', 'Enter');
    expect({ data: dialog.data, id: dialog.returnCode }).to.eql({ data: { v: 'a' }, id: ID_OK });
  });

  const needs = (extension, other) =>
    extension === other || !!extension.requires?.some((each) => needs(each, other));
  for (const Base of [DialogCore, WxDialog]) {
    for (const left of dialogSetup) {
      it(`opens and ends on ${Base.name} without ${left.name}`, async () => {
        const list = dialogSetup.filter((each) => !needs(each, left));
        const dialog = new (classWith(list, Base))(OPTIONS);
        dialog.innerHTML = '<input name="v">';
        const run = dialog.showModal();
        expect(field(dialog, 'v').checkVisibility()).to.equal(true);
        await (list.includes(buttons) ? pressOK(dialog) : press('Escape'));
        expect({ id: await run, lock: document.documentElement.style.cssText }).to.eql({
          id: list.includes(buttons) ? ID_OK : ID_CANCEL,
          lock: '',
        });
        dialog.destroy();
      });
    }
  }
});
