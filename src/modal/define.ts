import { defineIfFree } from '../shared/define.js';
import { WxModal } from './index.js';

defineIfFree('wx-modal', WxModal);

export type { WxModal };
