import '../../dist/server/index.js';
import { event, make } from './content.js';

window.library = {
  async openList(src) {
    const dialog = make('wx-dialog', { src }, '');
    dialog.showModal();
    await event(dialog, 'wx-load');
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
    dialog.destroy();
  },
};
