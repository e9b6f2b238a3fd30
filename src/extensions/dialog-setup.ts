import type { Extension } from '../core/index.js';
import { contextHelp } from './context-help/index.js';
import { forms } from './forms/index.js';
import { modalSetup } from './modal-setup.js';
import { windows } from './windows/index.js';

/** The extensions of `<wx-dialog>`. */
export const dialogSetup: readonly Extension[] = [...modalSetup, contextHelp, windows, forms];
