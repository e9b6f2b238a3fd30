import { ID_CANCEL } from '../shared/ids.js';
import { listen, onAbort } from '../shared/listen.js';
import type { Feature, Host } from './feature.js';

/** How often the address is read in an engine that does not tell of `pushState()`. */
const POLL_MS = 100;

const address = (): string => location.pathname + location.search;

/** `end-on-navigate`: a dialog does not outlive the page that it was about. */
export class EndOnNavigate implements Feature {
  readonly #host: Host<{ endOnNavigate: boolean }>;

  constructor(host: Host<{ endOnNavigate: boolean }>) {
    this.#host = host;
  }

  attach(run: AbortSignal): void {
    const { dialog, life } = this.#host;
    const { navigation } = window as { navigation?: EventTarget };
    let last = address();
    let poll: ReturnType<typeof setInterval> | undefined;
    const check = (): void => {
      if (last !== address() && dialog.endOnNavigate) life.end(ID_CANCEL, 'abort');
      last = address();
    };
    if (navigation) return listen(navigation, run, { currententrychange: check });

    const watcher = {
      hostUpdated(): void {
        if (!dialog.endOnNavigate || poll) return;
        last = address();
        poll = setInterval(check, POLL_MS);
      },
    };
    watcher.hostUpdated();
    dialog.addController(watcher);
    listen(window, run, { popstate: check });
    onAbort(run, () => {
      clearInterval(poll);
      dialog.removeController(watcher);
    });
  }
}
