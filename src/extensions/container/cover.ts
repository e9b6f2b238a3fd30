import { ancestry } from '../../dom/tree.js';
import { zoomOf } from '../../dom/viewport.js';

/** Gives `layer` the box of `element`. The top layer escapes every scrolling box, so their clipping is copied. */
export function cover(layer: HTMLElement, element: Element): void {
  const box = element.getBoundingClientRect();
  const zoom = zoomOf(layer);
  const px = (length: number): string => `${length / zoom}px`;
  const clips = ancestry(element)
    .filter(
      (each) => !each.contains(document.body) && getComputedStyle(each).overflow !== 'visible',
    )
    .map((each) => each.getBoundingClientRect());
  const cut = (side: 'top' | 'right' | 'bottom' | 'left', sign: number): string =>
    px(Math.max(0, ...clips.map((clip) => sign * (clip[side] - box[side]))));
  const values = {
    top: px(box.top),
    left: px(box.left),
    width: px(box.width),
    height: px(box.height),
    radius: getComputedStyle(element).borderRadius,
    clip: `inset(${cut('top', 1)} ${cut('right', -1)} ${cut('bottom', -1)} ${cut('left', 1)})`,
  };
  for (const [name, value] of Object.entries(values))
    layer.style.setProperty(`--_container-${name}`, value);
}
