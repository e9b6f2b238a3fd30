import { openUrl } from '../../dist/server/index.js';
import { event, make } from './content.js';

window.library = {
  async openList(src) {
    const dialog = make('wx-dialog', { src }, '');
    dialog.showModal();
    await event(dialog, 'wx-load');
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
    dialog.destroy();
  },
  async save(address, update) {
    const result = openUrl(address, { update });
    const dialog = document.querySelector('wx-dialog');
    await event(dialog, 'wx-load');
    dialog.querySelector('button').click();
    await result;
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  },
};
