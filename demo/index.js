import { $, report } from './shell.js';

const dialog = $('#rename');
dialog.data = { name: 'notes.txt' };

$('#open').addEventListener('click', async () => {
  const id = await dialog.showModal();
  report(`showModal() gave ${id}; data.name is "${dialog.data.name}"`);
});

class AlwaysCancel extends wxd.ModalDialogHook {
  enter() {
    return wxd.ID_CANCEL;
  }
}

const hook = new AlwaysCancel();
$('#hook').addEventListener('change', ({ target }) =>
  target.checked ? hook.register() : hook.unregister(),
);
