// What the core listens to during a run, to tell its extensions or to end it.

import { chainFrom } from '../dom/chain.js';
import { isComposing, listen, onMutation, onResize } from '../dom/listen.js';
import { ancestry, matches, targetOf } from '../dom/tree.js';
import { contentOf, windowOf } from './content.js';
import { ID_CANCEL } from './ids.js';
import type { FrameContext } from './presenter.js';
import type { DialogLike } from './protocols.js';
import { activeWindow, isLifting, topModal } from './stack/stack.js';

type ListeningHost = FrameContext<DialogLike & { requestUpdate(): void }>;

interface RunListeners {
  /** Is called with each key that is meant for this dialog, before its controls get the key. */
  keydown(event: KeyboardEvent): unknown;
  /** The browser asks the frame to close. */
  cancel(): unknown;
  resize(): unknown;
}

function isKeyOf({ element, frame }: ListeningHost, event: KeyboardEvent): boolean {
  if (isComposing(event) || !element.isShown()) return false;
  const within = windowOf(event);
  if (within) return within === frame || within === element;
  const front = activeWindow() ?? topModal();
  return front?.dialog === element && !document.querySelector('dialog:modal');
}

export function listenDuringRun(
  host: ListeningHost,
  run: AbortSignal,
  listeners: RunListeners,
): void {
  const { element, frame, stackEntry } = host;
  const keydown = (event: KeyboardEvent): void => {
    if (isKeyOf(host, event)) listeners.keydown(event);
  };
  // The listener is on the window, because focus falls to the body when the focused control goes
  // away.
  listen(window, run, { keydown }, true);

  // A page that has a shortcut on Space would keep it from pressing the dialog's own buttons.
  listen(element, run, {
    keydown(event) {
      if (event.key === ' ' && targetOf(event).getRootNode() === element.shadowRoot)
        event.stopPropagation();
    },
  });

  const activate = (event: Event): void => {
    if (windowOf(event) === frame && !isLifting()) stackEntry.activate();
  };
  listen(frame, run, { focusin: activate, pointerdown: activate }, true);
  listen(frame, run, {
    // A file input's `cancel` bubbles, and is not ours.
    cancel(event) {
      if (event.target !== frame) return;
      event.preventDefault();
      listeners.cancel();
    },
    // `close` arrives late, so it may be left over from the last run.
    close() {
      if (element.isShown() && !frame.open) host.end(ID_CANCEL, 'close');
    },
  });

  onResize(frame, run, listeners.resize);
  onMutation(ancestry(element), { attributeFilter: ['lang'] }, run, () => element.requestUpdate());
}

/** Tells of elements that come into the content or leave it. */
export function observeContent(
  { element, frame }: ListeningHost,
  run: AbortSignal,
  notice: () => void,
): void {
  // A component that passes its own children on through a slot holds them itself.
  const holders = chainFrom<Element>(
    element,
    (each) => each.querySelector('slot') && (each.getRootNode() as ShadowRoot).host,
  );
  const options = {
    subtree: true,
    childList: true,
    attributeFilter: ['name', 'value', 'aria-invalid'],
  };
  onMutation([contentOf(frame), ...holders], options, run, () => {
    // The frame's name may be copied from the content.
    if (matches(element, '[aria-labelledby],[aria-describedby]')) element.requestUpdate();
    notice();
  });
}
