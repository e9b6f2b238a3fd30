// Takes the steps of a scenario, and checks what the tree holds and what Orca says.

import { SCENARIOS } from './scenarios.mjs';
import { until } from './until.mjs';

/**
 * Orca 43 now and then follows the focus in silence, also into a bare <dialog>, as that depends on
 * the order of the browser's events. So a scenario in which it left something out is taken again.
 * These are the times for which each take waits for a phrase. The tree gets no second chance.
 */
const PATIENCE_MS = [5_000, 10_000, 20_000, 60_000];

class Unsaid extends Error {}

const listed = (lines) => lines.map((line) => `\n    ${line}`).join('');

/** Waits until the tree holds all of `expected`, and resolves with all that it holds then. */
async function expectInTree({ readTree }, expected) {
  let facts;
  await until(async () => {
    const before = facts;
    facts = await readTree();
    const missing = expected.filter((fact) => !facts.includes(fact));
    if (missing.length) return `the tree lacks:${listed(missing)}\n  It has:${listed(facts)}`;
    // The tree is read node by node, so one reading may mix two states.
    return String(facts) !== String(before) && 'the tree keeps changing';
  });
  return facts;
}

const expectNoDialog = ({ readTree }) =>
  until(async () => {
    const facts = await readTree();
    if (!facts.length) return 'the page is not in the tree';
    return facts.some((fact) => /dialog "/.test(fact)) && 'a closed dialog is still in the tree';
  });

async function expectSpeech({ phrases, patience }, expected) {
  if (!phrases) return;
  const findProblem = () => {
    const missing = expected.filter((words) => !phrases.some((each) => each.includes(words)));
    return missing.length && `Orca did not say:${listed(missing)}\n  It said:${listed(phrases)}`;
  };
  await until(findProblem, patience).catch(({ message }) => Promise.reject(new Unsaid(message)));
}

async function expectSaidOnce(session, words) {
  if (!session.phrases) return;
  await session.call('mark', 'That is all.');
  await expectSpeech(session, ['That is all.']);
  const { length } = session.phrases.filter((each) => each.includes(words));
  if (length !== 1) throw new Error(`Orca said "${words}" ${length} times`);
}

/** Focuses a button of the page by way of another, on which Orca finds its place after a dialog has gone. */
async function approach(session, opener) {
  await expectNoDialog(session);
  session.phrases?.splice(0);
  for (const label of ['Rest', opener]) {
    await session.call('focus', label);
    await expectInTree(session, [`button "${label}" is focused`]);
  }
  await expectSpeech(session, [opener]);
}

/**
 * Resolves with what the tree says of dialogs after each step. `floors` holds further statements
 * that must hold after each step.
 */
async function play(session, maker, name, floors = []) {
  const opener = `Open ${maker} ${name}`;
  await session.call('clear');
  await approach(session, opener);
  const found = [];
  for (const [index, step] of SCENARIOS[name].entries()) {
    session.phrases?.splice(0);
    await (step.key ? session.desktop.press(step.key) : session.call(step.command));
    if (step.closes) await expectNoDialog(session);
    const facts = await expectInTree(session, [...step.tree, ...(floors[index] ?? [])]);
    found.push(facts.filter((fact) => !fact.startsWith('button ')));
    await expectSpeech(session, step.says ?? []);
    if (step.saysOnce) await expectSaidOnce(session, step.saysOnce);
    if (process.env.VERBOSE)
      console.log(`  ${opener}:${listed([...found.at(-1), ...(session.phrases ?? [])])}`);
  }
  return found;
}

/** Checks the library's dialog, whose tree must also hold all that the bare dialog's does. */
export async function compare(session, name) {
  const floors = await play({ ...session, phrases: undefined }, 'bare', name);
  for (const [take, patience] of PATIENCE_MS.entries()) {
    try {
      return await play({ ...session, patience }, 'library', name, floors);
    } catch (error) {
      if (!(error instanceof Unsaid) || take === PATIENCE_MS.length - 1) throw error;
      console.log(`  Taking "${name}" again. ${error.message}`);
    }
  }
}
