import { defineIfFree } from '../dom/define.js';
import { WxNotebook } from './wx-notebook.js';
import { WxPage } from './wx-page.js';
import { WxWizard } from './wx-wizard.js';
import '../define.js';

defineIfFree('wx-page', WxPage);
defineIfFree('wx-notebook', WxNotebook);
defineIfFree('wx-wizard', WxWizard);

export type { WxNotebook, WxPage, WxWizard };
