import { setMinSize } from './elements.js';
import type { XrcObject } from './xrc-object.js';

const VARIANT_SIZES: Record<string, string | undefined> = {
  small: '0.9em',
  mini: '0.8em',
  large: '1.2em',
};
const UNNAMED = /^(|-1|wxID_ANY|wxID_STATIC)$/;

/** The name that `data` knows a control by, if it has one. */
export const fieldName = ({ name }: XrcObject): string => (UNNAMED.test(name) ? '' : name);

function applyLook(object: XrcObject, { style }: HTMLElement): void {
  const colour = object.colour('fg') || object.colour('ownfg');
  const background = object.colour('bg') || object.colour('ownbg');
  if (background) style.backgroundColor = background;
  // A file's own backgrounds were chosen for black text.
  if (colour || style.backgroundColor) style.color = colour || '#000';

  const scale = VARIANT_SIZES[object.raw('variant')];
  if (scale) style.fontSize = scale;
  const font = object.property('font') ?? object.property('ownfont');
  if (!font) return;
  if (font.number('size') > 0) style.fontSize = `${font.number('size')}pt`;
  else if (font.number('relativesize') > 0) style.fontSize = `${font.number('relativesize')}em`;
  if (/bold|heavy/.test(font.raw('weight'))) style.fontWeight = 'bold';
  if (/italic|slant/.test(font.raw('style'))) style.fontStyle = 'italic';
  if (/teletype|modern/.test(font.raw('family'))) style.fontFamily = 'monospace';
  if (font.bool('underlined')) style.textDecoration = 'underline';
}

/** wx's size is the least that a sizer gives a window, and may be less than a field's default. */
function applySize(object: XrcObject, element: HTMLElement): void {
  const [width, height] = object.pair('size');
  setMinSize(element, [width, height]);
  setMinSize(element, object.pair('minsize'));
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
  if (object.raw('tooltip')) element.title = control.title = object.text('tooltip');
  if (object.raw('help')) element.dataset.wxHelp = object.text('help');
  if (object.bool('hidden')) element.hidden = true;
  if (object.bool('focused')) (control.querySelector('input') ?? control).autofocus = true;
  if (!object.bool('enabled', true)) {
    const inside = control.querySelectorAll('input,select,textarea,button,a');
    for (const each of [control, ...inside]) {
      if ('disabled' in each) each.disabled = true;
      else each.removeAttribute('href');
    }
  }
  applySize(object, element);
  applyLook(object, element);
}
