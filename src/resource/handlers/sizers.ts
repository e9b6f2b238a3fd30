import type { XrcBuilder, XrcHandler } from '../builder.js';
import { make, setMinSize, withLabel } from '../elements.js';
import type { XrcObject } from '../xrc-object.js';

/** Browsers cap the tracks of a grid, and a file must not make us build millions. */
const MAX_TRACKS = 10_000;

const SIDES = {
  marginBlockStart: /^wx(ALL|TOP|UP|NORTH)$/,
  marginBlockEnd: /^wx(ALL|BOTTOM|DOWN|SOUTH)$/,
  marginInlineStart: /^wx(ALL|LEFT|WEST)$/,
  marginInlineEnd: /^wx(ALL|RIGHT|EAST)$/,
};

const hasFlag = (item: XrcObject, pattern: RegExp): boolean =>
  item.flags('flag').some((flag) => pattern.test(flag));

/** Where an item sits in the room that it is given, along each axis. */
function alignmentOf(item: XrcObject, inGrid: boolean): { across: string; down: string } {
  const expands = hasFlag(item, /^wx(EXPAND|GROW|SHAPED)$/);
  const along = (end: RegExp, centre: RegExp): string => {
    const aligned = hasFlag(item, end) ? 'end' : hasFlag(item, centre) ? 'center' : '';
    // In a grid, an alignment on one axis overrides wxEXPAND there.
    return expands && !(inGrid && aligned) ? 'stretch' : aligned || 'start';
  };
  const across = along(/^wxALIGN_RIGHT$/, /^wxALIGN_CENT(ER|RE)(_HORIZONTAL)?$|^wxCENT(ER|RE)$/);
  const down = along(/^wxALIGN_BOTTOM$/, /^wxALIGN_CENT(ER|RE)(_VERTICAL)?$|^wxCENT(ER|RE)$/);
  // Centred both ways and expanded: older files mean "expand".
  return expands && across === 'center' && down === 'center'
    ? { across: 'stretch', down: 'stretch' }
    : { across, down };
}

/** A box around the item's content, so that a field's message has somewhere to go. */
function buildItem(item: XrcObject, builder: XrcBuilder): HTMLElement {
  const [child] =
    item.className === 'sizeritem' ? item.children : item.className === 'spacer' ? [] : [item];
  const content = child ? builder.build(child) : make('div');
  if (!child) setMinSize(content, item.pair('size'));
  setMinSize(content, item.pair('minsize'));
  for (const [side, pattern] of Object.entries(SIDES)) {
    if (hasFlag(item, pattern))
      content.style[side as keyof typeof SIDES] = `${item.dimension('border')}px`;
  }
  return make('div', 'item', {}, [content]);
}

const isVertical = (sizer: XrcObject): boolean => sizer.flags('orient').includes('wxVERTICAL');

const boxSizer: XrcHandler = (sizer, builder) => {
  const vertical = isVertical(sizer);
  const cells = sizer.children.map((item) => {
    const cell = buildItem(item, builder);
    const { across, down } = alignmentOf(item, false);
    const proportion = item.number('proportion', item.number('option'));
    cell.style.alignSelf = vertical ? across : down;
    if (proportion > 0) cell.style.flex = `${proportion} 1 0%`;
    return cell;
  });
  return make('div', vertical ? 'column' : 'row', {}, cells);
};

const wrapSizer: XrcHandler = (sizer, builder) => {
  const element = boxSizer(sizer, builder);
  element.classList.add('xrc-wrap');
  return element;
};

const staticBoxSizer: XrcHandler = (sizer, builder) => {
  const outerRadio = builder.checkedRadio;
  builder.checkedRadio = undefined;
  const [control] = sizer.property('windowlabel')?.children ?? [];
  const legend = control
    ? make('legend', '', {}, [builder.build(control)])
    : withLabel(make('legend'), sizer.label());
  const box = make('fieldset', 'box', {}, [
    legend.textContent ? legend : undefined,
    boxSizer(sizer, builder),
  ]);
  builder.checkedRadio ??= outerRadio;
  return box;
};

/** Row, column, and how many of each the item spans. */
type Area = [number, number, number, number];

function tracks(sizer: XrcObject, property: string, count: number): string {
  if (sizer.className === 'wxGridSizer') return `repeat(${count},1fr)`;
  const entries = sizer
    .raw(property)
    .split(',')
    .map((entry) => entry.split(':').map(parseFloat));
  const shares = new Map(entries.map(([index, share]) => [index, share > 0 ? share : 1]));
  return Array.from({ length: count }, (_, index) =>
    shares.has(index) ? `${shares.get(index)}fr` : 'auto',
  ).join(' ');
}

function grid(sizer: XrcObject, builder: XrcBuilder, items: [XrcObject, Area][]): HTMLElement {
  let [rows, columns] = [1, 1];
  const cells = items.map(([item, [row, column, rowSpan, columnSpan]]) => {
    const cell = buildItem(item, builder);
    const { across, down } = alignmentOf(item, true);
    cell.style.gridArea = `${row + 1}/${column + 1}/span ${rowSpan}/span ${columnSpan}`;
    cell.style.placeSelf = `${down} ${across}`;
    rows = Math.min(MAX_TRACKS, Math.max(rows, row + rowSpan));
    columns = Math.min(MAX_TRACKS, Math.max(columns, column + columnSpan));
    return cell;
  });
  const element = make('div', 'grid', {}, cells);
  element.style.gridTemplateRows = tracks(sizer, 'growablerows', rows);
  element.style.gridTemplateColumns = tracks(sizer, 'growablecols', columns);
  element.style.gap = `${sizer.dimension('vgap')}px ${sizer.dimension('hgap')}px`;
  return element;
}

const gridSizer: XrcHandler = (sizer, builder) => {
  const items = sizer.children;
  const [rows, cols] = ['rows', 'cols'].map((name) => Math.max(0, Math.floor(sizer.number(name))));
  const columns = cols || (rows ? Math.ceil(items.length / rows) : 1);
  return grid(
    sizer,
    builder,
    items.map((item, index) => [item, [Math.floor(index / columns), index % columns, 1, 1]]),
  );
};

const gridBagSizer: XrcHandler = (sizer, builder) => {
  const { children } = sizer;
  // Empty tracks cost nothing in the file, so their number is tied to that of the items.
  const limit = Math.min(MAX_TRACKS, 64 + 4 * children.length);
  const items = children.map((item): [XrcObject, Area] => {
    const position = item.pair('cellpos').map((index) => Math.max(0, index));
    const span = item.pair('cellspan').map((count) => Math.max(1, count));
    const area = [...position, ...span];
    if (Math.max(...area) > limit)
      builder.warn(item, `lies past cell ${limit}, and is moved there`);
    return [item, area.map((value) => Math.min(value, limit)) as Area];
  });
  // In reading order, for Tab and for the labels.
  return grid(
    sizer,
    builder,
    items.sort(([, a], [, b]) => a[0] - b[0] || a[1] - b[1]),
  );
};

export const sizerHandlers: Record<string, XrcHandler> = {
  wxBoxSizer: boxSizer,
  wxWrapSizer: wrapSizer,
  wxStaticBoxSizer: staticBoxSizer,
  wxGridSizer: gridSizer,
  wxFlexGridSizer: gridSizer,
  wxGridBagSizer: gridBagSizer,
};
