import { clamp } from '../../dom/geometry.js';
import { withBehaviour } from '../behaviour.js';
import type { XrcHandler } from '../builder.js';
import { make } from '../elements.js';

const KEY_STEP = 10;

export const splitter: XrcHandler = (object, builder) => {
  // wx names the direction of the sash.
  const sideBySide = object.raw('orientation') === 'vertical';
  const [length, least] = sideBySide
    ? (['width', 'minWidth'] as const)
    : (['height', 'minHeight'] as const);
  const panes = object.children
    .slice(0, 2)
    .map((child) => make('div', 'pane', {}, [builder.build(child)]));
  const minSize = object.dimension('minsize');
  for (const { style } of panes) style[least] = `${minSize}px`;
  const element = make('div', sideBySide ? 'row' : 'column', {}, panes);
  if (panes.length < 2) return element;

  const sash = make('div', 'sash', {
    role: 'separator',
    tabIndex: 0,
    ariaOrientation: sideBySide ? 'vertical' : 'horizontal',
    ariaLabel: builder.dialog.label('size'),
  });
  sash.dataset.xrcFocusable = '';
  const sizeOf = (pane: Element): number => pane.getBoundingClientRect()[length];
  /** One pane keeps its size, and the other takes what the window gains. */
  const fix = (pane: HTMLElement, size: number): void => {
    for (const each of panes) each.style.flex = each === pane ? `0 1 ${size}px` : '';
    for (const each of panes) each.style[length] = each === pane ? `${size}px` : '';
    sash.setAttribute('aria-valuenow', String(Math.round(size)));
  };
  const keepsSecond = object.number('gravity') >= 1;
  const moveTo = (position: number): void => {
    const total = sizeOf(panes[0]) + sizeOf(panes[1]);
    const first = clamp(position, minSize, total - minSize);
    sash.setAttribute('aria-valuemax', String(Math.round(total)));
    // The window must not follow its panes.
    element.style[least] = `${sizeOf(element)}px`;
    fix(panes[Number(keepsSecond)], keepsSecond ? total - first : first);
    panes[Number(!keepsSecond)].style[length] = '0';
  };

  const position = object.raw('sashpos').endsWith('d')
    ? object.dimension('sashpos')
    : object.number('sashpos');
  sash.setAttribute('aria-valuenow', '0');
  if (position) fix(panes[position < 0 ? 1 : 0], Math.abs(position));
  if (position && object.pair('size')[sideBySide ? 0 : 1] > 0)
    panes[position < 0 ? 0 : 1].style[length] = '0';

  const way = (): number => (sideBySide && getComputedStyle(sash).direction === 'rtl' ? -1 : 1);
  const along = ({ clientX, clientY }: PointerEvent): number =>
    sideBySide ? clientX * way() : clientY;
  let offset = 0;
  sash.addEventListener('pointerdown', (event) => {
    offset = sizeOf(panes[0]) - along(event);
    sash.setPointerCapture(event.pointerId);
  });
  sash.addEventListener('pointermove', (event) => {
    if (sash.hasPointerCapture(event.pointerId)) moveTo(along(event) + offset);
  });
  sash.addEventListener('keydown', (event) => {
    const step = {
      [sideBySide ? 'ArrowLeft' : 'ArrowUp']: -1,
      [sideBySide ? 'ArrowRight' : 'ArrowDown']: 1,
    }[event.key];
    if (!step) return;
    event.preventDefault();
    moveTo(sizeOf(panes[0]) + step * way() * KEY_STEP);
  });
  panes[0].after(sash);
  return withBehaviour(element, {
    get value() {
      return sizeOf(panes[0]);
    },
    set value(size) {
      fix(panes[0], Number(size));
    },
  });
};
