import { isNative } from '../../dom/controls.js';
import type { Entry } from './entry.js';
import type { Field } from './fields.js';

/**
 * What the entries need of the transfer, which knows what `data` holds and whether that is to be
 * shown.
 */
export interface Filler {
  /** Makes the entry of a field that has none. `previous` had the same control under another name. */
  open(field: Field, previous?: Entry): Entry;
  /**
   * Returns whether an entry's value goes into its changed controls. Otherwise, a new entry is
   * made.
   */
  keeps(entry: Entry): boolean;
  guard(field: Field, work: () => unknown): void;
}

/** The entries of one run, by name, so that a value outlasts the elements that show it. */
export class Entries extends Map<string, Entry> {
  /** The entries of a wizard's other branches, whose names the branch that is taken uses too. */
  #setAside: Entry[] = [];

  override clear(): void {
    super.clear();
    this.#setAside = [];
  }

  /** Follows the named fields that are mounted now: their edits, and their coming and going. */
  follow(fields: Field[], filler: Filler): void {
    const names = new Set(fields.map(({ name }) => name));
    const gone = [...this.values()].filter(
      ({ mounted, field }) => mounted && !names.has(field.name),
    );
    for (const entry of gone) {
      entry.mounted = false;
      // A native control that was taken out whole still has what a script put in it.
      const { controls, binding } = entry.field;
      const isIntact = !binding && controls.every((each) => isNative(each) && !each.isConnected);
      if (isIntact && entry.hasShape(entry.field)) entry.note();
    }
    const changed = fields.filter((field) => {
      const entry = this.get(field.name);
      // While no branch with the name is taken, its entry stays with the last one.
      if (entry && field.unused?.includes(field.controls[0])) return false;
      if (!entry?.mounted || !entry.hasShape(field)) return true;
      entry.note();
    });
    const answering = !!changed.length && [...this.values()].some(({ edited }) => edited);
    const vacated = new Map(gone.map((entry) => [entry.field.controls[0], entry]));
    for (const field of changed) {
      const entry = this.#entryFor(field);
      if (entry && filler.keeps(entry)) filler.guard(field, () => entry.moveTo(field, answering));
      else this.set(field.name, filler.open(field, vacated.get(field.controls[0])));
    }
  }

  #entryFor(field: Field): Entry | undefined {
    const { name, controls, unused } = field;
    const entry = this.get(name);
    if (!entry?.field.controls.some((each) => unused?.includes(each))) return entry;
    entry.note();
    entry.mounted = false;
    const back = this.#setAside.find(
      ({ field: old }) =>
        old.name === name && (controls.includes(old.controls[0]) || !old.controls[0].isConnected),
    );
    this.#setAside = [...this.#setAside.filter((each) => each !== back), entry];
    if (back) this.set(name, back);
    return back;
  }
}
