import { setEnabled } from './behaviour.js';
import { setMinSize } from './elements.js';
import type { XrcObject } from './xrc-object.js';

const VARIANT_SIZES: Record<string, string | undefined> = {
  small: '0.9em',
  mini: '0.8em',
  large: '1.2em',
};
const EDGE = 'color-mix(in srgb, currentColor 35%, transparent)';
const UNNAMED = /^(|-1|wxID_ANY|wxID_STATIC)$/;

/** The name that `data` knows a control by, if it has one. */
export const fieldName = ({ name }: XrcObject): string => (UNNAMED.test(name) ? '' : name);

function applyLook(object: XrcObject, { style }: HTMLElement): void {
  const colour = object.colour('fg') || object.colour('ownfg');
  const background = object.colour('bg') || object.colour('ownbg');
  if (background) style.backgroundColor = background;
  // A file's colours were chosen for a light window. A control with its own background stays light.
  // Elsewhere, dark text is lightened in a dark dialog.
  if (style.backgroundColor)
    Object.assign(style, { colorScheme: 'light', color: colour || '#000' });
  // A browser without relative colours refuses the second, and keeps the first.
  else if (colour)
    for (const lighter of [
      `color-mix(in oklab, ${colour} 40%, #fff)`,
      `oklch(from ${colour} max(l, 0.8) c h)`,
    ])
      style.color = `light-dark(${colour}, ${lighter})`;

  const hasBorder = (...names: string[]): boolean =>
    object.hasStyle(...names.flatMap((name) => [`wxBORDER_${name}`, `wx${name}_BORDER`]));
  if (hasBorder('SIMPLE', 'SUNKEN', 'RAISED', 'STATIC', 'THEME', 'DOUBLE'))
    style.border = `1px solid ${EDGE}`;
  if (hasBorder('NONE', 'NO')) style.border = '0';

  const scale = VARIANT_SIZES[object.raw('variant')];
  if (scale) style.fontSize = scale;
  const font = object.property('font') ?? object.property('ownfont');
  if (!font) return;
  if (font.number('size') > 0) style.fontSize = `${font.number('size')}pt`;
  else if (font.number('relativesize') > 0) style.fontSize = `${font.number('relativesize')}em`;
  if (/bold|heavy/.test(font.raw('weight'))) style.fontWeight = 'bold';
  if (/italic|slant/.test(font.raw('style'))) style.fontStyle = 'italic';
  if (/teletype|modern/.test(font.raw('family'))) style.fontFamily = 'monospace';
  if (font.raw('face'))
    style.fontFamily = `${JSON.stringify(font.raw('face').split(',')[0])}, ${style.fontFamily || 'system-ui'}`;
  if (font.bool('strikethrough')) style.textDecoration = 'line-through';
  if (font.bool('underlined')) style.textDecoration = 'underline';
}

/** wx's size is the least that a sizer gives a window, and may be less than a field's default. */
function applySize(object: XrcObject, element: HTMLElement): void {
  const [width, height] = object.pair('size');
  setMinSize(element, [width, height]);
  // A splitter's least size comes from its panes.
  if (object.className !== 'wxSplitterWindow') setMinSize(element, object.pair('minsize'));
  element.classList.toggle('xrc-given-width', width >= 0);
  element.classList.toggle('xrc-given-height', height >= 0);
  const [maxWidth, maxHeight] = object.pair('maxsize');
  if (maxWidth >= 0) element.style.maxWidth = `${maxWidth}px`;
  if (maxHeight >= 0) element.style.maxHeight = `${maxHeight}px`;
}

/** The properties that every window has. `control` is `element`, or the input inside it. */
export function applyCommonProperties(
  object: XrcObject,
  element: HTMLElement,
  control: HTMLElement,
): void {
  const name = fieldName(object);
  if (name) element.dataset.xrcName = name;
  if (name && !control.hasAttribute('name')) control.setAttribute('name', name);
  if (object.raw('tooltip')) {
    element.title = object.text('tooltip');
    control.title = element.title;
  }
  if (object.raw('help')) element.dataset.wxHelp = object.text('help');
  if (object.bool('hidden')) element.hidden = true;
  if (object.bool('focused')) (control.querySelector('input') ?? control).autofocus = true;
  if (!object.bool('enabled', true)) setEnabled(element, false);
  applySize(object, element);
  applyLook(object, element);
}
