import type { XrcBuilder } from '../builder.js';
import { make } from '../elements.js';
import type { XrcObject } from '../xrc-object.js';

/** Characters that stand in for wx's stock art. */
const STOCK_ART = new Map(
  Object.entries({
    ERROR: '⛔',
    WARNING: '⚠',
    QUESTION: '?',
    HELP: '?',
    INFORMATION: 'ⓘ',
    TIP: 'ⓘ',
    GO_UP: '↑',
    GO_DOWN: '↓',
    GO_BACK: '←',
    GO_FORWARD: '→',
    GO_HOME: '⌂',
    PLUS: '+',
    NEW: '+',
    MINUS: '−',
    DELETE: '✕',
    CLOSE: '✕',
    CROSS_MARK: '✕',
    TICK_MARK: '✓',
    UNDO: '↶',
    REDO: '↷',
    FILE_OPEN: '…',
    FOLDER_OPEN: '…',
  }),
);

/** The URL of a bitmap property. Of several sizes, it is the first. */
export function bitmapUrl(
  object: XrcObject,
  builder: XrcBuilder,
  property = 'bitmap',
): string | undefined {
  const written = object.raw(property);
  const path = written.startsWith('data:') ? written : written.split(';')[0].replaceAll('\\', '/');
  if (!path) return;
  const url = /\.xpm$/i.test(path) ? undefined : builder.resolveUrl(path, ['data:', 'blob:']);
  if (!url) builder.warn(object, `has the bitmap "${path}", which a browser cannot load`);
  return url;
}

export function bitmap(object: XrcObject, builder: XrcBuilder): HTMLElement | undefined {
  const stockId = object.property('bitmap')?.attribute('stock_id');
  const given = stockId ? builder.art?.(stockId) : undefined;
  if (given instanceof Element)
    return make('span', 'art', { ariaHidden: 'true' }, [given.cloneNode(true)]);
  const src = given || bitmapUrl(object, builder);
  if (src) return make('img', '', { alt: '', loading: 'lazy', src });
  if (!stockId) return;
  const character = STOCK_ART.get(stockId.replace('wxART_', ''));
  if (!character)
    builder.warn(object, `has the stock bitmap ${stockId}, which has no picture here`);
  return make('span', 'art', { ariaHidden: 'true' }, [character ?? '▫']);
}
