import {
  APPLY,
  CANCEL,
  CANCEL_DEFAULT,
  CLOSE,
  HELP,
  ID_CLOSE,
  ID_OK,
  ID_YES,
  NO,
  NO_DEFAULT,
  OK,
  parseId,
  YES,
} from '../../core/index.js';
import type { ButtonOrder } from '../../dom/platform.js';
import { BUTTON_ORDERS, type ButtonName } from '../../essentials/button-row/row-look.js';

const BUTTON_FLAGS = {
  ok: OK,
  cancel: CANCEL,
  yes: YES,
  no: NO,
  apply: APPLY,
  close: CLOSE,
  help: HELP,
};
const ROW_FLAGS = { ...BUTTON_FLAGS, 'no-default': NO_DEFAULT, 'cancel-default': CANCEL_DEFAULT };

/** `ok`, `ID_OK` and `5100` all mean one button. */
const meaningOf = (word: string): number | string => parseId(word) ?? word.toLowerCase();
const FLAG_BY_MEANING = new Map(
  Object.entries(ROW_FLAGS).map(([name, flag]) => [meaningOf(name), flag]),
);

const wordsIn = (list: string): string[] => list.match(/[^\s,|]+/g) ?? [];

/** Reads a list such as `"yes no cancel"`. Words that name no button go to `onUnknown`. */
export function parseRow(
  names: string,
  onUnknown: (word: string, allowed: string) => void,
): number {
  let flags = 0;
  let mistyped = false;
  for (const word of wordsIn(names)) {
    const known = FLAG_BY_MEANING.get(meaningOf(word));
    if (known) flags |= known;
    else onUnknown(word, Object.keys(ROW_FLAGS).join(', '));
    mistyped ||= !known;
  }
  // A typo must not leave the user without a way out.
  return mistyped && !(flags & (OK | CANCEL | YES | NO | CLOSE)) ? flags | CANCEL : flags;
}

/** The `buttons` attribute for a set of flags. */
export function formatRow(flags: number): string {
  return Object.entries(ROW_FLAGS)
    .flatMap(([name, flag]) => (flags & flag ? name : []))
    .join(' ');
}

export function orderRow(flags: number, order: ButtonOrder): ButtonName[] {
  return BUTTON_ORDERS[order].filter((name) => flags & BUTTON_FLAGS[name]);
}

export function defaultOfRow(flags: number): ButtonName | undefined {
  if (flags & NO_DEFAULT && flags & NO) return 'no';
  if (flags & CANCEL_DEFAULT && flags & CANCEL) return 'cancel';
  return flags & OK ? 'ok' : flags & YES ? 'yes' : undefined;
}

export function affirmativeOfRow(flags: number): number | undefined {
  return flags & OK ? ID_OK : flags & YES ? ID_YES : flags & CLOSE ? ID_CLOSE : undefined;
}

/**
 * Whether an element's `destructive` means the button with this id. A value that names no button, as
 * JSX's `true` does, means the one that accepts.
 */
export function namesAsDestructive(
  owner: { destructive?: string | boolean | null; affirmativeId?: number },
  id: number,
): boolean {
  const { destructive } = owner;
  if (!destructive && destructive !== '') return false;
  const named = wordsIn(String(destructive)).flatMap((word) => parseId(word) ?? []);
  if (named.length) return named.includes(id);
  return id !== ID_CLOSE && [ID_OK, ID_YES, owner.affirmativeId].includes(id);
}
