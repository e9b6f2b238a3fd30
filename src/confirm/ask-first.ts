// This module makes the attribute `data-wx-confirm` work.

import { enclosingDialog, ID_YES, type DialogCore, type Provider } from '../core/index.js';
import { extensionNamed, shared } from '../core/internal.js';
import { swallow } from '../dom/listen.js';
import { orElse } from '../dom/maybe-async.js';
import { matches, targetOf } from '../dom/tree.js';
import { ask } from './ask.js';

const CONFIRM = '[data-wx-confirm]';
const REQUESTS = extensionNamed<Provider<{ hold<T>(work: Promise<T>): Promise<T> }>>('requests');

let isAsking = false;
/**
 * The elements and forms whose action the user has agreed to, until that action has been carried
 * out.
 */
const agreed = new Set<unknown>();

const nextTask = (): Promise<void> => new Promise((resolve) => setTimeout(resolve));

async function askFirst(event: Event, source: Element, goOn: () => void): Promise<void> {
  const isUsersClick = event.type === 'click' && event.isTrusted;
  if (agreed.has(source) && !isUsersClick) return;
  swallow(event);
  const around = enclosingDialog(source) as DialogCore | undefined;
  if (isAsking || (around?.isBusy() && event.isTrusted)) return;

  const destructive = [source, targetOf(event), (event as SubmitEvent).submitter].some((each) =>
    each?.hasAttribute('data-wx-destructive'),
  );
  isAsking = true;
  // A hook may answer at once, and a form ignores `requestSubmit()` during its own `submit`.
  const answer = ask(
    { message: source.getAttribute('data-wx-confirm'), buttons: ['yes', 'no'] },
    { destructive },
  )
    .then(({ id }) => id === ID_YES)
    .finally(nextTask)
    .finally(() => {
      isAsking = false;
    });
  const isYes = await (orElse(() => around?.extension(REQUESTS).hold(answer)) ?? answer);
  if (!isYes || !source.isConnected) return;

  const covered = [source, (source as HTMLButtonElement).form];
  for (const each of covered) agreed.add(each);
  goOn();
  // A dialog submits the form only after its validators, which may take a while.
  if (around?.isBusy()) await around.whenIdle();
  for (const each of covered) agreed.delete(each);
}

function onSubmit(event: Event): void {
  const { submitter } = event as SubmitEvent;
  const form = targetOf(event);
  const source = [submitter, form].find((each) => each && matches(each, CONFIRM));
  const submit = (): void => HTMLFormElement.prototype.requestSubmit.call(form, submitter);
  if (source) void askFirst(event, source, submit);
}

/** `submit` does not leave a shadow root, so this listens in each one that the user turns to. */
function followIntoShadowRoots(event: Event): void {
  for (const each of event.composedPath())
    if ((each as Node).nodeType === Node.DOCUMENT_FRAGMENT_NODE)
      each.addEventListener('submit', onSubmit, true);
}

// This judges nodes by their type, as those of an iframe are no instances of this window's classes.
function onClick(event: Event): void {
  const source = event
    .composedPath()
    .find(
      (each) =>
        (each as Node).nodeType === Node.ELEMENT_NODE &&
        matches(each as Element, `${CONFIRM}:not(form)`),
    ) as HTMLElement | undefined;
  if (source) void askFirst(event, source, () => source.click());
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
