import { chooseServer } from './servers.js';
import { $, describe, element, oneAtATime, report, toJson } from './shell.js';

function explaining(work) {
  return async (...args) => {
    try {
      await work(...args);
    } catch (error) {
      report(error.message);
    }
  };
}

/** A file has none of its program's code, so this stands in for the handlers of its buttons. */
function serveButtons(dialog) {
  const hasOk =
    dialog.kind === 'wizard' ||
    !!dialog.buttons ||
    !!dialog.querySelector(`[data-wx-id="${dialog.affirmativeId}"]`);
  dialog.addEventListener('wx-button', ({ id }) => {
    if (id === wxd.ID_HELP)
      wxd.messageBox('A program would show its own help here.', { caption: 'Help' });
    else if (!hasOk && id !== wxd.ID_CANCEL) dialog.affirmativeId = id;
  });
  // The close box is the way out of a dialog that only its program could end.
  dialog.windowStyle |= wxd.CAPTION | wxd.CLOSE_BOX;
}

/** A button with a name of its own has no constant, so its id is shown by that name. */
function nameOf(id, dialog) {
  const name = dialog.querySelector(`[data-wx-id="${id}"]`)?.getAttribute('name');
  return name && !name.startsWith('wxID_') ? name : id;
}

const open = oneAtATime(
  explaining(async (bytes, name) => {
    const dialog = wxd.loadDialog(bytes, name);
    report(dialog.resourceWarnings.join('\n'));
    serveButtons(dialog);
    const id = await dialog.showModal();
    const result = describe(`${name} gave`, nameOf(id, dialog));
    report([result, toJson(dialog.data, 2), ...dialog.resourceWarnings].join('\n'));
  }),
);

const list = explaining(async (file) => {
  if (file.name) $('#file-name').textContent = file.name;
  $('#dialogs').replaceChildren();
  const bytes = await file.arrayBuffer();
  const names = wxd.listDialogs(bytes);
  $('#dialogs').append(
    ...names.map((name) => element('button', { onclick: () => open(bytes, name) }, name)),
  );
  report(names.length ? '' : 'The file has no dialogs.');
});

$('#servers').addEventListener(
  'click',
  oneAtATime(async () => report((await chooseServer()) ?? 'Cancelled')),
);
$('[type=file]').addEventListener('change', async ({ target }) => {
  if (target.files[0]) await list(target.files[0]);
  // Or picking the same file again, once it is mended, would be no change.
  target.value = '';
});
document.addEventListener('dragover', (event) => event.preventDefault());
document.addEventListener('drop', (event) => {
  event.preventDefault();
  if (event.dataTransfer.files[0]) list(event.dataTransfer.files[0]);
});
list(await fetch('sample.xrc'));
