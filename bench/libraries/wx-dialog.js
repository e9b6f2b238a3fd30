import '../../dist/wx-dialog.min.js';
import { make } from './content.js';
import { libraryFor } from './ours.js';

window.library = {
  ...libraryFor('wx-dialog'),
  /** Opens, validates and transfers a form of `count` fields, of which each tenth is refused at first. */
  useForm(count) {
    const names = Array.from({ length: count }, (_, index) => `f${index}`);
    const types = ['text', 'number', 'checkbox', 'date'];
    const fields = names.map(
      (name, index) =>
        `<label style="display:block">${name} <input name="${name}" type="${types[index % 4]}"></label>`,
    );
    const dialog = make('wx-dialog', { caption: 'Title', buttons: 'ok cancel' }, fields.join(''));
    dialog.data = Object.fromEntries(
      names.map((name, index) => [name, ['a', 1, true, new Date(0)][index % 4]]),
    );
    let strict = true;
    names.forEach((name, index) => dialog.setValidator(name, () => !strict || index % 10 > 0));
    dialog.showModal();
    dialog.doOK();
    strict = false;
    dialog.doOK();
    if (dialog.isShown()) throw new Error('The form was not accepted.');
    dialog.destroy();
  },
  useWindows(count) {
    const windows = Array.from({ length: count }, () => window.library.create());
    for (const each of windows) each.show();
    for (const each of windows) each.destroy();
  },
  openMovable: (dialog) => dialog.show(),
};
