import { contentsOf, frameOf, type DialogCore, type Provider } from '../core/index.js';
import { orElse } from '../dom/maybe-async.js';

// The extension is looked up by its name alone, because the script that Playwright injects must not
// contain the library.
const SERVER_PAGE = { name: 'serverPage' } as Provider<{ content?(): Element | undefined }>;

/** The elements in a shown dialog, with those of a server's page in an iframe. */
export function everythingIn(dialog: DialogCore): HTMLElement[] {
  const page = orElse(() => dialog.extension(SERVER_PAGE).content?.());
  const isInIframe = page && page.ownerDocument !== dialog.ownerDocument;
  const inIframe = isInIframe ? page.querySelectorAll<HTMLElement>('*') : [];
  return [...contentsOf(frameOf(dialog)!), ...inIframe];
}
