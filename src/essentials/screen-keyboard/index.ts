import type { FrameExtension } from '../../core/internal.js';
import { listen } from '../../dom/listen.js';

/** A visual viewport this much smaller than the window is not just without its scroll bars. */
const SLACK = 40;

/**
 * Keeps the frame in the part of the window that the user can see. That part is smaller above an
 * on-screen keyboard, and on a phone whose page is wider than the screen.
 */
export const screenKeyboard: FrameExtension = {
  name: 'screenKeyboard',
  create(context) {
    function fit(): void {
      const { scale, width, height, offsetTop, offsetLeft } = visualViewport!;
      const { style } = context.layer;
      // A user who has zoomed in wants to pan over the dialog.
      const isCropped = scale <= 1 && Math.max(innerWidth - width, innerHeight - height) > SLACK;
      const far = (end: number): string => `calc(100% - ${end}px)`;
      const room = {
        '--_inset': `${offsetTop}px ${far(offsetLeft + width)} ${far(offsetTop + height)} ${offsetLeft}px`,
        '--_room-top': `${offsetTop}px`,
        '--_room-width': `${width}px`,
        '--_room-height': `${height}px`,
      };
      for (const [name, value] of Object.entries(room))
        style.setProperty(name, isCropped ? value : '');
    }
    context.onRun((run) => listen(visualViewport, run, { resize: fit, scroll: fit }));
    context.on('shown', fit);
  },
};
