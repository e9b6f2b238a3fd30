// What the core listens to during a run, to tell its extensions or to end it.

import type { DialogLike } from '../compat/protocols.js';
import { chainFrom } from '../dom/chain.js';
import { isComposing, listen, onMutation, onResize, swallow } from '../dom/listen.js';
import { ancestry, matches } from '../dom/tree.js';
import { contentOf, windowOf } from './content.js';
import type { Services } from './context.js';
import type { ExtensionHost } from './extension-host.js';
import type { Framed } from './frame/template.js';
import { ID_CANCEL } from './ids.js';
import { activeWindow, isLifting, topModal } from './stack/stack.js';

type ListeningHost = Pick<
  Services<Framed & DialogLike>,
  'element' | 'frame' | 'stackEntry' | 'close' | 'end'
>;

function isKeyOf({ element, frame }: ListeningHost, event: KeyboardEvent): boolean {
  if (isComposing(event) || !element.isShown()) return false;
  const within = windowOf(event);
  if (within) return within === frame || within === element;
  const front = activeWindow() ?? topModal();
  return front?.dialog === element && !document.querySelector('dialog:modal');
}

export function listenDuringRun(
  host: ListeningHost,
  extensions: Pick<ExtensionHost<unknown>, 'emit' | 'first'>,
  run: AbortSignal,
): void {
  const { element, frame, stackEntry } = host;
  const keydown = (event: KeyboardEvent): void => {
    if (!isKeyOf(host, event)) return;
    if (extensions.first('key', event, (used) => used === true)) swallow(event);
    else extensions.emit('unusedKey', event);
  };
  // On the window, because focus falls to the body when the focused control goes away.
  listen(window, run, { keydown }, true);

  const activate = (event: Event): unknown =>
    windowOf(event) === frame && !isLifting() && stackEntry.activate();
  listen(frame, run, { focusin: activate, pointerdown: activate }, true);
  listen(frame, run, {
    // A file input's `cancel` bubbles, and is not ours.
    cancel(event) {
      if (event.target !== frame) return;
      event.preventDefault();
      void host.close('escape');
    },
    // `close` arrives late, so it may be left over from the last run.
    close: () => element.isShown() && !frame.open && host.end(ID_CANCEL, 'close'),
  });

  onResize(frame, run, () => extensions.emit('resize'));
  onMutation(ancestry(element), { attributeFilter: ['lang'] }, run, () => element.requestUpdate());
  // A component that passes its own children on through a slot holds them itself.
  const holders = chainFrom<Element>(
    element,
    (each) => each.querySelector('slot') && (each.getRootNode() as ShadowRoot).host,
  );
  const options = { subtree: true, childList: true, attributeFilter: ['name', 'value'] };
  onMutation([contentOf(frame), ...holders], options, run, () => {
    // The frame's name may be copied from the content.
    if (matches(element, '[aria-labelledby],[aria-describedby]')) element.requestUpdate();
    extensions.emit('content');
  });
}
