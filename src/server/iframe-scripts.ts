// The scripts of a page in an iframe may save, or go to another address, without the dialog.

import { listen, listenToAll } from '../dom/listen.js';
import { matches } from '../dom/tree.js';
import { onWritingRequest } from '../extensions/dialog-forms/index.js';

const BUTTON = 'a,button,[type=button],[type=submit],[role=button]';

const isOnButton = (event: Event): boolean =>
  event
    .composedPath()
    .some((each) => (each as Element).localName && matches(each as Element, BUTTON));

interface Watcher {
  /** A script has sent something that may be saved. */
  onSave(): void;
  /** `hasTyped` tells whether the user has entered anything in this very page. */
  wouldLoseEdits(hasTyped: boolean): boolean;
}

/**
 * Has the browser warn before a script takes the page away with an edit. A script that saves at the
 * press of a button may go on freely, once the server has taken its request.
 */
export function watchScripts(iframe: HTMLIFrameElement, run: AbortSignal, watcher: Watcher): void {
  const view = iframe.contentWindow as typeof window;
  let hasTyped = false;
  /** The last press of a button, unless the user has entered something since. */
  let press: { isSaved?: boolean } | undefined;
  async function follow(reply: Promise<Response | null>): Promise<void> {
    const cause = press ?? {};
    watcher.onSave();
    cause.isSaved = (await reply)?.ok;
  }
  onWritingRequest(run, follow, view);
  listenToAll(view, run, ['click', 'submit', 'input'], (event) => {
    const isPress = event.type === 'submit' || (event.type === 'click' && isOnButton(event));
    // A script may fire `input` as it tidies the form after its save.
    const isEntry = event.type === 'input' && event.isTrusted;
    hasTyped ||= isEntry;
    if (isEntry) press = undefined;
    else if (isPress) press = {};
  });
  listen(view, run, {
    beforeunload(event) {
      if (!press?.isSaved && watcher.wouldLoseEdits(hasTyped)) event.preventDefault();
    },
  });
}
