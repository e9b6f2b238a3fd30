import { writeControls } from '../../dom/controls.js';
import { clamp } from '../../dom/geometry.js';
import { isComposing } from '../../dom/listen.js';
import { parseWildcard } from '../../stock/wildcard.js';
import type { XrcHandler } from '../builder.js';
import { make } from '../elements.js';
import type { XrcObject } from '../xrc-object.js';

/** Enter has been pressed in a control with `wxTE_PROCESS_ENTER`, and so does not press the default button. */
declare global {
  interface HTMLElementEventMap {
    'wx-text-enter': Event;
  }
}

export function applyTextProperties(
  object: XrcObject,
  element: HTMLInputElement | HTMLTextAreaElement,
): void {
  if (object.raw('hint')) element.placeholder = object.text('hint');
  if (!object.hasStyle('wxTE_PROCESS_ENTER')) return;
  (element as HTMLElement).addEventListener('keydown', (event) => {
    if (event.key !== 'Enter' || isComposing(event)) return;
    if (element.localName === 'input') event.preventDefault();
    element.dispatchEvent(new Event('wx-text-enter', { bubbles: true }));
  });
}

const textControl: XrcHandler = (object) => {
  const type = object.hasStyle('wxTE_PASSWORD')
    ? 'password'
    : object.className === 'wxSearchCtrl'
      ? 'search'
      : 'text';
  const element = object.hasStyle('wxTE_MULTILINE')
    ? make('textarea', 'field', { rows: 3 })
    : make('input', 'field', { type });
  element.defaultValue = object.text('value');
  element.readOnly = object.hasStyle('wxTE_READONLY');
  applyTextProperties(object, element);
  if (object.number('maxlength') > 0) element.setAttribute('maxlength', object.raw('maxlength'));
  if (object.hasStyle('wxTE_DONTWRAP', 'wxHSCROLL')) element.setAttribute('wrap', 'off');
  if (object.hasStyle('wxTE_RIGHT')) element.style.textAlign = 'end';
  if (object.hasStyle('wxTE_CENTRE', 'wxTE_CENTER')) element.style.textAlign = 'center';
  return element;
};

/** wx moves a value that is out of range to the nearest limit. */
function range(object: XrcObject): Partial<HTMLInputElement> {
  const min = object.number('min', 0);
  const max = Math.max(min, object.number('max', 100));
  const value = Math.max(min, Math.min(object.number('value', 0), max));
  return { min: String(min), max: String(max), defaultValue: String(value) };
}

const spinControl: XrcHandler = (object) => {
  const isDouble = object.className === 'wxSpinCtrlDouble';
  const increment = Math.abs(object.number('inc', 1)) || 1;
  const digits = clamp(
    object.number('digits', String(increment).split('.')[1]?.length ?? 0),
    0,
    20,
  );
  const element = make('input', 'field', { type: 'number', required: true, ...range(object) });
  const padded = (text: string): string =>
    text && Number(Number(text).toFixed(digits)) === Number(text)
      ? Number(text).toFixed(digits)
      : text;
  // wx steps by the increment, but accepts the values between too.
  const allowValue = (): void => {
    element.step = String(increment);
    if (element.validity.stepMismatch) element.step = isDouble ? 'any' : '1';
  };
  element.defaultValue = padded(element.defaultValue);
  allowValue();
  element.addEventListener('input', allowValue);
  element.addEventListener('change', () => {
    if (element.value) element.value = padded(element.value);
  });
  return element;
};

const slider: XrcHandler = (object) => {
  const vertical = object.hasStyle('wxSL_VERTICAL');
  const input = make('input', vertical ? 'upright' : '', { type: 'range', ...range(object) });
  const pageSize = object.number('pagesize');
  if (object.hasStyle('wxSL_INVERSE')) input.dir = 'rtl';
  input.addEventListener('keydown', (event) => {
    const way = { PageUp: 1, PageDown: -1 }[event.key];
    if (!way || pageSize <= 0) return;
    event.preventDefault();
    writeControls([input], input.valueAsNumber + way * pageSize);
  });

  const showsLimits = object.hasStyle('wxSL_LABELS', 'wxSL_MIN_MAX_LABELS');
  const showsValue = object.hasStyle('wxSL_LABELS', 'wxSL_VALUE_LABEL');
  if (!showsLimits && !showsValue) return input;
  // The slider itself tells screen readers its value and both limits.
  const text = (
    shown: boolean,
    content: string,
    tag: 'span' | 'b' = 'span',
  ): HTMLElement | undefined =>
    shown ? make(tag, '', { ariaHidden: 'true' }, [content]) : undefined;
  const current = text(showsValue, input.value, 'b');
  if (current) current.style.minWidth = `${Math.max(input.min.length, input.max.length)}ch`;
  input.addEventListener('input', () => {
    if (current) current.textContent = input.value;
  });
  const element = make('div', 'slider', {}, [
    text(showsLimits, input.min),
    input,
    text(showsLimits, input.max),
    current,
  ]);
  if (vertical) element.style.flexDirection = 'column';
  return element;
};

const colourPicker: XrcHandler = (object) => {
  // A canvas turns any colour's name into the #rrggbb that the input needs.
  const canvas = make('canvas').getContext('2d')!;
  canvas.fillStyle = object.colour('value');
  return make('input', 'field', { type: 'color', defaultValue: canvas.fillStyle });
};

/** As in wx, it starts at the present. */
const dateOrTimePicker: XrcHandler = (object) => {
  const now = new Date(Date.now() - new Date().getTimezoneOffset() * 60_000).toISOString();
  const isTime = object.className === 'wxTimePickerCtrl';
  const defaultValue = object.hasStyle('wxDP_ALLOWNONE')
    ? ''
    : isTime
      ? now.slice(11, 16)
      : now.slice(0, 10);
  return make('input', 'field', { type: isTime ? 'time' : 'date', defaultValue });
};

const filePicker: XrcHandler = (object, builder) => {
  const isFolder = object.className === 'wxDirPickerCtrl';
  const element = make('input', '', {
    type: 'file',
    webkitdirectory: isFolder,
    multiple: isFolder,
  });
  if (object.raw('value'))
    builder.warn(object, 'has an initial path, which a browser does not allow');
  try {
    element.accept = parseWildcard(object.raw('wildcard')).accept;
  } catch {
    builder.warn(object, 'has a bad wildcard, and accepts any file');
  }
  return element;
};

export const inputHandlers: Record<string, XrcHandler> = {
  wxTextCtrl: textControl,
  wxSearchCtrl: textControl,
  wxSpinCtrl: spinControl,
  wxSpinCtrlDouble: spinControl,
  wxSpinButton: spinControl,
  wxSlider: slider,
  wxColourPickerCtrl: colourPicker,
  wxDatePickerCtrl: dateOrTimePicker,
  wxCalendarCtrl: dateOrTimePicker,
  wxTimePickerCtrl: dateOrTimePicker,
  wxFilePickerCtrl: filePicker,
  wxDirPickerCtrl: filePicker,
};
