import { textOf } from '../../dom/controls.js';
import { isObject } from '../../dom/objects.js';
import { badArgument } from '../../dom/errors.js';
import { sameValue } from '../../dom/snapshot.js';
import { withBehaviour, type Behaviour } from '../behaviour.js';
import type { XrcHandler } from '../builder.js';
import { fillWith, make } from '../elements.js';
import { MAX_DEPTH } from '../limits.js';
import type { XrcObject } from '../xrc-object.js';
import { matches } from '../../dom/tree.js';
import { SelectableRows } from './selectable-rows.js';

/** A node of a `wxTreeCtrl`. A string is a leaf. */
export type XrcTreeItem = string | { text: string; children?: XrcTreeItem[]; expanded?: boolean };

const onlyIfFound = (index: number): number[] => (index < 0 ? [] : [index]);

function rowsOf(object: XrcObject): string[][] {
  const rows: string[][] = [];
  for (const item of object.children.filter(({ className }) => className === 'listitem')) {
    // An item in a later column belongs to the row before it.
    if (!rows.length || item.number('col') <= 0) rows.push([]);
    rows.at(-1)!.push(item.text('text'));
  }
  return rows;
}

const listControl: XrcHandler = (object) => {
  const [head, body] = [make('thead'), make('tbody')];
  const table = make('table', '', { role: 'presentation' }, [head, body]);
  const element = make('div', 'list', { role: 'grid' }, [table]);
  const selection = new SelectableRows(element, !object.hasStyle('wxLC_SINGLE_SEL'));
  const textsOf = ({ children }: Element): string[] =>
    [...children].map(({ textContent }) => textContent!);
  const makeRow = (tag: 'td' | 'th', texts: unknown[]): HTMLElement =>
    make(
      'tr',
      '',
      { role: 'row' },
      texts.map((text) =>
        make(tag, '', { role: tag === 'td' ? 'gridcell' : 'columnheader' }, [textOf(text)]),
      ),
    );

  const behaviour: Behaviour = {
    get columns() {
      return [...head.children].flatMap(textsOf);
    },
    set columns(headings) {
      fillWith(head, headings.length ? [makeRow('th', headings)] : []);
    },
    get items() {
      const rows = [...body.children].map(textsOf);
      return this.columns!.length < 2 && rows.every(({ length }) => length < 2)
        ? rows.flat()
        : rows;
    },
    set items(items: unknown[]) {
      const rows = items.map((item) => makeRow('td', [item].flat()));
      fillWith(body, rows);
      selection.rows = rows;
    },
    get selections() {
      return selection.selections;
    },
    set selections(indexes) {
      selection.selections = indexes;
    },
    get value() {
      return this.items![selection.selections[0]] ?? null;
    },
    set value(row) {
      selection.selections = onlyIfFound(this.items!.findIndex((each) => sameValue(each, row)));
    },
  };
  const columns = object.children.filter(({ className }) => className === 'listcol');
  behaviour.columns = columns.map((column) => column.text('text'));
  behaviour.items = rowsOf(object);
  head.querySelectorAll('th').forEach(({ style }, index) => {
    if (columns[index].number('width') > 0) style.width = `${columns[index].number('width')}px`;
  });
  head.hidden = object.hasStyle('wxLC_NO_HEADER');
  table.classList.toggle('xrc-row-lines', object.hasStyle('wxLC_HRULES'));
  table.classList.toggle('xrc-column-lines', object.hasStyle('wxLC_VRULES'));
  return withBehaviour(element, behaviour);
};

const levelOf = (row: Element): number => Number(row.getAttribute('aria-level'));

function treeRows(items: XrcTreeItem[], level: number, rows: HTMLElement[] = []): HTMLElement[] {
  if (level > MAX_DEPTH) throw badArgument('items', 'a tree', `one no deeper than ${MAX_DEPTH}`);
  for (const item of items) {
    const { text, children = [], expanded = false } = isObject(item) ? item : { text: item };
    const row = make('div', 'node', { role: 'treeitem' }, [make('span', 'twisty'), textOf(text)]);
    row.setAttribute('aria-level', String(level));
    row.style.paddingInlineStart = `${level - 1}em`;
    if (children.length) row.setAttribute('aria-expanded', String(expanded));
    rows.push(row);
    treeRows(children, level + 1, rows);
  }
  return rows;
}

/** Its selection counts all nodes, depth first. */
const treeControl: XrcHandler = (object) => {
  const element = make('div', 'list', { role: 'tree' });
  const selection = new SelectableRows(element, object.hasStyle('wxTR_MULTIPLE'));
  let [given, rows]: [XrcTreeItem[], HTMLElement[]] = [[], []];
  const parentOf = (index: number): number =>
    rows.findLastIndex((row, at) => at < index && levelOf(row) < levelOf(rows[index]));

  const expand = (row?: Element | null, on?: boolean): void => {
    if (row?.hasAttribute('aria-expanded'))
      row.setAttribute(
        'aria-expanded',
        String(on ?? row.getAttribute('aria-expanded') === 'false'),
      );
    let closedAt = Infinity;
    for (const each of rows) {
      each.hidden = levelOf(each) > closedAt;
      if (!each.hidden)
        closedAt = each.getAttribute('aria-expanded') === 'false' ? levelOf(each) : Infinity;
    }
  };
  element.addEventListener(
    'click',
    ({ target }) =>
      matches(target as Element, '.xrc-twisty') && expand((target as Element).parentElement),
  );
  element.addEventListener('keydown', (event) => {
    const { current } = selection;
    if (current < 0 || !/^Arrow(Left|Right)$/.test(event.key)) return;
    const inward = (event.key === 'ArrowRight') !== (getComputedStyle(element).direction === 'rtl');
    const state = rows[current].getAttribute('aria-expanded');
    event.preventDefault();
    if (state === String(!inward)) expand(rows[current], inward);
    else if (inward ? state : parentOf(current) >= 0)
      selection.goTo(inward ? current + 1 : parentOf(current));
  });

  return withBehaviour(element, {
    get count() {
      return rows.length;
    },
    get items() {
      return given;
    },
    set items(items: unknown[]) {
      rows = treeRows(items as XrcTreeItem[], 1);
      given = items as XrcTreeItem[];
      fillWith(element, rows);
      selection.rows = rows;
      expand();
    },
    get selections() {
      return selection.selections;
    },
    set selections(indexes) {
      selection.selections = indexes;
      for (let at = indexes.length ? parentOf(indexes[0]) : -1; at >= 0; at = parentOf(at))
        expand(rows[at], true);
    },
    get value() {
      return rows[selection.selections[0]]?.textContent ?? null;
    },
    set value(text) {
      this.selections = onlyIfFound(rows.findIndex(({ textContent }) => textContent === text));
    },
  });
};

export const listHandlers: Record<string, XrcHandler> = {
  wxListCtrl: listControl,
  wxListView: listControl,
  wxTreeCtrl: treeControl,
};
