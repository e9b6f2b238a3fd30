// A toast that is showing when a dialog opens looks like a bar of the page's, such as "3 selected,
// Delete". Only the time at which it has come tells them apart.

import { showsSomething } from './finding.js';

/** The toasts that have been over an earlier dialog. */
let known: WeakRef<Element>[] = [];
/** For each dialog, the messages that were showing when it last opened. */
const lastMessages = new WeakMap<Element, WeakSet<Element>>();

const knownOnShow = (): Element[] =>
  known
    .map((each) => each.deref())
    .filter((each): each is Element => !!each?.isConnected && showsSomething(each));

export function rememberToasts(toasts: Element[]): void {
  known = [...new Set([...knownOnShow(), ...toasts])].map((each) => new WeakRef(each));
}

/** Returns the known toasts, and those of `messages` that have come since `dialog` last opened. */
export function toastsAmong(messages: Element[], dialog: Element): Element[] {
  const before = lastMessages.get(dialog);
  lastMessages.set(dialog, new WeakSet(messages));
  return [...knownOnShow(), ...messages.filter((each) => before && !before.has(each))];
}
