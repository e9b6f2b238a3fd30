import { buttons, FIELD, make } from './content.js';

const close = (dialog) => dialog.close();
window.library = {
  create: () => make('dialog', {}, `<h2>Title</h2>${FIELD}${buttons('')}`, close),
  open: (dialog) => dialog.showModal(),
  close,
};
