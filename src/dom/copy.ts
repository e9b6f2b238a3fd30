import { chainFrom } from './chain.js';
import { orElse } from './maybe-async.js';
import { isObject, isPlain, type Data } from './objects.js';

const copies = new WeakSet<object>();

/** Whether `shallowCopyOf` has made the object, which can then be changed without harm to the caller. */
export const isCopy = (object: object): boolean => copies.has(object);

/**
 * Copies an instance into one of the same class. If the class has setters or private fields, its state
 * cannot be copied, so the copy is a plain object with the values of its getters.
 */
function copyOfInstance(instance: object): object {
  const own = Object.getOwnPropertyDescriptors({ ...instance });
  const copy: object = Object.create(Object.getPrototypeOf(instance), own);
  const accessors = chainFrom<object>(Object.getPrototypeOf(instance), Object.getPrototypeOf)
    .flatMap((each) => Object.entries(Object.getOwnPropertyDescriptors(each)))
    .filter(([key, { get }]) => get && key !== '__proto__');
  const canRead = (object: object, key: string): unknown =>
    orElse(() => [Reflect.get(object, key)]);
  const readable = accessors.filter(([key]) => canRead(instance, key));
  if (readable.every(([key, { set }]) => !set && canRead(copy, key))) return copy;
  return {
    ...instance,
    ...Object.fromEntries(readable.map(([key]) => [key, Reflect.get(instance, key)])),
  };
}

export function shallowCopyOf<T extends object>(object: T): T {
  const copy = Array.isArray(object)
    ? [...object]
    : isPlain(object)
      ? { ...object }
      : copyOfInstance(object);
  copies.add(copy);
  return copy as T;
}

/**
 * A copy of `value`, as deep as it is made of arrays and plain objects. Other objects are shared, until
 * `writePath()` writes into one.
 */
export const copyOf = <T>(value: T, copies = new Map<unknown, Data>()): T =>
  Array.isArray(value) || isPlain(value) ? copyOfData(value, copies) : value;

/** Works like `copyOf`, but copies `data` itself whatever its class is. */
export function copyOfData<T>(data: T, copies = new Map<unknown, Data>()): T {
  if (!isObject(data)) return data;
  if (!copies.has(data)) {
    const copy: Data = shallowCopyOf(data);
    copies.set(data, copy);
    for (const key of Object.keys(copy)) copy[key] = copyOf(copy[key], copies);
  }
  return copies.get(data) as T;
}
