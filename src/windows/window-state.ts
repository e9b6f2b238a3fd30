import type { Host } from '../modal/feature.js';
import type { FocusKeeper } from '../modal/focus-keeper.js';
import type { StackEntry } from '../modal/stack-entry.js';
import { shared } from '../shared/state.js';
import { screenSize } from '../shared/viewport.js';
import { byAge } from './cycle.js';
import { WxIconizeEvent, WxMaximizeEvent } from './events.js';
import { Geometry } from './geometry.js';

/** One place in the tray, with its gap. The style sheet gives the frame its size there. */
const TRAY_PLACE = { width: 216, height: 58, margin: 8 };

interface WindowStateHost extends Host<{ persist: string | null }> {
  readonly entry: StackEntry;
  readonly focus: Pick<FocusKeeper, 'isInside' | 'resume'>;
  forceTitleBar: boolean;
  readonly dock?: string;
}

/** Iconized, maximized or neither. */
export class WindowState {
  maximized = false;
  readonly geometry: Geometry;
  readonly #host: WindowStateHost;
  #iconizedBy?: 'itself' | 'owner';

  constructor(host: WindowStateHost) {
    this.#host = host;
    this.geometry = new Geometry(host, this);
    host.entry.tray = this;
  }

  get iconized(): boolean {
    return !!this.#iconizedBy;
  }

  get isNormal(): boolean {
    return !this.iconized && !this.maximized && !this.#host.dock;
  }

  /** It is out of sight until its owner is restored. A modal dialog must stay reachable. */
  get #stowed(): boolean {
    return this.#iconizedBy === 'owner' && !this.#host.entry.modalRank;
  }

  iconize(on: boolean): void {
    const { entry, focus } = this.#host;
    const hadFocus = focus.isInside;
    if (on) {
      this.#setIconized(this.#iconizedBy ?? 'itself');
      if (hadFocus) focus.resume();
    } else {
      if (this.#iconizedBy === 'owner') entry.ownerWindow?.dialog.iconize(false);
      this.#setIconized(undefined);
      entry.raise();
      entry.resumeFocus();
    }
  }

  followOwner(iconized: boolean): void {
    if (this.#iconizedBy !== 'itself') this.#setIconized(iconized ? 'owner' : undefined);
  }

  maximize(on: boolean): void {
    const { dialog } = this.#host;
    const { geometry } = this;
    if (on === this.maximized) return;
    const before = geometry.rect;
    this.maximized = on;
    this.#show();
    if (dialog.isShown()) geometry.save();
    dialog.dispatchEvent(new WxMaximizeEvent(on));
    geometry.report(before);
  }

  /** A dialog that was iconized before it was shown starts in the tray. */
  begin(): void {
    if (this.iconized) layOutTray();
  }

  /** The next run starts out of the tray, and what this dialog took there comes back. */
  end(): void {
    if (!this.iconized) return;
    this.#iconizedBy = undefined;
    this.#show();
    this.#leadOwned();
    layOutTray();
  }

  takeTrayPlace(index: number): boolean {
    if (!this.iconized || this.#stowed) return false;
    const { width, height, margin } = TRAY_PLACE;
    const perRow = Math.max(1, Math.floor(screenSize().width / width));
    const start = margin + (index % perRow) * width;
    const bottom = margin + Math.floor(index / perRow) * height;
    this.#host.frame.style.cssText = `--_tray-start:${start}px;--_tray-bottom:${bottom}px`;
    return true;
  }

  #setIconized(by?: 'itself' | 'owner'): void {
    if (by === this.#iconizedBy) return;
    this.#iconizedBy = by;
    this.#show();
    this.#leadOwned();
    layOutTray();
    this.#host.dialog.dispatchEvent(new WxIconizeEvent(this.iconized));
  }

  #leadOwned(): void {
    for (const window of shared().stack) {
      if (window.ownerWindow === this.#host.entry) window.followOwner(this.iconized);
    }
  }

  #show(): void {
    const host = this.#host;
    // An iconized dialog needs a bar to be restored by.
    host.forceTitleBar = this.iconized;
    host.setState('iconized', this.iconized);
    host.setState('stowed', this.#stowed);
    host.setState('maximized', this.maximized && !this.iconized);
    host.dialog.requestUpdate();
    if (!host.dialog.isShown()) return;
    host.render();
    this.geometry.place();
  }
}

export function layOutTray(): void {
  let index = 0;
  for (const window of byAge(shared().stack)) if (window.takeTrayPlace(index)) index++;
}
