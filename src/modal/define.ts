import { defineIfFree } from '../dom/define.js';
import { WxModal } from '../elements/wx-modal.js';

defineIfFree('wx-modal', WxModal);

export type { WxModal };
