import {
  enclosingDialog,
  shownWindows,
  windowOf,
  WxDialogEvent,
  type Context,
  type Place,
} from '../../core/index.js';
import {
  Blocker,
  followActivation,
  isLifting,
  restack,
  TITLE_BAR_CONTROL,
} from '../../core/internal.js';
import { adoptSheet } from '../../dom/adopt-sheet.js';
import { focusedElement } from '../../dom/focus.js';
import { isComposing, listen, onAbort, swallow } from '../../dom/listen.js';
import { closest, matches, pathWithin, targetOf } from '../../dom/tree.js';
import { strayInput } from '../../essentials/stray-input/index.js';
import { cycleWindows, notePageFocus } from './cycle.js';
import { Dragging } from './dragging.js';
import type { Edge } from './geometry-rules.js';
import type { Geometry } from './geometry.js';
import { Ownership } from './ownership.js';
import { flatControls } from './styles.js';
import { SystemMenu } from './system-menu.js';
import { WINDOW_TEMPLATES, type WindowElement } from './template.js';
import { DRAWER, layOutTray, WindowState } from './window-state.js';

type WindowsContext = Context<
  WindowElement & {
    readonly persist: string | null;
    readonly owner: Element | null;
    readonly stayOnTop: boolean;
    readonly noParent: boolean;
    readonly no3d: boolean;
    onSysColourChanged(): void;
  }
>;

const NOT_A_HANDLE = `${TITLE_BAR_CONTROL},[part=handle]`;

let colourQueries: MediaQueryList[] | undefined;

/** Holds the parts of a window, and connects them to the dialog's life. */
export class Windows {
  readonly ownership: Ownership;
  readonly state: WindowState;
  readonly geometry: Geometry;
  readonly context: WindowsContext;
  readonly #drag: Dragging;
  readonly #menu: SystemMenu;
  readonly #disabled = new Set<string>();
  readonly #blocker: Blocker;
  #edge?: string;

