import '@awesome.me/webawesome/dist/components/dialog/dialog.js';
import { buttons, event, FIELD, make } from './content.js';

function toggle(dialog, open) {
  dialog.open = open;
  return event(dialog, open ? 'wa-after-show' : 'wa-after-hide');
}

const close = (dialog) => toggle(dialog, false);
window.library = {
  create: () =>
    make(
      'wa-dialog',
      { label: 'Title', style: '--show-duration:0s;--hide-duration:0s' },
      FIELD + buttons('footer'),
      close,
    ),
  open: (dialog) => dialog.updateComplete.then(() => toggle(dialog, true)),
  close,
};
