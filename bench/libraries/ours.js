import { FIELD, make } from './content.js';

/** What the benchmark asks of any of our elements. */
export const libraryFor = (tag) => ({
  isHooked: true,
  create: () => make(tag, { caption: 'Title', buttons: 'ok cancel' }, FIELD),
  open: (dialog) => void dialog.showModal(),
  close: (dialog) => dialog.endModal('ok'),
});
