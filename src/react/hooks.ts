'use client';

import { useContext, useMemo, useSyncExternalStore } from 'react';
import { FieldStore } from '../adapter/field-store.js';
import {
  follow,
  initialState,
  stateOf,
  valuesOf,
  type DialogState,
} from '../adapter/form-state.js';
import { requireForms } from '../adapter/errors.js';
import { Store } from '../adapter/store.js';
import { isCheckable, type Control } from '../dom/controls.js';
import type { Data } from '../dom/objects.js';
import type { WxDialog } from '../elements/wx-dialog.js';
import { DataContext } from './context.js';
import { propsOf, useCommitEffect, useElement } from './use-element.js';

function isControlled(control: Control): boolean {
  const { checked, defaultChecked, value, defaultValue, onChange, onBlur } = propsOf(control);
  const [shown, first] = isCheckable(control) ? [checked, defaultChecked] : [value, defaultValue];
  // A control that starts from the app's own rendering of the value, and reports its changes, is
  // controlled too.
  return shown != null || (first != null && !!(onChange ?? onBlur));
}

/**
 * Makes a field of a control that the dialog cannot read. Returns the field's value, which may be
 * of any type, and a function that sets it.
 */
// Without a declared type, it takes what `data` has.
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export function useField<Value = any>(name: string): [Value, (value: Value) => void] {
  const element = useElement('useField');
  const data = useContext(DataContext);
  const store = useMemo(() => FieldStore.of(element, name, data, isControlled), [element, name]);
  useCommitEffect(() => store.use(), [store]);
  return [useSyncExternalStore(store.subscribe, store.get, store.get) as Value, store.edit];
}

function useFollowed<Value>(
  hook: string,
  initial: Value,
  read: (element: WxDialog) => Value,
): Value {
  const element = useElement(hook);
  requireForms(element, `${hook}()`);
  const store = useMemo(() => new Store(initial), [element]);
  useCommitEffect(() => follow(element, store, read), [store]);
  return useSyncExternalStore(store.subscribe, store.get, store.get);
}

/** Returns the values that the fields have now. The component renders again on each edit. */
export function useValues<T extends object = Data>(): Partial<T> {
  return useFollowed('useValues', useContext(DataContext) ?? {}, valuesOf) as Partial<T>;
}

/**
 * Returns whether the dialog is busy or dirty, and its error messages. The component renders again
 * when they change.
 */
export function useDialogState(): DialogState {
  return useFollowed('useDialogState', initialState(), stateOf);
}
