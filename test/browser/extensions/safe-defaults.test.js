// The promise of the defaults, for any mix of content, buttons, savers and ways out. What the user has
// entered is saved, still on show, or given up by Cancel or Discard. `ID_OK` follows only a save that
// has worked, and a destructive save only a press of its own button.
import fc from 'fast-check';
import { ID_OK } from 'wx-dialog';
import {
  afterTest,
  allIn,
  click,
  clickAt,
  drag,
  expect,
  nextFrame,
  oneEvent,
  page,
  part,
  press,
  replace,
  settled,
  topDialog,
  waitUntil,
  warnings,
} from '../helpers.js';
import { INPUTS, loadIframes } from './inputs.js';

const SEED = 5100;
const RUNS = 40;

const SAVERS = {
  works: () => true,
  worksLater: async () => new Response('{}'),
  throws: () => {
    throw new Error('No.');
  },
  rejects: () => Promise.reject(new Error('Offline.')),
  givesFalse: () => false,
  gets500: async () => new Response('<b>Broken</b>', { status: 500 }),
  neverAnswers: () => new Promise(() => {}),
};

async function pressButton(world, id) {
  const button = world.dialog.findButton(id);
  world.pressed = id;
  if (button) await click(button);
}

/** The ways out. Each may be tried at any time, also while the dialog is saving. */
const WAYS_OUT = {
  escape: () => press('Escape'),
  closeBox: ({ dialog }) => click(part(dialog, 'close-box')),
  backdrop: () => clickAt([400, 10]),
  swipe: ({ dialog }) => drag(part(dialog, 'caption'), [0, 120]),
  close: ({ dialog }) => void dialog.close(),
  link: ({ dialog }) => click(dialog.querySelector('a')),
  route: () => history.replaceState(null, '', `#/${location.hash === '#/a' ? 'b' : 'a'}`),
  async hiddenForAWhile({ dialog }) {
    dialog.parentElement.hidden = true;
    await oneEvent(dialog, 'wx-after-hide');
    dialog.parentElement.hidden = false;
    dialog.showModal();
  },
  cancel: (world) => pressButton(world, 'cancel'),
  closeButton: (world) => pressButton(world, 'close'),
  ok: (world) => pressButton(world, 'ok'),
  apply: (world) => pressButton(world, 'apply'),
};

const oneOf = (object) => fc.constantFrom(...Object.keys(object));
const cases = fc.record({
  tag: fc.constantFrom('wx-dialog', 'wx-modal'),
  inputs: fc.uniqueArray(oneOf(INPUTS), { minLength: 1, maxLength: 3 }),
  buttons: fc.constantFrom('ok cancel', 'ok', 'ok close', 'ok cancel apply'),
  isDestructive: fc.boolean(),
  hasData: fc.boolean(),
  steps: fc.array(
    fc.record({
      enterInto: fc.nat(3),
      way: fc.oneof(oneOf(WAYS_OUT), oneOf(WAYS_OUT), fc.constantFrom('ok', 'cancel')),
      saver: oneOf(SAVERS),
      agrees: fc.constantFrom(false, false, true),
    }),
    { minLength: 3, maxLength: 5 },
  ),
});

/** Returns a function that lets the ten seconds pass after which a save counts as unanswered. */
function takeOverPatience() {
  const { setTimeout } = window;
  const waiting = [];
  replace(window, 'setTimeout', (work, ms) =>
    ms === 10_000 ? void waiting.push(work) : setTimeout(work, ms),
  );
  return () => waiting.splice(0).forEach((work) => work());
}

