// Works out what a class's list of extensions adds up to.

import { unsafeCSS, type CSSResult } from 'lit';
import { chainFrom } from '../dom/chain.js';
import { badArgument, invalidState } from '../dom/errors.js';
import type { ExtensionOf } from './context.js';
import type { Labels } from './label-keys.js';

export type AnyExtension = ExtensionOf<unknown, unknown>;
export interface Extensible {
  readonly extensions: readonly unknown[];
}

export interface Setup {
  readonly extensions: readonly AnyExtension[];
  /**
   * The styles of all the extensions are in one sheet, because each sheet takes every dialog time
   * to adopt.
   */
  readonly sheet: CSSResult;
  readonly labels: Labels;
}

const CORE_LABELS: Labels = {
  close: 'Close',
  failed: 'Something went wrong.',
  saving: 'Saving…',
  noAnswer: 'There is no answer yet. Your changes may or may not have been saved.',
};

/** What `use()` has added to each class. */
const used = new WeakMap<object, AnyExtension[]>();
const sheets = new Map<string, CSSResult>();
let setups = new WeakMap<Extensible, Setup>();

/** Lists may nest, so that a function can give several extensions. */
export const flatten = (list: readonly unknown[]): AnyExtension[] =>
  list.flat(Infinity) as AnyExtension[];

export const badMembers = ({ name }: AnyExtension, given: string): Error =>
  badArgument(`members of the extension "${name}"`, given, '(Base) => class extends Base {…}');

/** Of all functions, only a class has a `prototype` that cannot be replaced. */
const isClass = (value: unknown): boolean =>
  !!value && Object.getOwnPropertyDescriptor(value, 'prototype')?.writable === false;

function check(extensions: readonly AnyExtension[]): void {
  const names = extensions.map((each) => each?.name);
  extensions.forEach((extension, index) => {
    const name = names[index];
    if (!name || !extension.create) throw badArgument('extension', name, '{ name, create }');
    if (isClass(extension.members)) throw badMembers(extension, 'class');
    if (names.indexOf(name) < index) throw invalidState(`two extensions are named "${name}"`);
    for (const required of extension.requires ?? [])
      if (!names.includes(required.name))
        throw invalidState(`the extension "${name}" requires "${required.name}"`);
  });
}

/**
 * Returns a class's extensions with their styles and labels. Throws if the class's list has a
 * fault.
 */
export function setupOf(Class: Extensible): Setup {
  if (!setups.has(Class)) {
    const added = chainFrom(Class, Object.getPrototypeOf)
      .reverse()
      .flatMap((each) => used.get(each) ?? []);
    const extensions = flatten(Class.extensions);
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
