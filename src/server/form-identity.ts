// Tells the same form in two renderings of a page, and a form that signs the user in.

import { isCsrfField } from '../dom/csrf.js';
import { asksForPassword } from '../dom/server-words.js';
import { matches } from '../dom/tree.js';
import { fieldsOf, hiddenFieldsOf } from './fields.js';
import { actionOf } from './form-data.js';
import { csrfMetaOf, type Page } from './reply.js';

export const SAVING_FORM = 'form:is([method=post],[hx-post],[hx-put],[hx-patch],[data-hx-post])';
const USER_NAME =
  '[type=email],[autocomplete~=username],[name*=user i],[name*=login i],[name*=mail i],[name=identifier]';

/** What a form is known by. */
export interface FormIdentity {
  /** The path that it is sent to. */
  readonly action: string;
  readonly names: ReadonlySet<string>;
  readonly isSaving: boolean;
  readonly isSignIn: boolean;
}

export const formsIn = (root: ParentNode): HTMLFormElement[] => [...root.querySelectorAll('form')];

/** Some servers ask who the user is first, and for the password a step later. */
function isSignInForm(form: HTMLFormElement): boolean {
  const [first, second] = fieldsOf(form).filter(({ type }) => type !== 'checkbox');
  const asksForName = !!first && !second && matches(first, `input:is(${USER_NAME})`);
  const isSearch = !matches(form, SAVING_FORM) && first?.autocomplete !== 'username';
  return asksForPassword(form) || (asksForName && !isSearch);
}

export const identityOf = (page: Page, form: HTMLFormElement): FormIdentity => ({
  action: actionOf(page, form).split(/[?#]/)[0],
  names: new Set(fieldsOf(form).map(({ name }) => name)),
  isSaving: matches(form, SAVING_FORM),
  isSignIn: isSignInForm(form),
});

/** The new rendering of a form, with fields that the user can edit. `root` holds the forms of `page`. */
export function findForm(
  wanted: FormIdentity,
  page: Page,
  root: ParentNode = page.document,
): HTMLFormElement | undefined {
  return formsIn(root).find((form) => {
    const { action, names, isSaving, isSignIn } = identityOf(page, form);
    if (isSaving !== wanted.isSaving || isSignIn !== wanted.isSignIn) return false;
    if (!wanted.names.size) return action === wanted.action && !names.size;
    const editable = fieldsOf(form).filter((each) => !matches(each, ':disabled,[readonly]'));
    const shared = new Set(
      editable.map(({ name }) => name).filter((each) => wanted.names.has(each)),
    );
    // The form moves to another address once a new record has been saved.
    return action === wanted.action
      ? shared.size > 0
      : !isSignIn && shared.size > wanted.names.size / 2;
  });
}

/** Whether a page has a sign-in form that none of the `familiar` pages has, as a box in the layout would be. */
export function asksToSignIn(page: Document, familiar: Document[]): boolean {
  const signaturesIn = (root: Document): string[] =>
    formsIn(root)
      .filter(isSignInForm)
      .map((form) => String(fieldsOf(form).map(({ name }) => name)));
  const known = new Set(familiar.flatMap(signaturesIn));
  return signaturesIn(page).some((each) => !known.has(each));
}

/**
 * Gives the forms in `root` the CSRF tokens of `fresh`, a later load of their page. The old ones may
 * have died with the session, or with that very load.
 */
export function renewTokens(page: Page, root: ParentNode, fresh: Page): void {
  const pageToken = csrfMetaOf(fresh.document, 'token')?.content;
  if (pageToken)
    for (const each of [page.document, document])
      csrfMetaOf(each, 'token')?.setAttribute('content', pageToken);

  const tokensOf = (form: HTMLFormElement): [string, HTMLInputElement][] =>
    hiddenFieldsOf(form).flatMap((each) => (isCsrfField(each.name) ? [[each.name, each]] : []));
  const byName = new Map<string, string>();
  const byForm = new Map<string, string>();
  for (const form of formsIn(fresh.document))
    for (const [name, { value }] of tokensOf(form)) {
      byName.set(name, value);
      byForm.set(`${name} ${actionOf(fresh, form)}`, value);
    }
  // A token in Rails' forms is good for one address and method, and that in its `<meta>` for all.
  const generalName = csrfMetaOf(fresh.document, 'param')?.content;
  for (const form of formsIn(root))
    for (const [name, field] of tokensOf(form)) {
      const own = name === generalName ? pageToken : byForm.get(`${name} ${actionOf(page, form)}`);
      field.value = own ?? byName.get(name) ?? field.value;
    }
}
