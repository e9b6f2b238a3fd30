import {
  computed,
  customRef,
  inject,
  onBeforeMount,
  onBeforeUnmount,
  onMounted,
  shallowRef,
  toRaw,
  type Ref,
} from 'vue';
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
import type { Control } from '../dom/controls.js';
import type { Data } from '../dom/objects.js';
import { undoAll } from '../dom/override.js';
import { copyOf } from '../dom/copy.js';
import type { WxDialog } from '../elements/wx-dialog.js';
import { useElement } from './dialog.js';
import { DATA } from './keys.js';

/**
 * Vue leaves `_assign` on a control with `v-model`, and `_vei` on one with a listener. Nothing marks
 * `:checked`, or a component that writes to its input by hand, but both have a listener.
 */
const isControlled = (control: Control): boolean =>
  Reflect.ownKeys(control).some((key) => /_assign|_vei/.test(String(key)));

const useData = (): Data | undefined => copyOf(toRaw(inject(DATA, null)?.()));

/**
 * Makes a field of a control that the dialog cannot read. Returns a ref for `v-model`, whose value
 * may be of any type.
 */
// Without a declared type, it takes what `data` has.
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export function useField<Value = any>(name: string): Ref<Value> {
  const store = FieldStore.of(useElement('useField'), name, useData(), isControlled);
  const undos: (() => void)[] = [];
  onBeforeMount(() => undos.push(store.use()));
  onBeforeUnmount(undoAll(undos));
  return customRef((track, trigger) => {
    undos.push(store.subscribe(trigger));
    return {
      get() {
        track();
        return store.get() as Value;
      },
      set: (value) => store.edit(toRaw(value)),
    };
  });
}

function useFollowed<Value>(
  hook: string,
  initial: Value,
  read: (element: WxDialog) => Value,
): Ref<Value> {
  const element = useElement(hook);
  requireForms(element, `${hook}()`);
  const store = new Store(initial);
  const current = shallowRef(initial);
  store.subscribe(() => {
    current.value = store.get();
  });
  const undos: (() => void)[] = [];
  onMounted(() => undos.push(follow(element, store, read)));
  onBeforeUnmount(undoAll(undos));
  return current;
}

/** Returns a ref of the values that the fields have now. It changes on each edit. */
export function useValues<T extends object = Data>(): Readonly<Ref<Partial<T>>> {
  const values = useFollowed('useValues', useData() ?? {}, valuesOf);
  return computed(() => values.value as Partial<T>);
}

/**
 * Returns three refs, which say whether the dialog is busy, whether it is dirty, and what its error
 * messages are.
 */
export function useDialogState(): { [Key in keyof DialogState]: Readonly<Ref<DialogState[Key]>> } {
  const state = useFollowed('useDialogState', initialState(), stateOf);
  return {
    busy: computed(() => state.value.busy),
    dirty: computed(() => state.value.dirty),
    errors: computed(() => state.value.errors),
  };
}
