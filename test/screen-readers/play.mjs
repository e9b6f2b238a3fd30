// Takes the steps of a scenario, and checks what the tree holds and what Orca says.

import { SCENARIOS } from './scenarios.mjs';
import { until } from './until.mjs';

/**
 * Orca 43 now and then follows the focus in silence, also into a bare <dialog>, as that depends on how
 * far it lags behind the browser. So a scenario with the wrong speech is taken again. The tree gets no
 * second chance.
 */
const TAKES = 4;

/** Orca says these of itself, of the page's landmarks, and of the bare dialog's <form>. */
const BESIDE_THE_POINT = /^((Focus|Browse) mode|(leaving )?(form|main content|navigation)\.?)$/;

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

const timesIn = (phrases, words) => phrases.filter((each) => each.includes(words)).length;

/** Focuses a button of the page by way of another, on which Orca finds its place after a dialog has gone. */
async function approach(session, opener) {
  await expectNoDialog(session);
  for (const label of ['Rest', opener]) {
    await session.call('focus', label);
    await expectInTree(session, [`button "${label}" is focused`]);
    await session.listen?.();
  }
}

async function takeStep(session, step, floor = []) {
  await (step.key ? session.desktop.press(step.key) : session.call(step.command));
  if (step.closes) await expectNoDialog(session);
  const facts = await expectInTree(session, [...step.tree, ...floor]);
  const phrases = await session.listen?.();
  return { facts: facts.filter((fact) => !fact.startsWith('button ')), phrases };
}

/** Resolves with what the tree says of dialogs, and what Orca has said, after each step. */
async function play(session, maker, name, floors = []) {
  const opener = `Open ${maker} ${name}`;
  await session.call('clear');
  await approach(session, opener);
  const results = [];
  for (const [index, step] of SCENARIOS[name].entries()) {
    const result = await takeStep(session, step, floors[index]?.facts);
    results.push(result);
    if (step.closes && session.listen && maker === 'library')
      await until(async () => !(await session.call('hasLeftFlatTree')) && 'it is in the flat tree');
    if (process.env.VERBOSE)
      console.log(`  ${opener}:${listed([...result.facts, ...(result.phrases ?? [])])}`);
  }
  return results;
}

function checkSpeech({ says = [], saysAtMost = {}, lacks }, phrases, barePhrases) {
  const said = `\n  It said:${listed(phrases)}`;
  for (const [words, limit] of Object.entries(saysAtMost))
    if (timesIn(phrases, words) > limit)
      throw new Error(`Orca said "${words}" ${timesIn(phrases, words)} times.${said}`);

  const floor = barePhrases
    .filter((each) => !BESIDE_THE_POINT.test(each) && each !== lacks)
    .map((each) => each.replace('Open bare', 'Open library'));
  const missing = [...says, ...floor].filter((words) => !timesIn(phrases, words));
  if (missing.length) throw new Error(`Orca did not say:${listed(missing)}${said}`);
}

/** Checks the library's dialog, of which the tree must hold and Orca must say all that they do of the bare one. */
export async function compare(session, name) {
  for (let take = 1; ; take++) {
    const bare = await play(session, 'bare', name);
    const library = await play(session, 'library', name, bare);
    if (!session.listen) return;
    try {
      for (const [index, step] of SCENARIOS[name].entries())
        checkSpeech(step, library[index].phrases, bare[index].phrases);
      return;
    } catch (error) {
      if (take === TAKES) throw error;
      console.log(`  Taking "${name}" again. ${error.message}`);
    }
  }
}
