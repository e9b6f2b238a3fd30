import { waitUntil as waitAtMost } from '@open-wc/testing';
import { executeServerCommand, sendMouse } from '@web/test-runner-commands';
import 'wx-dialog/define';
import { basicSetup, DialogCore, ModalDialogHook, WxDialog } from 'wx-dialog';

export { expect, nextFrame, oneEvent } from '@open-wc/testing';

/** The usual limit of one second would make a test depend on the machine's speed. */
export const waitUntil = (predicate, message, options) =>
  waitAtMost(predicate, message, { interval: 10, timeout: 20_000, ...options });

const cleanUps = [];
export const afterTest = (cleanUp) => cleanUps.push(cleanUp);

afterEach(async () => {
  for (const dialog of WxDialog.shownDialogs) dialog.destroy();
  for (const cleanUp of cleanUps.splice(0).reverse()) await cleanUp();
  scrollTo(0, 0);
});

/** Adds markup to the page for one test, and returns its container. */
export function page(markup) {
  const container = document.createElement('div');
  container.innerHTML = markup;
  document.body.append(container);
  afterTest(() => container.remove());
  return container;
}

let tag = 'wx-dialog';

/** The least that a user can list for a correct question. */
export const BASIC = 'basic-setup';
customElements.define(
  BASIC,
  class extends DialogCore {
    static tag = BASIC;
    static extensions = basicSetup;
  },
);

/**
 * A suite that a full run repeats for each tag. In it, `wx-dialog` in markup stands for any of them.
 */
const describeEach = (tags) => (title, suite) => {
  for (const each of import.meta.isFullRun ? tags : ['wx-dialog']) {
    describe(`<${each}>: ${title}`, () => {
      before(() => (tag = each));
      after(() => (tag = 'wx-dialog'));
      suite(each);
    });
  }
};

/** For what every dialog does. */
export const describeContract = describeEach(['wx-dialog', 'wx-modal', BASIC]);
/** For what `modalSetup` adds. */
export const describeBoth = describeEach(['wx-dialog', 'wx-modal']);

export const dialogsIn = (markup) => [
  ...page(markup.replace(/(?<=<\/?)wx-dialog/g, tag)).querySelectorAll(tag),
];

export const makeDialog = (content = '', attributes = 'caption="Test" buttons="ok cancel"') =>
  dialogsIn(`<wx-dialog ${attributes}>${content}</wx-dialog>`)[0];

export const part = (dialog, name) => dialog.shadowRoot.querySelector(`[part~="${name}"]`);
export const field = (dialog, name) =>
  dialog.querySelector(`[name="${name}"]`) ?? dialog.shadowRoot.querySelector(`[name="${name}"]`);
export const box = (element) => element.getBoundingClientRect();
export const frameBox = (dialog) => box(part(dialog, 'dialog'));

export function centreOf(element) {
  const { left, top, width, height } = box(element);
  return [Math.round(left + width / 2), Math.round(top + height / 2)];
}

// Right clicks are in test/e2e: WebKit's driver never lets go of that button.
let aside = 3;
/** Left and right of the point by turns, as WebKit's driver takes two clicks at one place for a double click. */
export const clickAt = ([x, y]) =>
  sendMouse({ type: 'click', position: [x + (aside = -aside), y] });
export const click = (element) => clickAt(centreOf(element));
export const type = (text) => executeServerCommand('type-text', text);

export async function press(...chords) {
  for (const chord of chords) await executeServerCommand('press-chord', chord);
}

export async function wheelAt(position) {
  await sendMouse({ type: 'move', position });
  await executeServerCommand('turn-wheel', position);
}

/** Presses on an element or a point, and moves by `[dx, dy]`. Returns the function that lets go. */
export async function startDrag(from, [dx, dy]) {
  const [x, y] = Array.isArray(from) ? from : centreOf(from);
  await sendMouse({ type: 'move', position: [x, y] });
  await sendMouse({ type: 'down' });
  for (const share of [0.5, 1]) {
    await sendMouse({
      type: 'move',
      position: [x + Math.round(dx * share), y + Math.round(dy * share)],
    });
  }
  return () => sendMouse({ type: 'up' });
}

export const drag = async (element, delta) => (await startDrag(element, delta))();

