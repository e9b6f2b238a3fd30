import { css } from 'lit';
import type { Extension } from '../../core/index.js';
import { listen } from '../../dom/listen.js';

/** A visual viewport this much shorter than the window means an on-screen keyboard. */
const KEYBOARD_HEIGHT = 100;

/** Keeps the frame in the part of the window that an on-screen keyboard leaves. */
export const screenKeyboard: Extension = {
  name: 'screenKeyboard',
  styles: css`
    .keyboard dialog {
      translate: none !important;
    }

    :host(:not(:state(iconized))) .keyboard dialog {
      top: var(--_room-top) !important;
      bottom: auto !important;
      max-height: var(--_room) !important;
    }
  `,
  create(context) {
    function fit(): void {
      const { scale, height, offsetTop } = visualViewport!;
      const { style, classList } = context.frame.parentElement!;
      if (!classList.toggle('keyboard', scale === 1 && innerHeight - height > KEYBOARD_HEIGHT))
        return;
      style.setProperty('--_room-top', `${offsetTop}px`);
      style.setProperty('--_room', `${height}px`);
    }
    context.onRun((run) => listen(visualViewport, run, { resize: fit, scroll: fit }));
    context.on('resize', fit);
  },
};
