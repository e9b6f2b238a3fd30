import { isControl, isNative } from '../../dom/controls.js';
import { readPath } from '../../dom/data-path.js';
import { listen } from '../../dom/listen.js';
import { formOf } from '../../dom/radio-groups.js';
import { pathOf } from '../../dom/tree.js';
import type { DataObject } from './data-object.js';
import type { FieldModel, ModelHost } from './field-model.js';
import { FieldState } from './field-state.js';
import { forField, readField, writeField, type Field } from './fields.js';
import { overlookFocusChanges } from './focus-changes.js';
import { InitialValues } from './initial-values.js';
import { noteWriting } from './stale-widgets.js';
import { writeAndCheck } from './widgets.js';

/**
 * The program's own fields. Each has a state under its name, so that a value outlasts the elements
 * that show it, and that state is merged with `data`.
 */
export class MergedFields implements FieldModel {
  /** Whether `data` has been shown in this run, so that a field that comes later gets it too. */
  isDataShown = false;
  readonly #data: DataObject;
  readonly #host: ModelHost;
  readonly #initialValues = new InitialValues();
  readonly #states = new Map<string, FieldState>();
  /** The states of a wizard's other branches, whose names the branch that is taken uses too. */
  #setAside: FieldState[] = [];

  constructor(data: DataObject, host: ModelHost) {
    this.#data = data;
    this.#host = host;
  }

  get named(): Field[] {
    return this.states.map(({ field }) => field);
  }

  get states(): FieldState[] {
    return [...this.#states.values()];
  }

  /** A field that is gone counts only if the user has entered its value. */
  get #inUse(): FieldState[] {
    return this.states.filter(
      (state) => (state.mounted || state.isEntered) && this.#host.uses(state.field),
    );
  }

