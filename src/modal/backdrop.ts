import { listen } from '../shared/listen.js';
import { targetOf, windowOf } from '../shared/tree.js';
import type { Commands } from './commands.js';
import type { Feature, Host } from './feature.js';
import { isInForeignDialog, openPopupOf } from './popups.js';

interface BackdropHost extends Host<{ lightDismiss: boolean }> {
  readonly commands: Pick<Commands, 'close'>;
}

/** What a press outside a modal frame does. */
export class Backdrop implements Feature {
  readonly #host: BackdropHost;

  constructor(host: BackdropHost) {
    this.#host = host;
  }

  attach(run: AbortSignal): void {
    const { frame, dialog, commands } = this.#host;
    /** A text selection that is dragged out over the backdrop is no click on it, and an open popup takes the click. */
    let isOurs = false;
    // On the window, to look before any library has closed its popup.
    listen(
      window,
      run,
      { pointerdown: (event) => (isOurs = this.#isHit(event) && !openPopupOf(dialog)) },
      true,
    );
    // To another library's dialog underneath, a press in this one is a press outside.
    if (isInForeignDialog())
      listen(document.documentElement, run, {
        pointerdown: (event) =>
          windowOf(event) === frame && !openPopupOf(dialog) && event.stopPropagation(),
      });
    listen(frame.parentElement, run, {
      // Focus stays in the field. Some popups close only when it leaves.
      mousedown: (event) => isOurs && event.preventDefault(),
      click: (event) =>
        isOurs && dialog.lightDismiss && this.#isHit(event) && commands.close('backdrop'),
    });
  }

  #isHit(event: MouseEvent): boolean {
    const { frame } = this.#host;
    const target = targetOf(event);
    if (target !== frame) return target === frame.parentElement;
    const { left, right, top, bottom } = frame.getBoundingClientRect();
    const { clientX, clientY } = event;
    return clientX < left || clientX > right || clientY < top || clientY > bottom;
  }
}
