import type { Extension } from '../core/index.js';
import { focus } from '../essentials/focus/index.js';
import { screenKeyboard } from '../essentials/screen-keyboard/index.js';
import { scrollLock } from '../essentials/scroll-lock/index.js';
import { strayInput } from '../essentials/stray-input/index.js';
import { buttons } from './buttons/index.js';
import { endWhenHidden } from './end-when-hidden/index.js';
import { keys } from './keys/index.js';

/** The fewest extensions that make a complete question, with buttons, keys and focus. */
export const basicSetup: readonly Extension[] = [
  buttons,
  keys,
  focus,
  scrollLock,
  screenKeyboard,
  strayInput,
  endWhenHidden,
];
