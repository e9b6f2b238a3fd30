// Keeps the edits of a dialog that has ended without the user's choice, for when it is shown again.

import type { Data } from '../../dom/data-path.js';
import { reporting } from '../../dom/maybe-async.js';
import { sameSnapshot, sameValue, snapshot } from '../../dom/snapshot.js';
import type { Edits, Source, Watched } from './edits.js';

const isPassword = (source: Source): boolean => (source as HTMLInputElement).type === 'password';

/** A framework may have made the elements anew, so each is known by its name and its place. */
function byPlace(inputs: [Source, Watched][]): Map<string, Watched> {
  const counts: Record<string, number> = {};
  return new Map(
    inputs
      .filter(([source]) => !isPassword(source))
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
    for (const [place, { isEdited, first, read }] of byPlace(edits.find()))
      if (isEdited && first) this.#values.set(place, { first, value: reporting(read) });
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
