// This module makes the attribute `data-wx-confirm` work.

import { enclosingDialog, type DialogCore, type Provider } from '../core/index.js';
import { extensionNamed, shared } from '../core/internal.js';
import { swallow } from '../dom/listen.js';
import { orElse } from '../dom/maybe-async.js';
import { delay } from '../dom/timers.js';
import { matches, pathOf, targetOf } from '../dom/tree.js';
import { isMarkedDestructive } from '../essentials/button-row/row-look.js';
import { ask } from './ask.js';
import { labelOf } from './question-dialog.js';
import { alert, isYes } from './questions.js';
import { formOf, rememberTarget } from './target.js';

const CONFIRM = '[data-wx-confirm]';
const REQUESTS = extensionNamed<Provider<{ hold<T>(work: Promise<T>): Promise<T> }>>('requests');

/** The elements whose question is waiting for its answer. */
const asking = new Set<Element>();
/**
 * The elements and forms whose action the user has agreed to, until that action has been carried
 * out.
 */
const agreed = new Set<unknown>();

async function askAbout(source: Element, destructive: boolean): Promise<boolean> {
  const message = source.getAttribute('data-wx-confirm');
  asking.add(source);
  try {
    return isYes(await ask({ message, buttons: ['yes', 'no'] }, { destructive }));
  } finally {
    // A hook may answer at once, and a form ignores `requestSubmit()` during its own `submit`.
    await delay();
    asking.delete(source);
  }
}

/** Holds an event back, and after Yes lets `repeat` fire it again at `target`, or at what now stands for that. */
async function askFirst(
  event: Event,
  source: Element,
  target: HTMLElement,
  repeat: (target: HTMLElement) => void,
): Promise<void> {
  const isUsersClick = event.type === 'click' && event.isTrusted;
  if (agreed.has(source) && !isUsersClick) return;
  swallow(event);
  const around = enclosingDialog(source) as DialogCore | undefined;
  if (asking.has(source) || (around?.isBusy() && event.isTrusted)) return;

  const findTarget = rememberTarget(target);
  const pageChanged = labelOf(source, 'pageChanged');
  const answer = askAbout(source, [source, target, targetOf(event)].some(isMarkedDestructive));
  if (!(await (orElse(() => around?.extension(REQUESTS).hold(answer)) ?? answer))) return;
  const found = findTarget();
  if (!found) return alert(pageChanged);

  const covered = [found, formOf(found)];
  for (const each of covered) agreed.add(each);
  repeat(found);
  // A dialog submits the form only after its validators, which may take a while.
  if (around?.isBusy()) await around.whenIdle();
  for (const each of covered) agreed.delete(each);
}

function submit(target: HTMLElement): void {
  const form = formOf(target);
  HTMLFormElement.prototype.requestSubmit.call(form, target === form ? null : target);
}

function onSubmit(event: Event): void {
  const { submitter } = event as SubmitEvent;
  const form = targetOf(event);
  const source = [submitter, form].find((each) => each && matches(each, CONFIRM));
  if (source) void askFirst(event, source, submitter ?? form, submit);
}

/** `submit` does not leave a shadow root, so this listens in each one that the user turns to. */
function followIntoShadowRoots(event: Event): void {
  for (const each of event.composedPath())
    if ((each as Node).nodeType === Node.DOCUMENT_FRAGMENT_NODE)
      each.addEventListener('submit', onSubmit, true);
}

function onClick(event: Event): void {
  const source = pathOf(event).find((each) => matches(each, `${CONFIRM}:not(form)`));
  if (source) void askFirst(event, source, source, (target) => target.click());
}

/** Makes the attribute work in a window, unless another copy of the library has done so. */
export function listenForConfirmations(target: Window = window): void {
  const state = shared(target);
  if (state.asksFirst) return;
  state.asksFirst = true;
  // The events are captured, so that Turbo, htmx and frameworks hear only of what the user has
  // agreed to.
  for (const type of ['click', 'keydown', 'change'])
    target.addEventListener(type, followIntoShadowRoots, true);
  target.addEventListener('click', onClick, true);
  target.addEventListener('submit', onSubmit, true);
}
