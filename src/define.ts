import './confirm/index.js';
import { WxButtonSizer, WxDialog, WxModal } from './index.js';
import { defineIfFree } from './dom/define.js';

defineIfFree('wx-button-sizer', WxButtonSizer);
defineIfFree('wx-modal', WxModal);
defineIfFree('wx-dialog', WxDialog);

export type { WxButtonSizer, WxDialog, WxModal };
