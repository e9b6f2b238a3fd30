import type { FrameExtension } from '../../core/internal.js';
import { dropStrayInput } from '../../dom/stray-input.js';
import { followMovedButton } from './moved-button.js';

/**
 * Keeps a held key, or the second half of a double click, from acting on a dialog that has just
 * appeared.
 */
export const strayInput: FrameExtension<{ drop: typeof dropStrayInput }> = {
  name: 'strayInput',
  create(context) {
    const dropIf = (movesFocus: boolean): void => {
      if (movesFocus) dropStrayInput();
    };
    context.on('showing', dropIf);
    context.on('hidden', dropIf);
    context.onRun((run) => followMovedButton(context.frame, run));
    return { drop: dropStrayInput };
  },
};
