import { contentOf, type Context } from '../../core/index.js';
import type { Size } from '../../dom/geometry.js';
import { ancestry, childrenOf, floats } from '../../dom/tree.js';
import { visibleScreen, zoomOf } from '../../dom/viewport.js';
import { overlapOf, roomIn, type Span } from './room-rules.js';

const LEAST_WIDTH = 160;
/** This much of the content stays in view, however small the container is. */
const LEAST_CONTENT_HEIGHT = 48;
/** A frame that has to overflow its container anyway may grow by this much more, to be pleasant to use. */
const EXTRA_WHEN_OVERFLOWING = 128;
/** The frame's border, and the gap that the style sheet keeps around the frame. */
const FRAME_MARGINS = 18;

type Axis = 'x' | 'y';

/** The least room in which the frame can be used, in pixels of the viewport. */
function leastRoomOf(frame: HTMLElement): Size {
  const content = contentOf(frame);
  const bars = (childrenOf(frame) as HTMLElement[]).filter(
    (each) => each !== content && !floats(each),
  );
  const height = bars.reduce(
    (sum, bar) => sum + bar.offsetHeight,
    FRAME_MARGINS + LEAST_CONTENT_HEIGHT,
  );
  const zoom = zoomOf(frame);
  return { width: LEAST_WIDTH * zoom, height: height * zoom };
}

/**
 * Gives the layer the box of `element`, and the frame the visible part of that box. The top layer
 * escapes every scrolling box, so their clipping is copied. Returns whether all of the frame's room
 * is in view.
 */
export function cover(
  { frame, layer }: Pick<Context, 'frame' | 'layer'>,
  element: Element,
): boolean {
  const box = element.getBoundingClientRect();
  const screen = visibleScreen();
  const least = leastRoomOf(frame);
  const scrollers = ancestry(element)
    .slice(1)
    .filter((each) => !each.contains(document.body))
    .filter((each) => getComputedStyle(each).overflow !== 'visible')
    .map((each) => each.getBoundingClientRect())
    // An element with `display: contents` has no box to clip by.
    .filter(({ width, height }) => width || height);

  function layOut(axis: Axis, length: keyof Size): Record<'box' | 'clip' | 'view' | 'room', Span> {
    const spanOf = (rect: typeof screen): Span => ({
      start: rect[axis],
      end: rect[axis] + rect[length],
    });
    const clip = overlapOf([screen, ...scrollers].map(spanOf));
    const fits = [box, ...scrollers].every((rect) => rect[length] >= least[length]);
    const needed = Math.min(least[length] + (fits ? 0 : EXTRA_WHEN_OVERFLOWING), screen[length]);
    // A scrolling box that is too small for the frame does not clip it.
    const view = roomIn(clip, spanOf(screen), needed);
    return { box: spanOf(box), clip, view, room: roomIn(spanOf(box), view, needed) };
  }
  const x = layOut('x', 'width');
  const y = layOut('y', 'height');

  const zoom = zoomOf(layer);
  const px = (length: number): string => `${length / zoom}px`;
  const insetOf = (area: 'clip' | 'view' | 'room'): string =>
    [
      y[area].start - box.top,
      box.right - x[area].end,
      box.bottom - y[area].end,
      x[area].start - box.left,
    ]
      .map(px)
      .join(' ');
  const values = {
    top: px(box.top),
    left: px(box.left),
    width: px(box.width),
    height: px(box.height),
    radius: getComputedStyle(element).borderRadius,
    clip: insetOf('clip'),
    view: insetOf('view'),
    room: insetOf('room'),
    'room-top': px(y.room.start - box.top),
    'room-width': px(x.room.end - x.room.start),
    'room-height': px(y.room.end - y.room.start),
  };
  for (const [name, value] of Object.entries(values)) {
    layer.style.setProperty(`--_container-${name}`, value);
  }

  const hasRoomWithin = (area: 'box' | 'view'): boolean =>
    [x, y].every(
      ({ room, [area]: { start, end } }) => room.start > start - 1 && room.end < end + 1,
    );
  layer.classList.toggle('overflowing', !hasRoomWithin('box'));
  return hasRoomWithin('view');
}
