import { buttons, FIELD, make } from './content.js';

const close = (dialog) => dialog.close();
window.library = {
  create: () => make('dialog', {}, `<h2>Title</h2>${FIELD}${buttons('')}`, close),
  open: (dialog) => dialog.showModal(),
  close,
  /** In the top layer, as a window must be to escape its ancestors. */
  useWindows(count) {
    const windows = Array.from({ length: count }, () => window.library.create());
    for (const each of windows) {
      each.popover = 'manual';
      each.showPopover();
    }
    for (const each of windows) each.remove();
  },
};
