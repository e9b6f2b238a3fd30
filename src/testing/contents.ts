import { contentsOf, frameOf, type DialogCore, type Provider } from '../core/index.js';
import { extensionNamed } from '../core/internal.js';
import { orElse } from '../dom/maybe-async.js';
import type { dialogForms } from '../extensions/dialog-forms/index.js';
import type { forms } from '../extensions/forms/index.js';

// Extensions are looked up by name, because the script that Playwright injects must not contain
// the library.
export const FORMS = extensionNamed<typeof forms>('forms');
export const DIALOG_FORMS = extensionNamed<typeof dialogForms>('dialogForms');
export const SERVER_PAGE = { name: 'serverPage' } as Provider<{
  src(): string | null;
  content?(): Element | undefined;
}>;

/** The elements in a dialog, with those of a server's page in an iframe. */
export function everythingIn(dialog: DialogCore): HTMLElement[] {
  const page = orElse(() => dialog.extension(SERVER_PAGE).content?.());
  const isInIframe = page && page.ownerDocument !== dialog.ownerDocument;
  const inIframe = isInIframe ? page.querySelectorAll<HTMLElement>('*') : [];
  return [...contentsOf(frameOf(dialog) ?? dialog), ...inIframe];
}
