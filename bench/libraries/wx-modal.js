import '../../dist/wx-modal.min.js';
import { FIELD, make } from './content.js';

document.documentElement.style.setProperty('--wx-dialog-duration', '0s');
window.library = {
  create: () => make('wx-modal', { caption: 'Title', buttons: 'ok cancel' }, FIELD),
  open: (dialog) => void dialog.showModal(),
  close: (dialog) => dialog.endModal('ok'),
};
