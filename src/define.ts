import { defineIfFree } from './dom/define.js';
import { WxButtonSizer } from './elements/wx-button-sizer.js';
import { WxDialog } from './elements/wx-dialog.js';
import { WxModal } from './elements/wx-modal.js';

defineIfFree('wx-button-sizer', WxButtonSizer);
defineIfFree('wx-modal', WxModal);
defineIfFree('wx-dialog', WxDialog);

export type { WxButtonSizer, WxDialog, WxModal };
