import type { ReactiveController } from 'lit';
import type { Feature, Host, Place } from '../modal/feature.js';
import type { Runner } from '../modal/runner.js';
import { restack } from '../modal/stack.js';
import { adoptSheet } from '../shared/adopt-sheet.js';
import { around, Block } from '../shared/blocking.js';
import { WxDialogEvent } from '../shared/event.js';
import { focusedElement } from '../shared/focus.js';
import { isComposing, listen, onAbort, onResize, swallow } from '../shared/listen.js';
import { isDialog } from '../shared/protocols.js';
import { isInGuest, shared } from '../shared/state.js';
import { dropStrayInput } from '../shared/stray-input.js';
import { childrenOf, targetOf, windowOf } from '../shared/tree.js';
import { cycleWindows } from './cycle.js';
import { Dragging } from './dragging.js';
import type { Edge } from './geometry-rules.js';
import type { Geometry } from './geometry.js';
import { Ownership } from './ownership.js';
import { flatControls, windowStyles } from './styles.js';
import { SystemMenu } from './system-menu.js';
import { WINDOW_TEMPLATES, type WindowElement } from './template.js';
import { layOutTray, WindowState } from './window-state.js';

interface WindowMembers extends WindowElement {
  readonly persist: string | null;
  readonly stayOnTop: boolean;
  readonly no3d: boolean;
  onSysColourChanged(): void;
}

type WindowsHost = Host<WindowMembers> &
  Pick<Runner, 'entry' | 'focus' | 'mounting' | 'canClose' | 'forceTitleBar' | 'dock'>;

let colourQueries: MediaQueryList[] | undefined;

/** Makes a dialog a window: owned, movable, resizable and iconizable. */
export class Windows implements Feature, ReactiveController {
  static styles = windowStyles;
  static labels = {
    restore: 'Restore',
    move: 'Move',
    size: 'Size',
    minimize: 'Minimize',
    maximize: 'Maximize',
    systemMenu: 'Window menu',
    arrowKeys: 'Use the arrow keys, then Enter',
  };

  readonly ownership: Ownership;
  readonly state: WindowState;
  readonly geometry: Geometry;
  readonly #drag: Dragging;
  readonly #menu: SystemMenu;
  readonly #disabled = new Set<string>();
  readonly #block = new Block();
  readonly #host: WindowsHost;
  #dock?: string;

  constructor(host: WindowsHost) {
    this.#host = host;
    this.ownership = new Ownership(host);
    this.state = new WindowState(host);
    this.geometry = this.state.geometry;
    this.#drag = new Dragging(host, this.geometry);
    this.#menu = new SystemMenu(host);
    host.entry.reblock = () => this.#blockOwner();
    host.dialog.addController(this);
  }

