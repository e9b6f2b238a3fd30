import { defineIfFree } from '../shared/define.js';
import { WxModal } from './wx-modal.js';

defineIfFree('wx-modal', WxModal);

export type { WxModal };
