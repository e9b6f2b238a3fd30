import { customRef, inject, onBeforeMount, onBeforeUnmount, toRaw, type Ref } from 'vue';
import { FieldStore } from '../adapter/field-store.js';
import { copyData } from '../adapter/props.js';
import { undoAll } from '../dom/override.js';
import { DATA, useElement } from './dialog.js';

/** A field of the `Dialog` around, as a ref. Its value is `data`'s, of any type. Assign to it to change it. */
// Without a declared type, it takes what `data` has.
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export function useField<Value = any>(name: string): Ref<Value> {
  const store = FieldStore.of(
    useElement('useField'),
    name,
    copyData(toRaw(inject(DATA, null)?.())),
  );
  const undos: (() => void)[] = [];
  onBeforeMount(() => undos.push(store.bind()));
  onBeforeUnmount(undoAll(undos));
  return customRef((track, trigger) => {
    undos.push(store.subscribe(trigger));
    return {
      get: () => (track(), store.get() as Value),
      set: (value) => store.edit(toRaw(value)),
    };
  });
}
