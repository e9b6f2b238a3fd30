import type { Extension } from '../../core/index.js';
import { popupStyles } from '../../core/internal.js';
import { focus } from '../../essentials/focus/index.js';
import { buttons, type ButtonMembers } from '../buttons/index.js';
import { ownedDialogs } from '../owned-dialogs/index.js';
import { windowMembers, type WindowMembers } from './members.js';
import { windowStyles } from './styles.js';
import { WINDOWS, type Windows } from './windows.js';

export * from './events.js';
export type { WindowMembers } from './members.js';
export type { DialogIcon } from './template.js';

/**
 * Makes a dialog a window that can be modeless, have an owner, and be moved, resized and minimized.
 */
export const windows: Extension<Windows, WindowMembers & ButtonMembers> = {
  ...WINDOWS,
  requires: [buttons, focus, ownedDialogs],
  members: windowMembers,
  styles: [popupStyles, windowStyles],
  labels: {
    restore: 'Restore',
    move: 'Move',
    size: 'Size',
    minimize: 'Minimize',
    maximize: 'Maximize',
    systemMenu: 'Window menu',
    arrowKeys: 'Use the arrow keys, then Enter',
  },
};
