import { ID_CANCEL } from '../shared/ids.js';
import { listen, onMutation, onResize } from '../shared/listen.js';
import { roomAboveKeyboard } from '../shared/viewport.js';
import type { Feature, Host } from './feature.js';

/** Keeps a shown dialog usable as its content, the on-screen keyboard and the language change. */
export class Fitting implements Feature {
  readonly #host: Host;

  constructor(host: Host) {
    this.#host = host;
  }

  attach(run: AbortSignal): void {
    const { dialog, frame } = this.#host;
    const avoidKeyboard = (): void => this.#avoidKeyboard();
    listen(visualViewport, run, { resize: avoidKeyboard, scroll: avoidKeyboard });
    onResize(frame, run, () => this.#onResized());
    onMutation([document], { subtree: true, attributeFilter: ['lang'] }, run, () =>
      dialog.requestUpdate(),
    );
  }

  #onResized(): void {
    const { dialog, frame, life } = this.#host;
    if (!dialog.isShown()) return;
    // An ancestor was hidden: the dialog would block the page unseen.
    if (life.inModalRun && frame.open && !frame.checkVisibility()) {
      return life.end(ID_CANCEL, 'removed');
    }
    this.#avoidKeyboard();
    // Content that scrolls must be reachable by keyboard, and Safari does not see to that.
    const content = frame.querySelector<HTMLElement>('[part=content]')!;
    const { scrollHeight, clientHeight, scrollWidth, clientWidth } = content;
    if (scrollHeight > clientHeight || scrollWidth > clientWidth) content.tabIndex = 0;
    else content.removeAttribute('tabindex');
  }

  #avoidKeyboard(): void {
    const room = roomAboveKeyboard();
    const { style, classList } = this.#host.frame.parentElement!;
    classList.toggle('keyboard', !!room);
    if (room) style.cssText = `--_room-top:${room.top}px;--_room:${room.height}px`;
  }
}
