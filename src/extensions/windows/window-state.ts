import { shownWindows } from '../../core/index.js';
import { extensionNamed, type TrayMember } from '../../core/internal.js';
import { hasFocusWithin } from '../../dom/focus.js';
import { screenSize } from '../../dom/viewport.js';
import type { container } from '../container/index.js';
import type { drawer } from '../drawer/index.js';
import { focus } from '../../essentials/focus/index.js';
import { matches } from '../../dom/tree.js';
import { byAge } from './cycle.js';
import { WxIconizeEvent, WxMaximizeEvent } from './events.js';
import type { Edge } from './geometry-rules.js';
import { Geometry, type GeometryContext } from './geometry.js';

export const CONTAINER = extensionNamed<typeof container>('container');
export const DRAWER = extensionNamed<typeof drawer>('drawer');

/** One place in the tray, with its gap. The style sheet gives the frame its size there. */
const TRAY_PLACE = { width: 216, height: 58, margin: 8 };

/** Keeps track of whether a window is minimized, maximized or neither. */
export class WindowState implements TrayMember {
  maximized = false;
  readonly geometry: Geometry;
  readonly #context: GeometryContext;
  #iconizedBy?: 'itself' | 'owner';

  constructor(context: GeometryContext) {
    this.#context = context;
    this.geometry = new Geometry(context, this);
  }

  get iconized(): boolean {
    return !!this.#iconizedBy;
  }

  get isNormal(): boolean {
    const { find } = this.#context;
    return (
      !this.iconized && !this.maximized && !find(DRAWER)?.edge() && !find(CONTAINER)?.element()
    );
  }

  /** The edge of a drawer that faces the page, if the user may drag it. */
  get drawerEdge(): Edge | undefined {
    const { find, element } = this.#context;
    const docked = find(DRAWER);
    if (this.iconized || this.maximized || !docked?.edge() || docked.hasSnapPoints()) return;
    const [start, end] = matches(element, ':dir(rtl)')
      ? (['w', 'e'] as const)
      : (['e', 'w'] as const);
    return ({ start, end, top: 's', bottom: 'n' } as const)[docked.edge()!];
  }

  /**
   * Whether the window is out of sight until its owner is restored. A modal dialog never is,
   * because it must stay reachable.
   */
  get #isHiddenWithOwner(): boolean {
    return this.#iconizedBy === 'owner' && !this.#context.stackEntry.modalRank;
  }

  iconize(on: boolean): void {
    const { stackEntry, element, get } = this.#context;
    const hadFocus = hasFocusWithin(element);
    if (on) {
      this.#setIconized(this.#iconizedBy ?? 'itself');
      if (hadFocus) get(focus).resume();
    } else {
      if (this.#iconizedBy === 'owner') stackEntry.ownerWindow?.dialog.iconize(false);
      this.#setIconized(undefined);
      stackEntry.raise();
      stackEntry.resumeFocus();
    }
  }

  followOwner(iconized: boolean): void {
    if (this.#iconizedBy !== 'itself') this.#setIconized(iconized ? 'owner' : undefined);
  }

  maximize(on: boolean): void {
    const { element: dialog } = this.#context;
    const { geometry } = this;
    if (on === this.maximized) return;
    const before = geometry.rect;
    this.maximized = on;
    this.#show();
    if (dialog.isShown()) geometry.save();
    dialog.dispatchEvent(new WxMaximizeEvent(on));
    geometry.report(before);
  }

  /** Is called before the frame is shown. */
  prepare(): void {
    this.#context.frame.hidden = false;
    this.geometry.begin();
  }

  /** A dialog that was iconized before it was shown starts in the tray. */
  begin(): void {
    if (this.iconized) layOutTray();
  }

  /**
   * Takes the dialog out of the tray for its next run, and brings back the dialogs that were hidden
   * with it.
   */
  end(): void {
    if (!this.iconized) return;
    this.#iconizedBy = undefined;
    this.#show();
    // A hidden frame has no exit animation, which would show it at full size.
    this.#context.frame.hidden = true;
    this.#leadOwned();
    layOutTray();
  }

  takeTrayPlace(index: number): boolean {
    if (!this.iconized || this.#isHiddenWithOwner) return false;
    const { width, height, margin } = TRAY_PLACE;
    const perRow = Math.max(1, Math.floor(screenSize().width / width));
    const start = margin + (index % perRow) * width;
    const bottom = margin + Math.floor(index / perRow) * height;
    this.#context.frame.style.cssText = `--_tray-start:${start}px;--_tray-bottom:${bottom}px`;
    return true;
  }

  #setIconized(by?: 'itself' | 'owner'): void {
    if (by === this.#iconizedBy) return;
    this.#iconizedBy = by;
    this.#show();
    this.#leadOwned();
    layOutTray();
    this.#context.element.dispatchEvent(new WxIconizeEvent(this.iconized));
  }

  #leadOwned(): void {
    for (const window of shownWindows()) {
      if (window.ownerWindow === this.#context.stackEntry) window.followOwner(this.iconized);
    }
  }

  #show(): void {
    const context = this.#context;
    context.setState('iconized', this.iconized);
    context.setState('hidden-with-owner', this.#isHiddenWithOwner);
    context.setState('maximized', this.maximized && !this.iconized);
    context.element.requestUpdate();
    if (!context.element.isShown()) return;
    context.render();
    this.geometry.place();
  }
}

export function layOutTray(): void {
  let index = 0;
  for (const window of byAge(shownWindows())) {
    const hasTakenPlace = window.takeTrayPlace(index);
    if (hasTakenPlace) index++;
  }
}
