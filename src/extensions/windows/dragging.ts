import { contentOf, type Context } from '../../core/index.js';
import type { Point, Rect, Size } from '../../dom/geometry.js';
import { listen, listenToAll } from '../../dom/listen.js';
import { onNextFrame, type Cancel } from '../../dom/timers.js';
import { pointOf } from '../../dom/touch.js';
import { laidOutChildrenOf } from '../../dom/tree.js';
import { screenSize, zoomOf } from '../../dom/viewport.js';
import { strayInput } from '../../essentials/stray-input/index.js';
import { WxMoveEndEvent, WxMovingEvent } from './events.js';
import { keepReachable, resize, type Edge } from './geometry-rules.js';
import type { Geometry } from './geometry.js';
import { DRAWER } from './window-state.js';

const ARROWS: Record<string, [number, number] | undefined> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};
const DRAG_EVENTS = ['pointermove', 'pointerup', 'pointercancel'];
const KEY_STEP = 10;
const TITLE_MIDDLE = 24;
const LEAST_CONTENT_HEIGHT = 40;

/**
 * One move of the dialog, or with `edge` one resize. All the layout that it needs is read once, at
 * the start.
 */
interface Drag {
  edge?: Edge;
  byKeyboard: boolean;
  /** Whether `wx-moving` has fired, so that `wx-move-end` is due. */
  isAnnounced?: boolean;
  start: Rect;
  current: Rect;
  screen: Size;
  /** The size below which the title bar and the buttons would not fit. */
  needed: Size;
  zoom: number;
  listeners: AbortController;
  cancelFrame?: Cancel;
}

function neededBy(frame: HTMLElement): Size {
  const zoom = zoomOf(frame);
  const widthOf = (bar: Element): number => {
    const { paddingLeft, columnGap } = getComputedStyle(bar);
    const widths = laidOutChildrenOf(bar)
      .filter(({ id }) => id !== 'caption')
      .map((each) => ((each as HTMLElement).offsetWidth ?? 0) + (parseFloat(columnGap) || 0));
    return widths.reduce((sum, width) => sum + width, 2 * parseFloat(paddingLeft));
  };
  const bars = [...frame.querySelectorAll('[part=title-bar],[part=button-row]')];
  return {
    width: Math.ceil(zoom * Math.max(0, ...bars.map(widthOf))),
    height: Math.ceil(
      zoom * (frame.offsetHeight - contentOf(frame).offsetHeight + LEAST_CONTENT_HEIGHT),
    ),
  };
}

const movedBy = (from: Rect, delta: Point, screen: Size): Point =>
  keepReachable(
    { ...from, x: from.x + Math.round(delta.x), y: from.y + Math.round(delta.y) },
    screen,
  );

/** Moves and resizes by pointer and by arrow keys. */
export class Dragging {
  readonly #context: Context;
  readonly #geometry: Geometry;
  #drag?: Drag;

  constructor(context: Context, geometry: Geometry) {
    this.#geometry = geometry;
    this.#context = context;
  }

  get byKeyboard(): boolean {
    return !!this.#drag?.byKeyboard;
  }

  get active(): boolean {
    return !!this.#drag;
  }

