import type { XrcHandler } from '../builder.js';
import { make, withLabel } from '../elements.js';
import { bitmap } from './bitmap.js';

const MAX_STATUS_FIELDS = 64;

const staticText: XrcHandler = (object) => {
  const element = withLabel(make('label', 'text'), object.label());
  if (object.hasStyle('wxALIGN_RIGHT')) element.style.textAlign = 'end';
  if (
    object.hasStyle(
      'wxALIGN_CENTRE',
      'wxALIGN_CENTER',
      'wxALIGN_CENTRE_HORIZONTAL',
      'wxALIGN_CENTER_HORIZONTAL',
    )
  )
    element.style.textAlign = 'center';
  const wrap = object.dimension('wrap', -1);
  if (wrap > 0)
    Object.assign((element.firstChild as HTMLElement).style, {
      maxWidth: `${wrap}px`,
      whiteSpace: 'pre-wrap',
    });
  return element;
};

const staticLine: XrcHandler = (object) =>
  make('hr', 'line', { ariaOrientation: object.hasStyle('wxLI_VERTICAL') ? 'vertical' : null });

const staticBitmap: XrcHandler = (object, builder) =>
  make('div', 'bitmap', {}, [bitmap(object, builder)]);

const gauge: XrcHandler = (object) =>
  make('progress', object.hasStyle('wxGA_VERTICAL') ? 'upright' : '', {
    max: object.number('range', 100),
    value: object.number('value'),
  });

const hyperlink: XrcHandler = (object, builder) => {
  const url = object.raw('url');
  const label = object.label();
  const element = withLabel(make('a', 'link'), label.text ? label : url);
  const href = url && builder.resolveUrl(url, ['mailto:', 'tel:', 'ftp:']);
  if (href) Object.assign(element, { href, target: '_blank', rel: 'noopener noreferrer' });
  else if (url) builder.warn(object, `links to "${url}", whose scheme is refused`);
  return element;
};

/** A negative width is a share of the room that is left. */
const statusBar: XrcHandler = (object) => {
  const widths = object.numbers('widths').flat();
  const length = Math.min(Math.max(1, object.number('fields', 1)), MAX_STATUS_FIELDS);
  const fields = Array.from({ length }, (_, index) => {
    const field = make('span');
    field.style.flex = widths[index] >= 0 ? `0 0 ${widths[index]}px` : `${-widths[index] || 1}`;
    return field;
  });
  return make('div', 'status', { role: 'status' }, fields);
};

export const displayHandlers: Record<string, XrcHandler> = {
  wxStaticText: staticText,
  wxStaticLine: staticLine,
  wxStaticBitmap: staticBitmap,
  wxGauge: gauge,
  wxHyperlinkCtrl: hyperlink,
  wxStatusBar: statusBar,
};
