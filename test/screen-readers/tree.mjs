// Turns the AT-SPI tree into a list of short statements, which can be compared between two dialogs.

import { besideThis, linesOf, PYTHON } from './desktop.mjs';

const CONTROLS = { entry: 'field', 'push button': 'button', button: 'button' };
/** In a node's text, this character stands for a child. */
const CHILD = /\uFFFC/g;

const isDialog = ({ role, ariaRole }) => role === 'dialog' || /dialog/.test(ariaRole);
const isLive = ({ live, ariaRole }) =>
  /polite|assertive/.test(live) || /^(alert|status)$/.test(ariaRole);
const textOf = ({ text, children }) =>
  text.replace(CHILD, '').trim() || children.map(textOf).join('');

/** A statement about something in a dialog starts with that dialog's name. */
function factsOf(node, place = '') {
  const { role, ariaRole, name, description, states, children } = node;
  const kind = isDialog(node) ? ariaRole || 'dialog' : CONTROLS[role];
  const subject = `${isDialog(node) ? '' : place}${kind} "${name}"`;
  const facts = [];
  if (kind) facts.push(subject, ...states.map((state) => `${subject} is ${state}`));
  if (kind && description) facts.push(`${subject} is described as "${description}"`);
  if (!kind && isLive(node) && textOf(node)) facts.push(`${place}announces "${textOf(node)}"`);
  const inner = isDialog(node) ? `${name}: ` : place;
  return [...facts, ...children.flatMap((child) => factsOf(child, inner))];
}

/** Resolves with a function that reads the statements that hold now. */
export async function startTreeReader(desktop) {
  const reader = desktop.start(PYTHON, besideThis('tree.py'));
  const nextLine = linesOf(reader);
  await nextLine();
  return async () => {
    reader.stdin.write('\n');
    const tree = JSON.parse(await nextLine());
    return tree ? factsOf(tree) : [];
  };
}