  startByPointer(down: PointerEvent, handle: Element, edge?: Edge): void {
    if (down.button || this.active) return;
    const drag = this.#start(edge, false);
    let origin = pointOf(down);
    let last = origin;
    const deltaTo = ({ x, y }: Point): Point => ({ x: x - origin.x, y: y - origin.y });
    const pointermove = (event: PointerEvent): void => {
      const point = pointOf(event);
      // A change of pressure or buttons is a `pointermove` too.
      if (point.x === last.x && point.y === last.y) return;
      last = point;
      const before = drag.start;
      if (!edge) this.#announceMove(drag, point, movedBy(before, deltaTo(point), drag.screen));
      if (this.#drag !== drag) return;
      // A listener has put the window somewhere else, and the drag goes on from there.
      if (drag.start.x !== before.x || drag.start.y !== before.y) origin = point;
      this.#update(drag, drag.start, deltaTo(point));
    };
    listenToAll(window, drag.listeners.signal, DRAG_EVENTS, (event) => {
      if ((event as PointerEvent).pointerId !== down.pointerId) return;
      if (event.type === 'pointermove') pointermove(event as PointerEvent);
      else this.finish(event.type === 'pointerup');
    });
    // Capture keeps the drag going over iframes. A scripted event has no pointer to capture.
    if (down.isTrusted) handle.setPointerCapture(down.pointerId);
  }

  startByKeyboard(edge?: Edge): void {
    const drag = this.#start(edge, true);
    // A click moves the title bar, or the corner, to that spot. This is for users who cannot drag.
    const pointerdown = (event: PointerEvent): void => {
      const { x, y, width, height } = drag.current;
      const grip = edge
        ? { x: x + width, y: y + height }
        : { x: x + width / 2, y: y + TITLE_MIDDLE };
      event.stopImmediatePropagation();
      this.#context.find(strayInput)?.drop(true);
      this.#update(drag, drag.current, { x: event.clientX - grip.x, y: event.clientY - grip.y });
      this.finish(true);
    };
    listen(window, drag.listeners.signal, { pointerdown }, true);
    this.#context.render();
  }

  /** Moves a drawer's edge by one step, if the key is an arrow. */
  resizeByKey(event: KeyboardEvent, edge: Edge): void {
    if (!ARROWS[event.key] || event.altKey || this.active) return;
    event.preventDefault();
    this.#start(edge, true);
    this.takeKey(event);
    this.finish(true);
  }

  takeKey({ key, shiftKey }: KeyboardEvent): boolean {
    const drag = this.#drag;
    if (!drag || (!drag.byKeyboard && key !== 'Escape')) return false;
    const arrow = ARROWS[key];
    if (arrow) {
      const step = shiftKey ? 1 : KEY_STEP;
      this.#update(drag, drag.current, { x: arrow[0] * step, y: arrow[1] * step });
    } else if (key !== 'Shift') {
      this.finish(key !== 'Escape');
    }
    return key !== 'Tab';
  }

  /** Keeps the new geometry, or puts the old one back. */
  finish(keep: boolean): void {
    const { element: dialog } = this.#context;
    const drag = this.#drag;
    if (!drag) return;
    this.#drag = undefined;
    drag.listeners.abort();
    drag.cancelFrame?.();
    if (drag.byKeyboard) dialog.requestUpdate();

    const { edge, start, current } = drag;
    if (!keep || current === start) {
      this.#geometry.draw();
    } else if (this.#context.find(DRAWER)?.edge()) {
      this.#geometry.resizeDrawer(current, start);
    } else {
      this.#geometry.change(edge ? current : { x: current.x, y: current.y }, keepReachable, start);
    }
    // This comes last, so that the geometry that a listener sets is what stays.
    if (drag.isAnnounced) dialog.dispatchEvent(new WxMoveEndEvent(!keep));
  }

  #start(edge: Edge | undefined, byKeyboard: boolean): Drag {
    const start = this.#geometry.rect;
    this.#drag = {
      edge,
      byKeyboard,
      start,
      current: start,
      screen: screenSize(),
      needed: neededBy(this.#context.frame),
      zoom: zoomOf(this.#context.frame),
      listeners: new AbortController(),
    };
    return this.#drag;
  }

  /** Layout is read again only if a listener has changed the geometry. */
  #announceMove(drag: Drag, pointer: Point, position: Point): void {
    const { wanted } = this.#geometry;
    drag.isAnnounced = true;
    this.#context.element.dispatchEvent(new WxMovingEvent(pointer.x, pointer.y, position));
    if (this.#geometry.wanted !== wanted) drag.start = this.#geometry.rect;
  }

  #update(drag: Drag, from: Rect, delta: Point): void {
    const { edge, screen, needed } = drag;
    const { minSize, maxSize } = this.#geometry;
    const step = { x: Math.round(delta.x), y: Math.round(delta.y) };
    drag.current = edge
      ? resize(from, edge, step, { minSize, maxSize, needed }, screen)
      : { ...from, ...movedBy(from, delta, screen) };
    if (drag.byKeyboard) this.#draw(drag);
    else drag.cancelFrame ??= onNextFrame(() => this.#draw(drag));
  }

  #draw(drag: Drag): void {
    const { frame } = this.#context;
    const { start, current, zoom } = drag;
    drag.cancelFrame = undefined;
    // Translation needs no layout.
    if (drag.edge || drag.byKeyboard) this.#geometry.draw(drag.edge ? current : undefined);
    if (!drag.edge)
      frame.style.translate = `${(current.x - start.x) / zoom}px ${(current.y - start.y) / zoom}px`;
  }
}
