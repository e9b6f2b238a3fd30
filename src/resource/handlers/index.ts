import type { XrcHandler } from '../builder.js';
import { buttonHandlers } from './buttons.js';
import { choiceHandlers } from './choices.js';
import { containerHandlers } from './containers.js';
import { displayHandlers } from './displays.js';
import { inputHandlers } from './inputs.js';
import { listHandlers } from './lists.js';
import { sizerHandlers } from './sizers.js';

/** The handler for each XRC class. Add your own with `set()`. */
export const xrcHandlers = new Map<string, XrcHandler>(
  Object.entries({
    ...sizerHandlers,
    ...containerHandlers,
    ...buttonHandlers,
    ...inputHandlers,
    ...choiceHandlers,
    ...displayHandlers,
    ...listHandlers,
  }),
);
