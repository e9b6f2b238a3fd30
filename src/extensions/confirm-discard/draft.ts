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
  /** A snapshot of `data`. It is missing if `data` is empty, and so tells no record from another. */
  readonly #data?: unknown;
  readonly #values = new Map<string, { first: { value: unknown }; value: unknown }>();

  constructor(edits: Edits, data: Data = {}) {
    this.#id = data.id;
    if (Object.keys(data).length) this.#data = snapshot(data);
    for (const [place, { isEdited, first, read }] of byPlace(edits.find()))
      if (isEdited && first) this.#values.set(place, { first, value: reporting(read) });
  }

  /** Makes them edits again. They are written only into the record that they were made for. */
  restore(edits: Edits, data: Data = {}): void {
    if (!this.#values.size) return;
    edits.act(false);
    const hasSameId = this.#id != null && sameValue(this.#id, data.id);
    const hasSameData = sameSnapshot(this.#data, snapshot(data));
    for (const [place, input] of byPlace(edits.find())) {
      const kept = this.#values.get(place);
      if (!kept) continue;
      this.#values.delete(place);
      const shown = reporting(input.read);
      const isShown = sameValue(shown, kept.value);
      if (!isShown && !hasSameId && !(hasSameData && sameValue(shown, kept.first.value))) continue;
      if (!isShown) reporting(() => input.write?.(kept.value as never));
      input.isEdited = true;
      if (isShown) input.first = kept.first;
    }
  }
}
