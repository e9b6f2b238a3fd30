import { useContext, useMemo, useSyncExternalStore } from 'react';
import { FieldStore } from '../adapter/field-store.js';
import { DataContext, useCommitEffect, useElement } from './context.js';

/** A field of the `Dialog` around, as state. Its value is `data`'s, of any type. */
// Without a declared type, it takes what `data` has.
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export function useField<Value = any>(name: string): [Value, (value: Value) => void] {
  const element = useElement('useField');
  const data = useContext(DataContext);
  const store = useMemo(() => FieldStore.of(element, name, data), [element, name]);
  useCommitEffect(() => store.bind(), [store]);
  return [useSyncExternalStore(store.subscribe, store.get, store.get) as Value, store.edit];
}
