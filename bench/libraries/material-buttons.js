import '@material/web/button/text-button.js';
import '@material/web/dialog/dialog.js';
import { buttons, FIELD, make } from './content.js';

const close = (dialog) => dialog.close();
const MARKUP = `<div slot="headline">Title</div><div slot="content">${FIELD}</div><div slot="actions">${buttons('', 'md-text-button')}</div>`;

window.library = {
  create: () => make('md-dialog', { quick: '' }, MARKUP, close),
  open: (dialog) => dialog.show(),
  close,
};
