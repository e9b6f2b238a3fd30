// Tells which of a reply's values are passwords, by what the dialog shows.

import { isDialog, type HookedDialog } from '../core/internal.js';
import { dotted } from '../dom/data-path.js';
import { orElse } from '../dom/maybe-async.js';
import { matches } from '../dom/tree.js';
import type { WxDialog } from '../elements/wx-dialog.js';
import { everythingIn, FORMS } from './contents.js';
import { describe } from './describe.js';
import { maskValues, namesSecret, type MaskedValues, type Secrecy } from './secrets.js';
import { isBuiltInKind, type Values } from './vocabulary.js';

const PASSWORD = '[type=password],[autocomplete$=password],[autocomplete=one-time-code]';

const holdsPassword = (element: Element): boolean =>
  matches(element, PASSWORD) ||
  [element, element.shadowRoot].some((root) => root?.querySelector(PASSWORD));

/** Whether each field that the dialog has now is a password's, by its path. */
function fieldsOf(dialog: WxDialog): [string, boolean][] {
  const named = everythingIn(dialog).filter((each) => matches(each, '[name]:not(form)'));
  const bound = orElse(() =>
    dialog.extension(FORMS).transfer.named.filter(({ binding }) => binding),
  );
  return [
    ...named.map((each): [string, boolean] => [each.getAttribute('name')!, holdsPassword(each)]),
    ...(bound ?? []).map(({ name, controls }): [string, boolean] => [
      name,
      controls.some(holdsPassword),
    ]),
  ];
}

/**
 * Returns a function that masks `values`. Call it whenever the dialog may have new fields. It
 * remembers the earlier ones, as a wizard's pages go, and a password can be revealed.
 */
export function maskerOf(dialog: HookedDialog, values: Values): () => MaskedValues {
  const { kind } = dialog;
  const hasOwnFields = /^(dialog|wizard)$/.test(kind) || !isBuiltInKind(kind);
  if (!hasOwnFields || !isDialog(dialog)) {
    const asks = /^(text|prompt)$/.test(kind) && namesSecret(describe(dialog).message);
    return () => maskValues(values, () => (kind === 'password' || asks ? 'secret' : 'plain'));
  }
  const isPassword = new Map<string, boolean>();
  const typed = new Set<string>();
  const secrecyOf = (path: string, value: unknown): Secrecy => {
    // The value may be one part of a field's list or object.
    const owners = [...isPassword].filter(([name]) => `${dotted(path)}.`.startsWith(`${name}.`));
    if (typed.has(String(value)) || owners.some(([, secret]) => secret)) return 'secret';
    return owners.length ? 'plain' : 'unseen';
  };
  return () => {
    const element = dialog as WxDialog;
    for (const [name, secret] of fieldsOf(element))
      isPassword.set(dotted(name), secret || !!isPassword.get(dotted(name)));
    // A widget may pass its value on to an input that has no name.
    for (const each of everythingIn(element).filter((each) => matches(each, PASSWORD)))
      if ((each as HTMLInputElement).value) typed.add((each as HTMLInputElement).value);
    return maskValues(values, secrecyOf);
  };
}