export function focused() {
  let element = document.activeElement;
  while (element.shadowRoot?.activeElement) element = element.shadowRoot.activeElement;
  return element;
}

/** The live list of what `pick` makes of each event. */
export function record(target, type, pick = (event) => event) {
  const seen = [];
  target.addEventListener(type, (event) => seen.push(pick(event)));
  return seen;
}

export function hook(methods) {
  const registered = Object.assign(new ModalDialogHook(), methods).register();
  afterTest(() => registered[Symbol.dispose ?? Symbol.for('Symbol.dispose')]());
  return registered;
}

export function replace(object, key, value) {
  const original = Object.getOwnPropertyDescriptor(object, key);
  Object.defineProperty(object, key, { value, configurable: true, writable: true });
  afterTest(() => (original ? Object.defineProperty(object, key, original) : delete object[key]));
}

export function warnings() {
  const seen = [];
  replace(console, 'warn', (message) => seen.push(message));
  return seen;
}

/** Errors that reach the window, which would otherwise fail the test. */
export function reportedErrors() {
  const seen = [];
  const { onerror } = window;
  window.onerror = (message) => seen.push(String(message)) > 0;
  afterTest(() => (window.onerror = onerror));
  return seen;
}

export const rejection = (promise) =>
  promise.then(
    (value) => Promise.reject(new Error(`expected a rejection, got ${value}`)),
    (error) => error,
  );

/** The promise's value if it has settled by the end of this task, else `'pending'`. */
export function outcome(promise) {
  const { port1, port2 } = new MessageChannel();
  const nextTask = new Promise((resolve) => (port1.onmessage = () => resolve('pending')));
  port2.postMessage(null);
  return Promise.race([promise, nextTask]);
}

export async function pageTakesClicks() {
  const button = page('<button style="position:fixed;left:0;top:0">Page</button>').firstChild;
  const clicks = record(button, 'click');
  await click(button);
  button.remove();
  return clicks.length === 1;
}

export const isVisible = (element) => element.checkVisibility({ visibilityProperty: true });

/** Lets pending observers and promise chains run. */
export const settled = () => outcome(new Promise(() => {}));

/** Shows `dialog` modally, and gives it back. */
export function shown(dialog) {
  dialog.showModal();
  return dialog;
}

export const topDialog = () => WxDialog.shownDialogs.at(-1);

/** Waits for the question about unsaved changes, and presses one of its buttons. */
export async function answerDiscard(label = 'Discard') {
  await waitUntil(() => topDialog()?.message === 'Discard changes?', 'nothing was asked');
  const question = topDialog();
  await click(allIn(question, '[part~=button]').find(({ textContent }) => textContent === label));
  await waitUntil(() => !question.isConnected);
}

export const warnsOfUnload = () => !dispatchEvent(new Event('beforeunload', { cancelable: true }));

/** What matches in a dialog's shadow root. */
export const allIn = (dialog, selector) => [...dialog.shadowRoot.querySelectorAll(selector)];

/** A shown modal dialog with `data`. */
export function editing(content, data, attributes) {
  const dialog = makeDialog(content, attributes);
  dialog.data = data;
  return shown(dialog);
}

export const pressOK = (dialog) => click(part(dialog, 'button-ok'));

/** Whether a click at the middle of `element` would reach it. */
export function isHit(element) {
  const [x, y] = centreOf(element);
  return element.contains(element.getRootNode().elementFromPoint(x, y));
}

/** Puts an element straight into `<body>` for one test, as popup libraries do. */
export function onBody(markup) {
  const element = document.createRange().createContextualFragment(markup).firstElementChild;
  afterTest(() => element.remove());
  return document.body.appendChild(element);
}

/** Takes over `setTimeout`. The result lets that many seconds pass. */
export function fakeClock() {
  const timers = new Map();
  let [now, lastId] = [0, 0];
  replace(
    window,
    'setTimeout',
    (callback, delay = 0) => timers.set(++lastId, [now + delay, callback]) && lastId,
  );
  replace(window, 'clearTimeout', (id) => timers.delete(id));
  return (seconds) => {
    const end = now + seconds * 1000;
    for (const [id, [due, callback]] of timers) {
      if (due > end) continue;
      timers.delete(id);
      now = due;
      callback();
    }
    now = end;
  };
}