async function makeWorld({ tag, inputs, buttons, isDestructive, hasData }) {
  const content = inputs.map((name) => `<div>${INPUTS[name].markup}</div>`).join('');
  const { firstChild: dialog } = page(
    `<${tag} caption="Edit" buttons="${buttons}" ${isDestructive ? 'destructive' : ''} placement="bottom"
      light-dismiss end-on-navigate>${content}<a href="/elsewhere">Elsewhere</a></${tag}>`,
  );
  await loadIframes(dialog);
  const read = () => inputs.map((name, index) => INPUTS[name].read(dialog.children[index]));
  const world = { dialog, read, saves: [] };
  function save() {
    world.saves.push(world.pressed);
    if (world.saver.startsWith('works')) world.saved = read();
    return SAVERS[world.saver]();
  }
  if (tag === 'wx-dialog') {
    if (hasData) dialog.data = { id: 1, a: 'A', r: '1' };
    dialog.setSaver(save);
  } else {
    const listener = async (event) => {
      const result = await save();
      if (result === false || result.ok === false) event.veto();
    };
    dialog.addEventListener('wx-apply', listener);
    dialog.addEventListener('wx-before-end', (event) => event.id === ID_OK && listener(event));
  }
  // A router that follows the link unmounts the dialog.
  dialog.querySelector('a').onclick = (event) => {
    event.preventDefault();
    dialog.hide();
  };
  dialog.showModal();
  world.saved = read();
  return world;
}

/** Answers the questions that are on show. Returns whether the user has chosen Discard. */
async function answer(dialog, agrees) {
  const question = topDialog();
  if (!question || question === dialog) return false;
  const isDiscard = question.message === 'Discard changes?';
  await click(allIn(question, `[part~=button-${agrees ? 'ok' : 'cancel'}]`)[0]);
  await waitUntil(() => !question.isConnected);
  await settled();
  return (agrees && isDiscard) || answer(dialog, agrees);
}

async function play(example, letTenSecondsPass, seen) {
  const world = await makeWorld(example);
  const { dialog, read } = world;
  try {
    for (const { enterInto, way, saver, agrees } of example.steps) {
      if (!dialog.isBusy())
        await INPUTS[example.inputs[enterInto]]?.enter(dialog.children[enterInto]);
      // Keys are heard only outside an iframe.
      part(dialog, 'close-box').focus();
      const entered = read();
      Object.assign(world, { saver, pressed: undefined, saves: [] });
      await WAYS_OUT[way](world);
      await nextFrame();
      await settled();
      const isDiscarded = await answer(dialog, agrees);
      if (world.saves.length && saver !== 'neverAnswers') await dialog.whenIdle();
      if (isDiscarded) await waitUntil(() => !dialog.isShown());

      if (example.isDestructive)
        for (const pressed of world.saves)
          expect(pressed, 'what destroyed').to.be.oneOf(['ok', 'apply']);
      if (dialog.returnCode === ID_OK)
        expect([world.saves.length, saver.startsWith('works')], 'saves before OK').to.eql([
          1,
          true,
        ]);
      const isCancelled = way === 'cancel' && !dialog.isShown();
      const outcome = isDiscarded
        ? 'discarded'
        : isCancelled
          ? 'cancelled'
          : dialog.isShown()
            ? 'on show'
            : 'saved';
      if (outcome === 'on show') expect(read(), 'what is on show').to.eql(entered);
      if (outcome === 'saved') expect(world.saved, 'what is saved').to.eql(entered);
      seen.add(outcome);
      if (!dialog.isShown()) return;
      letTenSecondsPass();
    }
    // Whatever has happened, the user can still leave.
    Object.assign(world, { saver: 'works', pressed: undefined });
    await WAYS_OUT.closeBox(world);
    await answer(dialog, true);
    await waitUntil(() => !dialog.isShown(), 'the user is trapped');
  } finally {
    dialog.destroy();
  }
}

describe('a dialog at its defaults', () => {
  it('loses no edit, says OK only after a save, and destroys nothing unasked', async function () {
    this.timeout(240_000);
    const { href } = location;
    afterTest(() => history.replaceState(null, '', href));
    const letTenSecondsPass = takeOverPatience();
    const seen = new Set();
    // The `forms` extension warns of a switch that has no name.
    warnings();
    await fc.assert(
      fc.asyncProperty(cases, (example) => play(example, letTenSecondsPass, seen)),
      { seed: SEED, numRuns: RUNS, endOnFailure: true, includeErrorInReport: true },
    );
    expect([...seen]).to.have.members(['on show', 'saved', 'cancelled', 'discarded']);
  });
});