  constructor(context: WindowsContext) {
    this.context = context;
    this.ownership = new Ownership(context);
    this.state = new WindowState(context);
    this.geometry = this.state.geometry;
    this.#drag = new Dragging(context, this.geometry);
    this.#menu = new SystemMenu(context);
    this.#blocker = new Blocker(context);

    context.onRun((run) => this.#begin(run));
    context.onKey((event) => this.#menu.takeKey(event));
    context.on('update', () => this.#followProperties());
    context.on('resize', () => this.#followSize());
    context.on('focus', () => this.#passFocusIntoIframe());
    context.on('windowShown', () => this.#blockOwner());
    context.on('showing', () => {
      this.state.prepare();
      this.ownership.informStack();
    });
    context.on('shown', () => {
      this.state.begin();
      this.geometry.place();
    });
    for (const [place, template] of Object.entries(WINDOW_TEMPLATES))
      context.addView(place as Place, () =>
        template({
          dialog: context.element,
          canClose: context.canClose,
          isDrawer: !!context.find(DRAWER)?.edge(),
          disabled: this.#disabled,
          state: this.state,
          drag: this.#drag,
          menu: this.#menu,
        }),
      );
    // A destroyed window no longer goes down with its parent.
    context.element.addEventListener('wx-destroy', () => this.ownership.setParent(null));
  }

  enable(box: 'minimize' | 'maximize', on: boolean): void {
    if (on) this.#disabled.delete(box);
    else this.#disabled.add(box);
    this.context.element.requestUpdate();
  }

  #begin(run: AbortSignal): void {
    const { frame, setState } = this.context;
    this.ownership.begin();
    this.#followProperties();
    this.#listenToChrome(run);
    this.#followPage(run);
    this.#followPageFocus(run);
    followActivation(this.context, run);
    const calm = (): void => setState('attention', false);
    listen(frame, run, { focusin: calm, pointerdown: calm }, true);
    onAbort(run, () => {
      this.#drag.finish(false);
      this.#menu.close(false);
      this.#blocker.release();
      this.state.end();
      calm();
    });
  }

  #followProperties(): void {
    const { element: dialog, stackEntry, find } = this.context;
    const edge = find(DRAWER)?.edge();
    if (stackEntry.shownAt) this.ownership.informStack();
    if (this.#edge !== edge && dialog.isShown()) this.geometry.place();
    this.#edge = edge;
    if (dialog.no3d) adoptSheet(dialog, flatControls.styleSheet!);
  }

  #followSize(): void {
    const { element: dialog } = this.context;
    if (!dialog.isShown() || this.#drag.active) return;
    this.geometry.followContent();
    // A drawer's edge tells screen readers its size.
    if (dialog.resizeBorder && this.state.drawerEdge) dialog.requestUpdate();
  }

  /**
   * In Chromium and WebKit, an `<iframe>` that a script has focused stays the active element when the user
   * clicks in another one, which would leave that one's window behind. Focusing its window has no such effect.
   */
  #passFocusIntoIframe(): void {
    const { element: dialog, frame, mode } = this.context;
    const iframe = focusedElement();
    if (mode === 'modal' || !(iframe instanceof HTMLIFrameElement)) return;
    if (enclosingDialog(iframe) !== dialog) return;
    frame.focus({ preventScroll: true });
    // The iframe's page may have a function of its own with that name.
    if (iframe.contentWindow) window.focus.call(iframe.contentWindow);
  }

  #blockOwner(): void {
    const { stackEntry, run } = this.context;
    const owner =
      run && stackEntry.windowModal && (stackEntry.ownerWindow?.frame ?? this.ownership.owner);
    if (owner) this.#blocker.block(owner);
  }

  #listenToChrome(run: AbortSignal): void {
    const { element: dialog, frame } = this.context;
    const { state } = this;
    const chromeOf = (event: Event): HTMLElement | undefined =>
      windowOf(event) === frame
        ? pathWithin(event, frame).find((each) => frame.contains(each) && matches(each, '.chrome'))
        : undefined;
    /** The title bar or an edge, unless the event belongs to something in it. */
    const handleOf = (event: Event): HTMLElement | undefined =>
      pathWithin(event, frame).some((each) => matches(each, NOT_A_HANDLE))
        ? undefined
        : chromeOf(event);
    const isBar = (chrome?: HTMLElement): boolean => !!chrome && !chrome.dataset.edge;

    listen(frame, run, {
      pointerdown: (event) => this.#grab(event, handleOf(event)),
      // Focus and selection stay where they were in the dialog.
      mousedown: (event) => {
        const isMenuButton = chromeOf(event) && closest(targetOf(event), '[part=system-menu]');
        if (handleOf(event) || isMenuButton) event.preventDefault();
      },
      click: (event) => {
        if (!state.iconized || !handleOf(event)) return;
        this.context.find(strayInput)?.drop();
        dialog.iconize(false);
      },
      dblclick: (event) => {
        const canMaximize = dialog.maximizeBox && !this.#disabled.has('maximize');
        if (canMaximize && isBar(handleOf(event))) dialog.maximize(!state.maximized);
      },
      contextmenu: (event) => {
        if (!isBar(chromeOf(event))) return;
        const hasOpened = this.#menu.open(event);
        if (hasOpened) event.preventDefault();
      },
    });
  }

  #grab(event: PointerEvent, handle?: HTMLElement): void {
    const { stackEntry, element: dialog } = this.context;
    if (!handle) return;
    this.#menu.close(true);
    const focused = focusedElement();
    if (!focused || enclosingDialog(focused) !== dialog) stackEntry.resumeFocus();
    const edge = handle.dataset.edge as Edge | undefined;
    if (edge || (this.state.isNormal && !dialog.noMove))
      this.#drag.startByPointer(event, handle, edge);
  }

  /** Notes where focus was in the page, which is where F6 returns to. */
  #followPageFocus(run: AbortSignal): void {
    const { frame } = this.context;
    const note = (event: FocusEvent): void => {
      if (windowOf(event) === frame && !isLifting()) notePageFocus(event.relatedTarget);
    };
    notePageFocus(focusedElement());
    listen(frame, run, { focusin: note, focusout: note }, true);
  }

  #followPage(run: AbortSignal): void {
    const { element: dialog, stackEntry } = this.context;
    const keydown = (event: KeyboardEvent): void => {
      const isUsed = this.#takeKeyAnywhere(event);
      if (isUsed) swallow(event);
    };
    listen(window, run, { keydown }, true);
    listen(window, run, {
      fullscreenchange: () => {
        if (shownWindows().at(-1) === stackEntry) restack();
      },
      resize: () => {
        this.#drag.finish(false);
        this.geometry.place();
        if (this.state.iconized) layOutTray();
      },
    });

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
    if (isComposing(event) || !this.context.element.isShown()) return false;
    if (event.key !== 'F6') return this.#drag.takeKey(event);
    this.#drag.finish(true);
    cycleWindows(event.shiftKey ? -1 : 1);
    return true;
  }
}

/**
 * The members look the extension up by this name. They cannot use the extension itself, because it
 * lists them.
 */
export const WINDOWS = {
  name: 'windows',
  create: (context: WindowsContext): Windows => new Windows(context),
};
