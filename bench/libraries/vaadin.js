import '@vaadin/dialog';
import { buttons, event, FIELD, make } from './content.js';

function toggle(dialog, opened) {
  const done = opened ? dialog.updateComplete : event(dialog, 'closed');
  dialog.opened = opened;
  return done;
}

document.head.append(
  Object.assign(document.createElement('style'), {
    textContent: 'vaadin-dialog::part(overlay) { animation: none }',
  }),
);
const close = (dialog) => toggle(dialog, false);
window.library = {
  create: () =>
    make('vaadin-dialog', { 'header-title': 'Title' }, FIELD + buttons('footer'), close),
  open: (dialog) => toggle(dialog, true),
  close,
  openMovable: (dialog) => toggle(Object.assign(dialog, { draggable: true, modeless: true }), true),
};
