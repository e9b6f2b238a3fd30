// Keeps the edits of a dialog that has ended without the user's choice, for when it is shown again.

import { textOf } from '../../dom/controls.js';
import type { Data } from '../../dom/objects.js';
import { orElse, reporting } from '../../dom/maybe-async.js';
import { sameSnapshot, sameValue, snapshot } from '../../dom/snapshot.js';
import type { Edits, Source, Watched } from './edits.js';

/** The drafts that wait for another element to show their record. */
const handedOn = new Map<string, Draft>();

export const currentRoute = (): string => location.pathname + location.hash;

/** Says which dialog shows which record, without the element. A record needs an id for that. */
function keyOf(route: string, dialog: Element, data: Data = {}): string | undefined {
  if (data.id == null) return;
  const marks = ['id', 'caption', 'ariaLabel', 'okLabel'].map((name) => (dialog as Data)[name]);
  const heading = dialog.querySelector('h1,h2,h3,[slot=caption]')?.textContent;
  const record = [textOf(data.id), Object.keys(data).sort()];
  return JSON.stringify([route, dialog.localName, marks, heading, record]);
}

/** A framework may have made the elements anew, so each is known by its name and its place. */
function byPlace(inputs: [Source, Watched][]): Map<string, Watched> {
  const counts: Record<string, number> = {};
  return new Map(
    inputs
      .filter(([, { isPassword }]) => !isPassword)
      .map(([source, input]) => {
        const name =
          typeof source === 'string'
            ? source
            : `<${source.localName} ${source.getAttribute('name')}>`;
        counts[name] = (counts[name] ?? 0) + 1;
        return [name + counts[name], input];
      }),
  );
}

export class Draft {
  readonly #id: unknown;
  readonly #data: unknown;
  readonly #hasData: boolean;
  readonly #values = new Map<string, { first: { value: unknown }; value: unknown }>();

  constructor(edits: Edits, data: Data = {}) {
    this.#id = data.id;
    this.#data = snapshot(data);
    this.#hasData = Object.keys(data).length > 0;
    const inputs = edits.find();
    const passwords = inputs.flatMap(([, { isPassword, read }]) => (isPassword && read()) || []);
    // A bound field, or the values as a whole, may hold a password too.
    const holdsPassword = (value: unknown): boolean =>
      passwords.some((each) =>
        orElse(() => JSON.stringify(value).includes(JSON.stringify(each)), true),
      );
    for (const [place, { isEdited, first, read }] of byPlace(inputs)) {
      const value = isEdited && reporting(read);
      if (isEdited && first && !holdsPassword(value)) this.#values.set(place, { first, value });
    }
  }

  /** Returns the draft that another element of this dialog has left for this record. */
  static takeOver(dialog: Element, data?: Data): Draft | undefined {
    const key = handedOn.size ? keyOf(currentRoute(), dialog, data) : undefined;
    const draft = handedOn.get(key!);
    handedOn.delete(key!);
    // Two tables may have the same ids, and dialogs that look alike.
    return draft && (dialog.id || sameSnapshot(draft.#data, snapshot(data))) ? draft : undefined;
  }

  handOn(dialog: Element, data: Data | undefined, routes: Iterable<string>): void {
    for (const route of routes) {
      const key = keyOf(route, dialog, data);
      if (key) handedOn.set(key, this);
    }
  }

  /** Makes them edits again, unless the dialog is about another record now. */
  restore(edits: Edits, data: Data = {}): void {
    const hasSameId = this.#id != null && sameValue(this.#id, data.id);
    if (!this.#values.size || !(hasSameId || sameSnapshot(this.#data, snapshot(data)))) return;
    edits.act(false);
    for (const [place, input] of byPlace(edits.find())) {
      const kept = this.#values.get(place);
      if (!kept) continue;
      this.#values.delete(place);
      const shown = reporting(input.read);
      // Without an id, only `data` and the input's old value together say that the record is the same.
      const isSameRecord = hasSameId || (this.#hasData && sameValue(shown, kept.first.value));
      if (sameValue(shown, kept.value)) input.first = kept.first;
      else if (isSameRecord) reporting(() => input.write?.(kept.value as never));
      else continue;
      input.isEdited = true;
    }
  }
}
