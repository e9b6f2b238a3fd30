import type { Extension } from '../core/index.js';
import { buttons } from './buttons/index.js';
import { endWhenHidden } from './end-when-hidden/index.js';
import { focus } from './focus/index.js';
import { keys } from './keys/index.js';
import { screenKeyboard } from './screen-keyboard/index.js';
import { scrollLock } from './scroll-lock/index.js';
import { strayInput } from './stray-input/index.js';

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
