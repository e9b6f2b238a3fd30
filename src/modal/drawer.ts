import type { Point } from '../shared/geometry.js';
import { listen, onAbort } from '../shared/listen.js';
import { matches, targetOf, windowOf } from '../shared/tree.js';
import { warnOnce } from '../shared/warn.js';
import type { Commands } from './commands.js';
import { drawerStyles } from './drawer-styles.js';
import type { Feature, Host } from './feature.js';

const DOCKS = ['start', 'end', 'top', 'bottom'] as const;
export type Placement = 'center' | (typeof DOCKS)[number];

interface Placed extends HTMLElement {
  readonly placement: string | null;
  readonly phonePlacement: string | null;
}

let phone: MediaQueryList | undefined;
const phoneQuery = (): MediaQueryList => (phone ??= matchMedia('(max-width:640px)'));

function checked(
  dialog: Element,
  name: string,
  value: string | null,
  allowed: string[],
): string | undefined {
  if (value === null || allowed.includes(value)) return value ?? undefined;
  warnOnce(dialog, name, value, allowed.join(', '));
}

/** The edge that the dialog fills on this screen, or `full`. Nothing if it floats. */
export function dockOf(dialog: Placed): string | undefined {
  const wide = checked(dialog, 'placement', dialog.placement, ['center', ...DOCKS]);
  const narrow = checked(dialog, 'phone-placement', dialog.phonePlacement, [
    'center',
    ...DOCKS,
    'full',
  ]);
  const placement = narrow && phoneQuery().matches ? narrow : wide;
  return placement === 'center' ? undefined : placement;
}

/** How far a swipe must go to close the drawer. */
const SWIPE = 70;
/** How far it must go for its direction to count. */
const SLOP = 8;

type DrawerHost = Host<Placed> & {
  readonly commands: Pick<Commands, 'close'>;
  readonly canClose: boolean;
  readonly hasTitleBar: boolean;
};

/** Drawers and sheets. The style sheet places them; this follows the viewport and takes the swipe. */
export class Drawer implements Feature {
  static styles = drawerStyles;

  readonly #host: DrawerHost;
  #swipe?: { from: Point; way: Point; distance?: number };

  constructor(host: DrawerHost) {
    this.#host = host;
  }

  attach(run: AbortSignal): void {
    const { frame, dialog } = this.#host;
    const isMouse = ({ pointerType }: PointerEvent): boolean => pointerType !== 'touch';
    listen(phoneQuery(), run, { change: () => dialog.requestUpdate() });
    // Touch events, because a browser cancels the pointer as soon as it might scroll.
    listen(frame, run, {
      touchstart: (event) => this.#begin(event, event.touches[0]),
      touchmove: (event) =>
        this.#follow(event.touches[0]) && event.cancelable && event.preventDefault(),
      touchend: () => this.#release(true),
      touchcancel: () => this.#release(false),
      pointerdown: (event) => {
        if (
          !isMouse(event) ||
          !targetOf(event).closest('.chrome') ||
          targetOf(event).closest('button,a,input')
        )
          return;
        if (this.#begin(event, event) && event.isTrusted) frame.setPointerCapture(event.pointerId);
      },
      pointermove: (event) => isMouse(event) && this.#follow(event),
      pointerup: (event) => isMouse(event) && this.#release(true),
    });
    onAbort(run, () => this.#release(false));
  }

  #begin(event: Event, { clientX: x, clientY: y }: Touch | PointerEvent): boolean {
    const { frame, dialog, canClose, hasTitleBar } = this.#host;
    const dock = dockOf(dialog);
    this.#swipe = undefined;
    if (!dock || dock === 'full' || windowOf(event) !== frame || (hasTitleBar && !canClose))
      return false;
    const forward = getComputedStyle(frame).direction === 'rtl' ? -1 : 1;
    const way = {
      x: { start: -forward, end: forward }[dock] ?? 0,
      y: { top: -1, bottom: 1 }[dock] ?? 0,
    };
    const path = event.composedPath() as Element[];
    if (!path.slice(0, path.indexOf(frame)).some((each) => needsSwipe(each, way)))
      this.#swipe = { from: { x, y }, way };
    return !!this.#swipe;
  }

  /** Tells whether the drawer is following the pointer. */
  #follow({ clientX, clientY }: Touch | PointerEvent): boolean {
    const swipe = this.#swipe;
    if (!swipe) return false;
    const { from, way } = swipe;
    const [dx, dy] = [clientX - from.x, clientY - from.y];
    const along = dx * way.x + dy * way.y;
    if (swipe.distance === undefined && along < 0.7 * Math.hypot(dx, dy)) {
      if (Math.hypot(dx, dy) > SLOP) this.#swipe = undefined;
      return false;
    }
    const distance = (swipe.distance = Math.max(0, along));
    this.#host.frame.style.translate = `${distance * way.x}px ${distance * way.y}px`;
    return true;
  }

  #release(counts: boolean): void {
    const { distance } = this.#swipe ?? {};
    this.#swipe = undefined;
    if (distance === undefined) return;
    this.#host.frame.style.translate = '';
    if (counts && distance > SWIPE) void this.#host.commands.close('close');
  }
}

/** Whether a swipe along `way` is for this element: it slides, is drawn on, or has room to scroll. */
function needsSwipe(element: Element, way: Point): boolean {
  if (!(element instanceof Element) || element.closest('.chrome')) return false;
  const { touchAction, overflow } = getComputedStyle(element);
  if (touchAction === 'none' || matches(element, '[type=range],[role=slider]')) return true;
  if (!/auto|scroll/.test(overflow)) return false;
  const { scrollTop, scrollHeight, clientHeight, scrollWidth, clientWidth } = element;
  return way.x
    ? scrollWidth > clientWidth
    : (way.y > 0 ? scrollTop : scrollHeight - clientHeight - scrollTop) > 1;
}
