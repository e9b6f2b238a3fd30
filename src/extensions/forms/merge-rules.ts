import { sameSnapshot, snapshot } from '../../dom/snapshot.js';

/** A state that no value equals, so that a field counts as changed until its next sync. */
const OUTDATED = Symbol();

/**
 * One field's value, and the two earlier states that it is compared with: the last sync with `data`,
 * which decides what to write, and the last accepted state, which decides whether it is dirty.
 */
export class Merge {
  /** What the field stands for now. */
  value: unknown;
  /** Snapshots of both sides at the last sync. */
  #base: { field: unknown; data: unknown };
  #accepted: unknown;

  constructor(value: unknown, stored: unknown) {
    this.value = value;
    this.#accepted = snapshot(value);
    this.#base = { field: this.#accepted, data: snapshot(stored) };
  }

  /** Whether the field has changed since the last sync. */
  get isChanged(): boolean {
    return !sameSnapshot(snapshot(this.value), this.#base.field);
  }

  /** Whether the field has changed since the dialog opened, or since the last Apply. */
  get isDirty(): boolean {
    return !sameSnapshot(snapshot(this.value), this.#accepted);
  }

  /** Which side has the value to keep, if `data` holds `stored` now. */
  winner(stored: unknown, isMounted: boolean): 'field' | 'data' | undefined {
    const hasDataChanged = !sameSnapshot(snapshot(stored), this.#base.data);
    // If the app has changed a value and removed its field, as with a deleted row, the app's value
    // wins.
    if (this.isChanged) return isMounted || !hasDataChanged ? 'field' : 'data';
    if (hasDataChanged && stored !== undefined) return 'data';
    // A field that is shown fills a key that `data` lacks.
    if (isMounted && this.value !== undefined) return 'field';
  }

  /**
   * Records that both sides agree after a transfer. Returns a function that undoes this, for a save
   * that fails.
   */
  sync(stored: unknown): () => void {
    const before = this.#base;
    this.#base = { field: snapshot(this.value), data: snapshot(stored) };
    return () => {
      this.#base = before;
    };
  }

  /** Lets a change outlast a new `data`, which holds `stored`. */
  rebase(stored: unknown): void {
    this.edit(this.value, stored);
  }

  /**
   * Takes an edit, while `data` holds `stored`. The edit is newer than what the app has put there,
   * so it wins even if it brings back the value of the last sync.
   */
  edit(value: unknown, stored: unknown): void {
    const data = snapshot(stored);
    if (this.isChanged && !sameSnapshot(data, this.#base.data))
      this.#base = { field: OUTDATED, data };
    this.value = value;
  }

  accept(): void {
    this.#accepted = snapshot(this.value);
  }
}
