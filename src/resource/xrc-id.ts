import { ID_ANY, parseId } from '../core/index.js';
import { badArgument } from '../dom/errors.js';

/** Stock ids of wxWidgets that the library has no constant for. */
const MORE_STOCK_IDS = new Map(
  Object.entries({
    UNDO: 5007,
    REDO: 5008,
    PREVIEW: 5013,
    PREFERENCES: 5022,
    EDIT: 5030,
    CUT: 5031,
    COPY: 5032,
    PASTE: 5033,
    CLEAR: 5034,
    SELECTALL: 5037,
    PROPERTIES: 5041,
    UP: 5120,
    DOWN: 5121,
    HOME: 5122,
    REFRESH: 5123,
    STOP: 5124,
  }),
);
/** The stock labels that are not just the id's name. */
const LABELS = new Map(
  Object.entries({
    SAVEAS: 'Save As…',
    SELECTALL: 'Select All',
    YESTOALL: 'Yes to All',
    NOTOALL: 'No to All',
    BACKWARD: 'Back',
    EXIT: 'Quit',
    CONTEXT_HELP: '?',
  }),
);
/** The ids that are derived from names begin far above those that programs number by hand. */
const FIRST_ID = 1_000_000;
const namesById = new Map<number, string>();

function stockId(name: string): number | undefined {
  if (!name.startsWith('wxID_')) return;
  return MORE_STOCK_IDS.get(name.slice('wxID_'.length)) ?? parseId(name);
}

/** The English label of a stock id such as `wxID_SAVE`, or `''`. */
export function stockLabel(name: string): string {
  const key = /^wxID_(?!ANY$)(.+)/.exec(name)?.[1];
  return key ? (LABELS.get(key) ?? key[0] + key.slice(1).toLowerCase().replaceAll('_', ' ')) : '';
}

/**
 * Returns the id for an XRC name. It is the name's stock id or number, or else an id that is
 * derived from the name.
 */
export function xrcId(name: string): number {
  if (typeof name !== 'string') throw badArgument('name', name, 'a string');
  if (/^(-?\d+)?$/.test(name)) return name ? Number(name) : ID_ANY;
  const stock = stockId(name);
  if (stock !== undefined) return stock;

  // The id is an FNV-1a hash, so that it does not depend on the order in which names are met.
  let hash = 0x811c9dc5;
  for (let i = 0; i < name.length; i++) hash = Math.imul(hash ^ name.charCodeAt(i), 0x01000193);
  let id = FIRST_ID + (hash >>> 2);
  while ((namesById.get(id) ?? name) !== name) id++;
  namesById.set(id, name);
  return id;
}
