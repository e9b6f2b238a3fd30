// `wx-dialog/server`. Importing it defines the elements, and makes the `data-wx-` attributes work.

import { shared } from '../core/internal.js';
import '../define.js';
import { WxDialog } from '../elements/wx-dialog.js';
import { listenForMessages } from './carried-messages.js';
import { listenForLinks } from './links.js';
import { serverPage } from './server-page.js';
import { listenForUse } from './update.js';

export { WxLoadEvent, WxResponseEvent } from './events.js';
export { openUrl, type OpenUrlOptions, type OpenUrlResult } from './open-url.js';
export { serverPage, type ServerMembers } from './server-page.js';

WxDialog.use(serverPage);
if (globalThis.document && !shared().servesPages) {
  shared().servesPages = true;
  // Another copy of the library may have the tag.
  const Tagged = customElements.get('wx-dialog') as Partial<typeof WxDialog>;
  if (Tagged !== WxDialog) Tagged.use?.(serverPage);
  listenForLinks();
  listenForMessages();
  listenForUse();
}
