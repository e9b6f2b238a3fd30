import type { XrcHandler } from '../builder.js';
import { make, withLabel } from '../elements.js';
import { bitmap } from './bitmap.js';

const MAX_STATUS_FIELDS = 64;

const staticText: XrcHandler = (object) => {
  const element = withLabel(make('label', 'text'), object.label());
  if (object.hasStyle('wxALIGN_RIGHT')) element.style.textAlign = 'end';
  if (object.flags().some((flag) => /^wxALIGN_CENT(RE|ER)(_HORIZONTAL)?$/.test(flag)))
    element.style.textAlign = 'center';
  const wrap = object.dimension('wrap', -1);
  if (wrap > 0) (element.firstChild as HTMLElement).style.maxWidth = `${wrap}px`;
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
  const element = withLabel(make('a', 'link'), label.text ? label : { text: url, mnemonicAt: -1 });
  const href = url && builder.resolveUrl(url, ['mailto:', 'tel:', 'ftp:']);
  if (href) Object.assign(element, { href, target: '_blank', rel: 'noopener noreferrer' });
  else if (url) builder.warn(object, `links to "${url}", whose scheme is refused`);
  return element;
};

const listControl: XrcHandler = (object) => {
  const { children } = object;
  const headings = children
    .filter(({ className }) => className === 'listcol')
    .map((column) => {
      const heading = make('th', '', {}, [column.text('text')]);
      if (column.number('width') > 0) heading.style.width = `${column.number('width')}px`;
      return heading;
    });
  const rows: HTMLElement[] = [];
  for (const item of children.filter(({ className }) => className === 'listitem')) {
    // An item in a later column belongs to the row before it.
    if (!rows.length || item.number('col') <= 0) rows.push(make('tr'));
    rows.at(-1)!.append(make('td', '', {}, [item.text('text')]));
  }
  const head =
    headings.length && !object.hasStyle('wxLC_NO_HEADER')
      ? make('thead', '', {}, [make('tr', '', {}, headings)])
      : undefined;
  return make('div', 'list', { role: 'group', tabIndex: 0 }, [
    make('table', '', {}, [head, make('tbody', '', {}, rows)]),
  ]);
};

/** A negative width is a share of the room that is left. */
const statusBar: XrcHandler = (object) => {
  const widths = object.raw('widths').split(',').map(parseFloat);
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
  wxListCtrl: listControl,
  wxStatusBar: statusBar,
};
