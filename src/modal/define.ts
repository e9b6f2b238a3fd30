import '../confirm/index.js';
import { defineIfFree } from '../dom/define.js';
import { WxModal } from './index.js';

defineIfFree('wx-modal', WxModal);

export type { WxModal };
