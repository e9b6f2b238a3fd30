export type { PageLike } from './book.js';
export { WxPageChangedEvent, WxPageChangingEvent, type PageEventMap } from './events.js';
export { WxNotebook, type TabPosition } from './wx-notebook.js';
export { WxPage } from './wx-page.js';
export { WxWizard } from './wx-wizard.js';