  /** A paged table takes its controls out whole, and may bring them back for another record. */
  get #detached(): Field[] {
    return this.states.flatMap(({ field, mounted }) => (mounted || field.binding ? [] : field));
  }

  beginRun(fields: Field[], frame: Element, run: AbortSignal): void {
    this.#forgetStates();
    this.#initialValues.begin(fields, (field) => this.#isLacking(field));
    const note = (event: Event): unknown => this.#stateAt(event)?.note();
    listen(frame, run, { input: note, change: note }, true);
    overlookFocusChanges(frame, run, (event) => this.#stateAt(event));
  }

  endRun(fields: Field[]): void {
    this.isDataShown = false;
    this.#initialValues.end([...this.#detached, ...fields]);
  }

  /** Shows `data` in `fields`, whatever the user has entered. */
  showData(fields: Field[]): void {
    this.#forgetStates();
    for (const field of fields) {
      // An earlier result must not overwrite the state of a framework that never uses `data`.
      this.#open(field, !this.#initialValues.takeChange(field.name) || this.#data.isSupplied);
    }
    this.isDataShown = true;
  }

  follow(fields: Field[]): void {
    const names = new Set(fields.map(({ name }) => name));
    const gone = this.states.filter(({ mounted, field }) => mounted && !names.has(field.name));
    for (const state of gone) {
      state.mounted = false;
      // A native control that was taken out whole still has what a script put in it.
      const { controls, binding } = state.field;
      const isIntact = !binding && controls.every((each) => isNative(each) && !each.isConnected);
      if (isIntact && state.hasShape(state.field)) state.note();
    }
    const changed = fields.filter((field) => {
      const state = this.#states.get(field.name);
      // While no branch with the name is taken, its state stays with the last one.
      if (state && field.unused?.includes(field.controls[0])) return false;
      if (!state?.mounted || !state.hasShape(field)) return true;
      state.note();
    });
    const answering = !!changed.length && this.states.some(({ edited }) => edited);
    const vacated = new Map(gone.map((state) => [state.field.controls[0], state]));
    for (const field of changed) {
      const state = this.#stateOfBranch(field);
      if (state && this.#keeps(state))
        this.#host.guard(field, () => state.moveTo(field, answering));
      else this.#openLate(field, vacated.get(field.controls[0]));
    }
  }

  followData(): void {
    const data = this.#data;
    const outdated = this.states.filter(
      ({ field, merge, mounted }) => merge.winner(data.read(field), mounted) === 'data',
    );
    for (const { field, merge, mounted } of outdated) {
      // The writing fires events, whose listeners may ask for `values` and so come here again.
      merge.sync(data.read(field));
      if (mounted) this.#open(field, true);
      else this.forget(field.name);
    }
  }

  valueOf(field: Field): unknown {
    const state = this.#states.get(field.name);
    if (state && !state.mounted) return state.value;
    const read = readField(field);
    state?.note();
    return state ? state.value : read;
  }

  enter({ name }: Field, value: unknown): void {
    const state = this.#states.get(name)!;
    if (!state.mounted) return state.edit(value);
    writeField(state.field, value);
    state.note();
  }

  forEachValue(take: (name: string, value: unknown) => unknown): void {
    for (const { field, value } of this.#inUse) take(field.name, value);
  }

  store(): void {
    const data = this.#data;
    // The winners are found first, because a getter may depend on the fields that are written
    // before it.
    const winners = this.#inUse.flatMap((state) => {
      const { field, merge, mounted } = state;
      const stored = forField(field, () => {
        this.valueOf(field);
        return readPath(data.object, field.name);
      });
      const wins = merge.winner(stored, mounted) === 'field';
      return wins ? { field, value: state.value, stored, merge } : [];
    });
    // A write may throw, so no field counts as stored until all are.
    const held = winners.map(({ field, value, stored }) => data.write(field, value, stored));
    for (const [index, { merge }] of winners.entries()) {
      const undo = merge.sync(held[index]);
      data.undos?.unshift(undo);
    }
  }

  isDirty(): boolean {
    return this.#inUse.some(({ merge }) => merge.isDirty);
  }

  accept(form?: Element): void {
    for (const { merge, field } of this.states) {
      if (!form || formOf(field.controls[0]) === form) merge.accept();
    }
  }

  dropEdits(): void {
    this.isDataShown = false;
    this.#initialValues.end(this.#detached);
    for (const { field, mounted } of this.states) {
      if (mounted && this.#data.read(field) === undefined) this.#initialValues.restore(field);
    }
    this.#forgetStates();
  }

  /** Takes an edit that a field may have had without an event. */
  note(name: string): void {
    const state = this.#states.get(name);
    if (state?.mounted) state.note();
  }

  forget(name: string): void {
    this.#states.delete(name);
  }

  #isLacking(field: Field): boolean {
    return this.#data.isSupplied && this.#data.read(field) === undefined;
  }

  #forgetStates(): void {
    this.#states.clear();
    this.#setAside = [];
  }

  #stateAt(event: Event): FieldState | undefined {
    for (const node of pathOf(event).filter(isControl)) {
      const state = this.#states.get(node.getAttribute('name') ?? node.name);
      if (state?.field.controls.includes(node) && state.hasShape(state.field)) return state;
    }
  }

  /** Returns the field's state. If the user has turned to another branch, that is the branch's own. */
  #stateOfBranch({ name, controls, unused }: Field): FieldState | undefined {
    const state = this.#states.get(name);
    if (!state?.field.controls.some((each) => unused?.includes(each))) return state;
    state.note();
    state.mounted = false;
    const back = this.#setAside.find(
      ({ field: old }) =>
        old.name === name && (controls.includes(old.controls[0]) || !old.controls[0].isConnected),
    );
    this.#setAside = [...this.#setAside.filter((each) => each !== back), state];
    if (back) this.#states.set(name, back);
    return back;
  }

  /** Returns whether a state's value goes into its changed controls. Otherwise, the field starts anew. */
  #keeps({ edited, mounted, field }: FieldState): boolean {
    return this.isDataShown && (edited || (mounted && this.#takesData(field)));
  }

  /** An earlier result must not overwrite the state of a framework that never uses `data`. */
  #takesData(field: Field): boolean {
    const data = this.#data;
    const isOldResult = !data.isSupplied && !!data.resultOf(field);
    return this.isDataShown && data.read(field) !== undefined && !isOldResult;
  }

  /** `previous` had the same control under another name. */
  #openLate(field: Field, previous?: FieldState): void {
    const takesData = this.#takesData(field);
    // A reused control must not hand the value of its last name to the new one.
    if (!takesData && previous?.lingersIn(field))
      this.#host.guard(field, () => writeField(field, field.controls[0].defaultValue));
    if (this.isDataShown && !this.#states.has(field.name))
      this.#initialValues.open(field, this.#isLacking(field));
    this.#open(field, takesData);
  }

  #open(field: Field, showsData: boolean): void {
    const data = this.#data;
    const stored = data.read(field);
    // The value is read again under guard, so that the user learns of a getter that throws.
    if (showsData)
      this.#host.guard(field, () => {
        if (readPath(data.object, field.name) !== undefined)
          noteWriting(field, () => writeAndCheck(field, stored));
      });
    const isGiven = showsData && stored !== undefined;
    if (isGiven) this.#host.noteShown(field);
    this.#states.set(field.name, new FieldState(field, () => data.read(field), isGiven));
  }
}
