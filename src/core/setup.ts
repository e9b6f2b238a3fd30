// Works out what a class's list of extensions adds up to.

import { unsafeCSS, type CSSResult, type ReactiveElement } from 'lit';
import { chainFrom } from '../dom/chain.js';
import { badArgument, invalidState } from '../dom/errors.js';
import type { ExtensionOf } from './context.js';
import type { Labels } from './label-keys.js';

type AnyExtension = ExtensionOf<unknown, unknown>;
interface Extensible {
  readonly extensions: readonly AnyExtension[];
}

export interface Setup {
  readonly extensions: readonly AnyExtension[];
  /** One sheet for them all, as each sheet costs every dialog time to adopt. */
  readonly sheet: CSSResult;
  readonly labels: Labels;
}

const CORE_LABELS: Labels = { close: 'Close', failed: 'Something went wrong.' };

/** What `use()` has added to each class. */
const used = new WeakMap<object, AnyExtension[]>();
const sheets = new Map<string, CSSResult>();
let setups = new WeakMap<Extensible, Setup>();

function check(extensions: readonly AnyExtension[]): void {
  const names = extensions.map((each) => each?.name);
  extensions.forEach((extension, index) => {
    const name = names[index];
    if (!name || !extension.create) throw badArgument('extension', name, '{ name, create }');
    if (names.indexOf(name) < index) throw invalidState(`two extensions are named "${name}"`);
    for (const required of extension.requires ?? [])
      if (!names.includes(required.name))
        throw invalidState(`the extension "${name}" requires "${required.name}"`);
  });
}

/** Throws if the class's list is at fault. */
export function setupOf(Class: Extensible): Setup {
  if (!setups.has(Class)) {
    const added = chainFrom(Class, Object.getPrototypeOf)
      .reverse()
      .flatMap((each) => used.get(each) ?? []);
    const extensions = [...Class.extensions];
    for (const each of added) if (!extensions.includes(each)) extensions.push(each);
    check(extensions);
    const text = [...new Set(extensions.flatMap(({ styles }) => styles ?? []))].join('');
    if (!sheets.has(text)) sheets.set(text, unsafeCSS(text));
    setups.set(Class, {
      extensions,
      sheet: sheets.get(text)!,
      labels: Object.assign({}, CORE_LABELS, ...extensions.map(({ labels }) => labels)),
    });
  }
  return setups.get(Class)!;
}

/** Adds `extensions` to a class and its subclasses. */
export function addExtensions(Class: Extensible, extensions: AnyExtension[]): void {
  check([...setupOf(Class).extensions, ...extensions]);
  used.set(Class, [...(used.get(Class) ?? []), ...extensions]);
  setups = new WeakMap();
}

function insertPrototype(
  { prototype }: typeof ReactiveElement,
  members: PropertyDescriptorMap,
): void {
  Object.setPrototypeOf(prototype, Object.create(Object.getPrototypeOf(prototype), members));
}

/** Puts an extension's members between a class and its base, as a mixin would. */
export function mixIn(Class: typeof ReactiveElement, { members }: AnyExtension): void {
  // Asking for the attributes makes Lit read the class's `properties`.
  if (!members?.observedAttributes) return;
  insertPrototype(Class, Object.getOwnPropertyDescriptors(members.prototype));
  for (const [name, options] of members.elementProperties)
    if (!Class.elementProperties.has(name))
      Class.createProperty(name, Object.create(options, { noAccessor: { value: true } }));
}

/** Hides the members that a class would inherit from an extension which it leaves out. */
export function mixOut(Class: typeof ReactiveElement, { members }: AnyExtension): void {
  const core = Object.getPrototypeOf(members?.prototype ?? {});
  for (const key of Reflect.ownKeys(members?.prototype ?? {}))
    insertPrototype(Class, {
      [key]: Object.getOwnPropertyDescriptor(core, key) ?? { writable: true },
    });
}