  hostUpdated(): void {
    const { dialog } = this.#host;
    if (this.#dock !== this.#host.dock && dialog.isShown()) this.geometry.place();
    this.#dock = this.#host.dock;
    if (dialog.no3d) adoptSheet(dialog, flatControls.styleSheet!);
  }

  attach(run: AbortSignal): void {
    this.ownership.begin();
    this.hostUpdated();
    this.#listenToChrome(run);
    this.#followPage(run);
    const calm = (): void => this.#host.setState('attention', false);
    listen(this.#host.frame, run, { focusin: calm, pointerdown: calm }, true);
    onAbort(run, () => {
      this.#drag.finish(false);
      this.#menu.close(false);
      this.#block.set([]);
      this.state.end();
      calm();
    });
  }

  showing(): void {
    this.geometry.begin();
    this.ownership.informStack();
  }

  shown(): void {
    // It may be inside what one of them has made inert.
    for (const window of shared().stack) window.reblock?.();
    this.state.begin();
    this.geometry.place();
  }

  enable(box: 'minimize' | 'maximize', on: boolean): void {
    this.#disabled[on ? 'delete' : 'add'](box);
    this.#host.dialog.requestUpdate();
  }

  takeKey(event: KeyboardEvent): boolean {
    return this.#menu.takeKey(event);
  }

  render(place: Place): unknown {
    const { dialog, canClose } = this.#host;
    return WINDOW_TEMPLATES[place]({
      dialog,
      canClose,
      disabled: this.#disabled,
      state: this.state,
      drag: this.#drag,
      menu: this.#menu,
    });
  }

  #blockOwner(): void {
    const { entry, life } = this.#host;
    const owner =
      entry.windowModal && life.run && (entry.ownerWindow?.frame ?? this.ownership.owner);
    if (!owner) return;
    const others = shared().stack.flatMap(({ frame }) => (frame === owner ? [] : frame));
    const blocked = around(owner, others, (each) => isDialog(each) || isInGuest(each));
    // The owner's frame itself stays, to pass a press on to its blocker.
    this.#block.set(entry.ownerWindow && blocked[0] === owner ? childrenOf(owner) : blocked);
  }

  #listenToChrome(run: AbortSignal): void {
    const { dialog, frame } = this.#host;
    const { state } = this;
    const chromeOf = (event: Event): HTMLElement | undefined =>
      windowOf(event) === frame
        ? (event.composedPath() as HTMLElement[]).find(
            (node) => node.parentNode === frame && node.classList.contains('chrome'),
          )
        : undefined;
    /** The title bar or an edge, unless the event belongs to something in it. */
    const handleOf = (event: Event): HTMLElement | undefined =>
      targetOf(event).closest('button,a,input,select,label,[role=menu]')
        ? undefined
        : chromeOf(event);
    const isBar = (chrome?: HTMLElement): boolean => !!chrome && !chrome.dataset.edge;

    listen(frame, run, {
      pointerdown: (event) => this.#grab(event, handleOf(event)),
      // Focus and selection stay where they were in the dialog.
      mousedown: (event) =>
        (handleOf(event) || (chromeOf(event) && targetOf(event).closest('[part=system-menu]'))) &&
        event.preventDefault(),
      click: (event) => {
        if (!state.iconized || !handleOf(event)) return;
        dropStrayInput();
        dialog.iconize(false);
      },
      dblclick: (event) =>
        dialog.maximizeBox &&
        !this.#disabled.has('maximize') &&
        isBar(handleOf(event)) &&
        dialog.maximize(!state.maximized),
      contextmenu: (event) =>
        isBar(chromeOf(event)) && this.#menu.open(event) && event.preventDefault(),
    });
  }

  #grab(event: PointerEvent, handle?: HTMLElement): void {
    const { focus, entry, dialog } = this.#host;
    if (!handle) return;
    this.#menu.close(true);
    if (!focus.isHere) entry.resumeFocus();
    const edge = handle.dataset.edge as Edge | undefined;
    if (this.state.isNormal && (edge || !dialog.noMove))
      this.#drag.startByPointer(event, handle, edge);
  }

  #followPage(run: AbortSignal): void {
    const { dialog, frame, entry } = this.#host;
    listen(
      window,
      run,
      { keydown: (event) => this.#takeKeyAnywhere(event) && swallow(event) },
      true,
    );
    listen(window, run, {
      fullscreenchange: () => shared().stack.at(-1) === entry && restack(),
      resize: () => {
        this.#drag.finish(false);
        this.geometry.place();
        if (this.state.iconized) layOutTray();
      },
      // A click in an iframe shows only as the window losing focus to it.
      blur: () =>
        setTimeout(() => {
          const iframe = focusedElement();
          if (iframe?.localName === 'iframe' && dialog.contains(iframe)) entry.activate();
        }),
    });
    onResize(
      frame,
      run,
      () => dialog.isShown() && !this.#drag.active && this.geometry.followContent(),
    );

    colourQueries ??= ['(prefers-color-scheme:dark)', '(forced-colors:active)'].map((query) =>
      matchMedia(query),
    );
    const change = (): void => {
      dialog.dispatchEvent(new WxDialogEvent('wx-sys-colour-changed'));
      dialog.onSysColourChanged();
    };
    for (const query of colourQueries) listen(query, run, { change });
  }

  #takeKeyAnywhere(event: KeyboardEvent): boolean {
    if (isComposing(event) || !this.#host.dialog.isShown()) return false;
    if (event.key !== 'F6') return this.#drag.takeKey(event);
    cycleWindows(event.shiftKey ? -1 : 1);
    return true;
  }
}
