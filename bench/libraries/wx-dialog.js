import '../../dist/wx-dialog.min.js';
import { FIELD, make } from './content.js';

document.documentElement.style.setProperty('--wx-dialog-duration', '0s');
window.library = {
  create: () => make('wx-dialog', { caption: 'Title', buttons: 'ok cancel' }, FIELD),
  open: (dialog) => void dialog.showModal(),
  close: (dialog) => dialog.endModal('ok'),
  openMovable: (dialog) => dialog.show(),
};
