import { BOTH, frameOf, HORIZONTAL, VERTICAL, type Context } from '../../core/index.js';
import { isDialog } from '../../core/internal.js';
import { badArgument } from '../../dom/errors.js';
import { clamp, keepWithin, type Point, type Rect, type Size } from '../../dom/geometry.js';
import { screenSize, zoomOf } from '../../dom/viewport.js';
import { WxMoveEvent, WxSizeEvent } from './events.js';
import { centreOn, DEFAULT, keepReachable, lengthAt, type Edge } from './geometry-rules.js';
import { loadGeometry, saveGeometry } from './saved-geometry.js';

export const NATURAL_SIZE: Size = { width: DEFAULT, height: DEFAULT };
const CENTRED: Point = { x: DEFAULT, y: DEFAULT };

const viewport = (): string => `${innerWidth}x${innerHeight}`;

/** The inline style for a frame. It is `!important` so that it wins over `::part()` rules. */
function frameStyle(rect: Rect, minSize: Size, maxSize: Size, frame: Element): string {
  // Reading the zoom costs a style pass, which a frame with no lengths is spared.
  const px = (length: number): string => `${length / zoomOf(frame)}px`;
  const rules: string[] = [];
  if (rect.x !== DEFAULT) rules.push(`left:${px(rect.x)}`, 'right:auto', 'margin-inline:0');
  if (rect.y !== DEFAULT) rules.push(`top:${px(rect.y)}`, 'bottom:auto', 'margin-block:0');
  for (const side of ['width', 'height'] as const) {
    if (rect[side] !== DEFAULT)
      rules.push(`${side}:${px(rect[side])}`, `min-${side}:0`, `max-${side}:100%`);
    if (minSize[side] !== DEFAULT) rules.push(`min-${side}:min(${px(minSize[side])},100%)`);
    if (maxSize[side] !== DEFAULT) rules.push(`max-${side}:min(${px(maxSize[side])},100%)`);
  }
  if (maxSize.width !== DEFAULT && minSize.width === DEFAULT) rules.push('min-width:0');
  return rules.map((rule) => `${rule}!important`).join(';');
}

export type GeometryContext = Context<{ persist: string | null; owner: Element | null }>;

/** What geometry needs to know of being iconized or maximized. */
interface SizeState {
  readonly maximized: boolean;
  readonly iconized: boolean;
  readonly isNormal: boolean;
  readonly drawerEdge?: Edge;
  maximize(on: boolean): void;
}

/**
 * Keeps a window's position and size. A value that is at its default is left to CSS, and so follows
 * the content.
 */
export class Geometry {
  minSize = NATURAL_SIZE;
  maxSize = NATURAL_SIZE;
  readonly #context: GeometryContext;
  readonly #state: SizeState;
  /** The rectangle that was asked for. It is kept even while the viewport is too small for it. */
  #wanted: Rect = { ...CENTRED, ...NATURAL_SIZE };
  /** What the user has made a drawer's width or height. It leaves the size of the floating window alone. */
  #drawerSize = NATURAL_SIZE;
  #drawnAt = CENTRED;
  #centresOnScreen = false;
  /**
   * The size of the viewport in which the window was left over the edge. In any other viewport, it
   * is brought wholly into view.
   */
  #overhangsIn?: string;

  constructor(context: GeometryContext, state: SizeState) {
    this.#state = state;
    this.#context = context;
  }

  /** The rectangle that was asked for. Each change makes a new object. */
  get wanted(): Readonly<Rect> {
    return this.#wanted;
  }

