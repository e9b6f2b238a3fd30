import '@material/web/dialog/dialog.js';
import { buttons, FIELD, make } from './content.js';

const close = (dialog) => dialog.close();
window.library = {
  create: () =>
    make(
      'md-dialog',
      { quick: '' },
      `<div slot="headline">Title</div><div slot="content">${FIELD}</div>${buttons('actions')}`,
      close,
    ),
  open: (dialog) => dialog.show(),
  close,
};
