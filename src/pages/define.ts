import { defineIfFree } from '../dom/define.js';
import { WxNotebook, WxPage, WxWizard } from './index.js';
import '../define.js';

defineIfFree('wx-page', WxPage);
defineIfFree('wx-notebook', WxNotebook);
defineIfFree('wx-wizard', WxWizard);

export type { WxNotebook, WxPage, WxWizard };
