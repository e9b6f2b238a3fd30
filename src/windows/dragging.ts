import type { Host } from '../modal/feature.js';
import type { Point, Rect, Size } from '../shared/geometry.js';
import { listen } from '../shared/listen.js';
import { screenSize } from '../shared/viewport.js';
import { keepReachable, resize, type Edge } from './geometry-rules.js';
import type { Geometry } from './geometry.js';

const ARROWS: Record<string, [number, number] | undefined> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};
const KEY_STEP = 10;

/** A move, or with `edge` a resize. All that it needs of layout is read once, at the start. */
interface Drag {
  edge?: Edge;
  byKeyboard: boolean;
  start: Rect;
  current: Rect;
  screen: Size;
  listeners: AbortController;
  queuedFrame?: number;
}

/** Moves and resizes by pointer and by arrow keys. */
export class Dragging {
  readonly #host: Host;
  readonly #geometry: Geometry;
  #drag?: Drag;

  constructor(host: Host, geometry: Geometry) {
    this.#geometry = geometry;
    this.#host = host;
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
    const ifSamePointer = (act: (event: PointerEvent) => void) => (event: PointerEvent) =>
      event.pointerId === down.pointerId && act(event);
    listen(
      window,
      drag.listeners.signal,
      {
        pointermove: ifSamePointer(({ clientX, clientY }) =>
          this.#update(drag, drag.start, { x: clientX - down.clientX, y: clientY - down.clientY }),
        ),
        pointerup: ifSamePointer(() => this.finish(true)),
        pointercancel: ifSamePointer(() => this.finish(false)),
      },
      true,
    );
    // Capture keeps the drag going over iframes. A scripted event has no pointer to capture.
    if (down.isTrusted) handle.setPointerCapture(down.pointerId);
  }

  startByKeyboard(edge?: Edge): void {
    const { listeners } = this.#start(edge, true);
    listen(window, listeners.signal, { pointerdown: () => this.finish(true) }, true);
    this.#host.render();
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
    const { dialog } = this.#host;
    const drag = this.#drag;
    if (!drag) return;
    this.#drag = undefined;
    drag.listeners.abort();
    cancelAnimationFrame(drag.queuedFrame ?? 0);
    if (drag.byKeyboard) dialog.requestUpdate();

    const { edge, start, current } = drag;
    if (!keep || current === start) return this.#geometry.draw();
    this.#geometry.change(edge ? current : { x: current.x, y: current.y }, keepReachable, start);
  }

  #start(edge: Edge | undefined, byKeyboard: boolean): Drag {
    const start = this.#geometry.rect;
    const listeners = new AbortController();
    return (this.#drag = {
      edge,
      byKeyboard,
      start,
      current: start,
      screen: screenSize(),
      listeners,
    });
  }

  #update(drag: Drag, from: Rect, delta: Point): void {
    const { edge, screen } = drag;
    const step = { x: Math.round(delta.x), y: Math.round(delta.y) };
    drag.current = edge
      ? resize(from, edge, step, this.#geometry, screen)
      : { ...from, ...keepReachable({ ...from, x: from.x + step.x, y: from.y + step.y }, screen) };
    if (drag.byKeyboard) this.#draw(drag);
    else drag.queuedFrame ??= requestAnimationFrame(() => this.#draw(drag));
  }

  #draw(drag: Drag): void {
    const { frame } = this.#host;
    const { start, current } = drag;
    drag.queuedFrame = undefined;
    // Translation needs no layout.
    if (drag.edge || drag.byKeyboard) this.#geometry.draw(drag.edge ? current : undefined);
    if (!drag.edge) frame.style.translate = `${current.x - start.x}px ${current.y - start.y}px`;
  }
}