  /**
   * The frame's rectangle. It is read from the offsets, because they ignore transforms such as a
   * drag's translation.
   */
  get rect(): Rect {
    if (!this.#context.element.isShown()) return this.#wanted;
    const { frame } = this.#context;
    const zoom = zoomOf(frame);
    const offsets = [frame.offsetLeft, frame.offsetTop, frame.offsetWidth, frame.offsetHeight];
    const [x, y, width, height] = offsets.map((length) => Math.round(length * zoom));
    return { x, y, width, height };
  }

  /** Is called before the frame is shown. */
  begin(): void {
    const { element: dialog } = this.#context;
    const saved = dialog.persist && loadGeometry(dialog.persist);
    if (saved) {
      const { maximized, overhangsIn, drawer, ...rect } = saved;
      this.#drawerSize = drawer ?? NATURAL_SIZE;
      this.#overhangsIn = overhangsIn;
      this.#wanted = rect;
      this.#state.maximize(maximized);
    }
    this.#drawnAt = CENTRED;
    this.draw();
  }

  /** `before` is where the dialog was, if a drag has already drawn it elsewhere. */
  change(changes: Partial<Rect>, limit = keepReachable, before = this.rect): void {
    const { element: dialog } = this.#context;
    this.#wanted = { ...this.#wanted, ...changes };
    if (!dialog.isShown()) return;
    this.place(limit);
    const { rect } = this;
    const within = keepWithin(rect, screenSize());
    if (this.#state.isNormal)
      this.#overhangsIn = within.x === rect.x && within.y === rect.y ? undefined : viewport();
    this.save();
    this.report(before);
  }

  resizeDrawer(size: Size, before: Rect): void {
    const length = lengthAt(this.#state.drawerEdge);
    this.#drawerSize = { ...this.#drawerSize, [length]: size[length] };
    this.draw();
    this.save();
    this.report(before);
  }

  limit(which: 'minSize' | 'maxSize', size: Size): void {
    this[which] = size;
    this.change({});
  }

  report(before: Rect): void {
    const { element: dialog } = this.#context;
    const { x, y, width, height } = this.rect;
    if (x !== before.x || y !== before.y) dialog.dispatchEvent(new WxMoveEvent({ x, y }));
    if (width !== before.width || height !== before.height) {
      dialog.dispatchEvent(new WxSizeEvent({ width, height }));
    }
  }

  centre(direction: number, onScreen: boolean): void {
    if (![HORIZONTAL, VERTICAL, BOTH].includes(direction)) {
      throw badArgument('direction', direction, 'HORIZONTAL, VERTICAL or BOTH');
    }
    const { x, y } = this.rect;
    this.#centresOnScreen = onScreen;
    const position = {
      x: direction & HORIZONTAL ? DEFAULT : x,
      y: direction & VERTICAL ? DEFAULT : y,
    };
    this.change(position, keepWithin);
  }

  /** Works out where the wanted position puts the frame on this screen. */
  place(limit = this.#overhangsIn === viewport() ? keepReachable : keepWithin): void {
    const wanted = this.#wanted;
    const anchor = this.#ownerRect();
    this.draw();
    if (!this.#state.isNormal) return;
    if (anchor || wanted.x !== DEFAULT || wanted.y !== DEFAULT) {
      const { rect } = this;
      const screen = screenSize();
      const centre = anchor && keepWithin({ ...rect, ...centreOn(rect, anchor) }, screen);
      const limited = limit({ ...rect, x: wanted.x, y: wanted.y }, screen);
      const pick = (axis: keyof Point): number =>
        wanted[axis] === DEFAULT ? (centre?.[axis] ?? DEFAULT) : limited[axis];
      this.#drawnAt = { x: pick('x'), y: pick('y') };
    } else {
      this.#drawnAt = CENTRED;
    }
    this.draw();
  }

  /** A dialog that was put over its owner stays on screen as its content grows. */
  followContent(): void {
    const { x, y } = this.#drawnAt;
    if (y === DEFAULT || this.#wanted.y !== DEFAULT) return;
    this.#drawnAt = { x, y: clamp(y, 0, screenSize().height - this.rect.height) };
    this.draw();
  }

  /** Writes the frame's style. A drag passes the rectangle that it is trying out. */
  draw(tried?: Rect): void {
    const { frame } = this.#context;
    // The tray writes a minimized frame's style. The style sheet places a maximized frame or a
    // drawer.
    if (this.#state.iconized) return;
    if (this.#state.isNormal) {
      const rect = tried ?? { ...this.#wanted, ...this.#drawnAt };
      frame.style.cssText = frameStyle(rect, this.minSize, this.maxSize, frame);
    } else {
      frame.style.cssText = this.#drawerStyle(tried ?? this.#drawerSize);
    }
  }

  save(): void {
    const { element: dialog } = this.#context;
    if (!dialog.persist) return;
    saveGeometry(dialog.persist, {
      ...this.#wanted,
      maximized: this.#state.maximized,
      overhangsIn: this.#overhangsIn,
      drawer: this.#drawerSize === NATURAL_SIZE ? undefined : this.#drawerSize,
    });
  }

  #drawerStyle(size: Size): string {
    const { drawerEdge } = this.#state;
    if (!drawerEdge) return '';
    const length = lengthAt(drawerEdge);
    const rect = { ...CENTRED, ...NATURAL_SIZE, [length]: size[length] };
    return frameStyle(rect, NATURAL_SIZE, NATURAL_SIZE, this.#context.frame);
  }

  /**
   * Returns the owner's rectangle. It returns nothing if the owner is the page or there is none,
   * because CSS then centres the dialog.
   */
  #ownerRect(): Rect | undefined {
    const { owner } = this.#context.element;
    if (this.#centresOnScreen || !owner || owner.contains(document.body)) return;
    if (isDialog(owner)) {
      if (!owner.isShown() || owner.isIconized()) return;
      // A window knows where it is going to be, even while its frame is animated.
      const { position, size } = owner;
      return position && size ? { ...position, ...size } : frameOf(owner)!.getBoundingClientRect();
    }
    const rect = owner.getBoundingClientRect();
    return rect.width ? rect : undefined;
  }
}
