import { prompt } from '../../dist/confirm/index.js';

window.library = {
  open: () => void prompt('Name', '', { caption: 'Title' }),
  close: () => document.querySelector('[data-wx-kind][open]').endModal('ok'),
};
