import { ID_CANCEL } from '../core/ids.js';
import { WxDialogEvent } from '../dom/events.js';
import { focusedElement } from '../dom/focus.js';
import { roomAboveKeyboard } from '../dom/frame-style.js';
import { listen } from '../dom/listen.js';
import { layOutTray } from '../dom/window-stack.js';
import type { DragController } from './drag.js';
import type { GeometryController } from './geometry.js';
import type { Host } from './host.js';
import type { StackingController } from './stacking.js';

let colourQueries: MediaQueryList[] | undefined;

interface SurroundingsHost extends Host<{ onSysColourChanged(): void }> {
  readonly geometry: Pick<GeometryController, 'place' | 'followContent'>;
  readonly drag: Pick<DragController, 'active' | 'finish'>;
  readonly stacking: Pick<StackingController, 'activate'>;
}

/** Follows what changes around a shown dialog: viewport, content size, colours and language. */
export class SurroundingsController {
  readonly #host: SurroundingsHost;

  constructor(host: SurroundingsHost) {
    this.#host = host;
  }

  attach(run: AbortSignal): void {
    const { dialog, frame, geometry, drag, stacking } = this.#host;
    listen(window, run, {
      resize: () => {
        drag.finish(false);
        geometry.place();
        layOutTray();
      },
      // A click in an iframe shows only as the window losing focus to it.
      blur: () =>
        setTimeout(() => {
          const iframe = focusedElement();
          if (iframe?.localName === 'iframe' && dialog.contains(iframe)) stacking.activate();
        }),
    });
    const avoidKeyboard = (): void => this.#avoidKeyboard();
    listen(visualViewport, run, { resize: avoidKeyboard, scroll: avoidKeyboard });

    colourQueries ??= ['(prefers-color-scheme:dark)', '(forced-colors:active)'].map((query) =>
      matchMedia(query),
    );
    for (const query of colourQueries) {
      listen(query, run, {
        change: () => {
          dialog.dispatchEvent(new WxDialogEvent('wx-sys-colour-changed'));
          dialog.onSysColourChanged();
        },
      });
    }

    const sizes = new ResizeObserver(() => this.#onResized());
    const languages = new MutationObserver(() => dialog.requestUpdate());
    sizes.observe(frame);
    languages.observe(document, { subtree: true, attributeFilter: ['lang'] });
    run.addEventListener('abort', () => {
      sizes.disconnect();
      languages.disconnect();
    });
  }

  #onResized(): void {
    const { dialog, frame, life, geometry, drag } = this.#host;
    if (!dialog.isShown() || drag.active) return;
    // An ancestor was hidden: the dialog would block the page unseen.
    if (life.inModalRun && frame.open && !frame.checkVisibility()) {
      return life.end(ID_CANCEL, 'removed');
    }
    geometry.followContent();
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
