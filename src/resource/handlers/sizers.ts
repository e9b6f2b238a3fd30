import { withBehaviour } from '../behaviour.js';
import type { XrcBuilder, XrcHandler } from '../builder.js';
import { make, setMinSize, withLabel } from '../elements.js';
import type { XrcObject } from '../xrc-object.js';
import { matches } from '../../dom/tree.js';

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
  if (item.property('ratio'))
    builder.warn(item, 'has the property ratio, which has no effect here');
  const cell = make('div', 'item', {}, [content]);
  cell.classList.toggle('xrc-reserved', hasFlag(item, /^wxRESERVE_SPACE_EVEN_IF_HIDDEN$/));
  return cell;
}

const takesRoom = (cell: HTMLElement): boolean =>
  matches(cell, '.xrc-reserved') || !(cell.firstElementChild as HTMLElement).hidden;

const isVertical = (sizer: XrcObject): boolean => sizer.flags('orient').includes('wxVERTICAL');

const boxSizer: XrcHandler = (sizer, builder) => {
  const vertical = isVertical(sizer);
  const items = sizer.children;
  const proportions = items.map((item) =>
    Math.max(0, item.number('proportion', item.number('option'))),
  );
  const wraps = sizer.className === 'wxWrapSizer';
  // wx starts so large that each share holds its item. A grid's `fr` does the same, and a flex box does not.
  const shares = !wraps && proportions.filter(Boolean).length > 1 && items.length < MAX_TRACKS;
  const cells = items.map((item, index) => {
    const cell = buildItem(item, builder);
    const { across, down } = alignmentOf(item, false);
    cell.style[shares && vertical ? 'justifySelf' : 'alignSelf'] = vertical ? across : down;
    if (proportions[index] && !shares) cell.style.flex = `${proportions[index]} 1 0%`;
    return cell;
  });
  const element = make('div', vertical ? 'column' : 'row', {}, cells);
  element.classList.toggle('xrc-wrap', wraps);
  if (!shares) return element;

  element.classList.add('xrc-shares');
  const relayout = (): void => {
    const tracks = cells.flatMap((cell, index) =>
      takesRoom(cell) ? (proportions[index] ? `${proportions[index]}fr` : 'auto') : [],
    );
    element.style[vertical ? 'gridTemplateRows' : 'gridTemplateColumns'] = tracks.join(' ');
  };
  relayout();
  return withBehaviour(element, { relayout });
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

/** The sizes of the tracks with these indexes. */
function tracks(sizer: XrcObject, property: string, indexes: number[]): string {
  if (sizer.className === 'wxGridSizer') return `repeat(${indexes.length},1fr)`;
  const entries = sizer.numbers(property);
  const shares = new Map(entries.map(([index, share]) => [index, share > 0 ? share : 1]));
  return indexes.map((index) => (shares.has(index) ? `${shares.get(index)}fr` : 'auto')).join(' ');
}

function grid(sizer: XrcObject, builder: XrcBuilder, items: [XrcObject, Area][]): HTMLElement {
  const cells = items.map(([item]) => {
    const cell = buildItem(item, builder);
    const { across, down } = alignmentOf(item, true);
    cell.style.placeSelf = `${down} ${across}`;
    return cell;
  });
  const element = make('div', 'grid', {}, cells);
  element.style.gap = `${sizer.dimension('vgap')}px ${sizer.dimension('hgap')}px`;

  /** In a flex grid, a row or column whose items are all hidden goes, and its gap with it. */
  const keptTracks = (axis: 0 | 1): number[] => {
    const end = items.reduce((most, [, area]) => Math.max(most, area[axis] + area[axis + 2]), 1);
    const all = Array.from({ length: Math.min(end, MAX_TRACKS) }, (_, index) => index);
    const used = new Set(
      items.flatMap(([, area], index) => (takesRoom(cells[index]) ? area[axis] : [])),
    );
    return sizer.className === 'wxFlexGridSizer' ? all.filter((index) => used.has(index)) : all;
  };
  const relayout = (): void => {
    const [rows, columns] = [keptTracks(0), keptTracks(1)];
    const [rowLines, columnLines] = [rows, columns].map(
      (kept) => new Map(kept.map((track, at) => [track, at + 1])),
    );
    items.forEach(([, [row, column, rowSpan, columnSpan]], index) => {
      const lines = [rowLines.get(row), columnLines.get(column)].map(
        (line) => line ?? (takesRoom(cells[index]) ? MAX_TRACKS : 1),
      );
      cells[index].style.gridArea = `${lines.join('/')}/span ${rowSpan}/span ${columnSpan}`;
    });
    element.style.gridTemplateRows = tracks(sizer, 'growablerows', rows);
    element.style.gridTemplateColumns = tracks(sizer, 'growablecols', columns);
  };
  relayout();
  return withBehaviour(element, { relayout });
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
  // The items are built in reading order, which Tab and the labels need.
  return grid(
    sizer,
    builder,
    items.sort(([, a], [, b]) => a[0] - b[0] || a[1] - b[1]),
  );
};

export const sizerHandlers: Record<string, XrcHandler> = {
  wxBoxSizer: boxSizer,
  wxWrapSizer: boxSizer,
  wxStaticBoxSizer: staticBoxSizer,
  wxGridSizer: gridSizer,
  wxFlexGridSizer: gridSizer,
  wxGridBagSizer: gridBagSizer,
};
