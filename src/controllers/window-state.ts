import { WxIconizeEvent, WxMaximizeEvent } from '../dom/events.js';
import { screenSize } from '../dom/frame-style.js';
import { shared } from '../dom/shared.js';
import { layOutTray } from '../dom/window-stack.js';
import type { FocusController } from './focus.js';
import type { GeometryController } from './geometry.js';
import type { Host } from './host.js';
import type { StackingController } from './stacking.js';

/** One place in the tray, with its gap. The style sheet gives the frame its size there. */
const TRAY_PLACE = { width: 216, height: 58, margin: 8 };

interface WindowStateHost extends Host {
  readonly geometry: Pick<GeometryController, 'place' | 'save' | 'rect' | 'report'>;
  readonly stacking: StackingController;
  readonly focus: Pick<FocusController, 'isInside' | 'resume'>;
}

/** Iconized, maximized or neither. */
export class WindowStateController {
  maximized = false;
  readonly #host: WindowStateHost;
  #iconizedBy?: 'itself' | 'owner';

  constructor(host: WindowStateHost) {
    this.#host = host;
  }

  get iconized(): boolean {
    return !!this.#iconizedBy;
  }

  get isNormal(): boolean {
    return !this.iconized && !this.maximized;
  }

  /** It is out of sight until its owner is restored. A modal dialog must stay reachable. */
  get #stowed(): boolean {
    return this.#iconizedBy === 'owner' && !this.#host.stacking.modalRank;
  }

  iconize(on: boolean): void {
    const { stacking, focus } = this.#host;
    const hadFocus = focus.isInside;
    if (on) {
      this.#setIconized(this.#iconizedBy ?? 'itself');
      if (hadFocus) focus.resume();
    } else {
      if (this.#iconizedBy === 'owner') stacking.ownerWindow?.dialog.iconize(false);
      this.#setIconized(undefined);
      stacking.raise();
      stacking.resumeFocus();
    }
  }

  followOwner(iconized: boolean): void {
    if (this.#iconizedBy !== 'itself') this.#setIconized(iconized ? 'owner' : undefined);
  }

  maximize(on: boolean): void {
    const { dialog, geometry } = this.#host;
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
      if (window.ownerWindow === this.#host.stacking) window.followOwner(this.iconized);
    }
  }

  #show(): void {
    const host = this.#host;
    host.setState('iconized', this.iconized);
    host.setState('stowed', this.#stowed);
    host.setState('maximized', this.maximized && !this.iconized);
    host.dialog.requestUpdate();
    if (!host.dialog.isShown()) return;
    host.render();
    host.geometry.place();
  }
}
