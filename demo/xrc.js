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

const open = oneAtATime(
  explaining(async (bytes, name) => {
    const dialog = wxd.loadDialog(bytes, name);
    report(dialog.resourceWarnings.join('\n'));
    dialog.addEventListener('wx-button', ({ id }) => {
      if (id === wxd.ID_HELP)
        wxd.messageBox('A program would show its own help here.', { caption: 'Help' });
    });
    const id = await dialog.showModal();
    report(
      [describe(`${name} gave`, id), toJson(dialog.data, 2), ...dialog.resourceWarnings].join('\n'),
    );
  }),
);

const list = explaining(async (file) => {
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
