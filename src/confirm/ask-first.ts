// This module makes the attribute `data-wx-confirm` work.

import { enclosingDialog, type DialogCore } from '../core/index.js';
import { shared } from '../core/internal.js';
import { swallow } from '../dom/listen.js';
import { orElse } from '../dom/maybe-async.js';
import { matches, targetOf } from '../dom/tree.js';
import type { requests } from '../extensions/requests/index.js';

/** Asks with Yes and No, and resolves with whether the user agreed. */
export type AskYesOrNo = (message: string, destructive: boolean) => Promise<boolean>;

const CONFIRM = '[data-wx-confirm]';
/**
 * The extension is looked up by its name alone, so that the lightest script need not contain it.
 */
const REQUESTS = { name: 'requests' } as typeof requests;

let askYesOrNo: AskYesOrNo;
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
  const answer = askYesOrNo(source.getAttribute('data-wx-confirm')!, destructive)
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
export function askFirstWith(ask: AskYesOrNo, target: Window = window): void {
  const state = shared(target);
  askYesOrNo = ask;
  if (state.asksFirst) return;
  state.asksFirst = true;
  // The events are captured, so that Turbo, htmx and frameworks hear only of what the user has
  // agreed to.
  for (const type of ['click', 'keydown', 'change'])
    target.addEventListener(type, followIntoShadowRoots, true);
  target.addEventListener('click', onClick, true);
  target.addEventListener('submit', onSubmit, true);
}
