import { parseWildcard } from '../../stock/wildcard.js';
import type { XrcHandler } from '../builder.js';
import { make } from '../elements.js';
import type { XrcObject } from '../xrc-object.js';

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
  if (object.raw('hint')) element.placeholder = object.text('hint');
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

const spinControl: XrcHandler = (object) =>
  make('input', 'field', {
    type: 'number',
    step: object.className === 'wxSpinCtrlDouble' ? 'any' : '1',
    ...range(object),
  });

const slider: XrcHandler = (object) =>
  make('input', object.hasStyle('wxSL_VERTICAL') ? 'upright' : '', {
    type: 'range',
    ...range(object),
  });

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
