import { $, element, report } from './shell.js';

function explaining(work) {
  return async (...args) => {
    try {
      await work(...args);
    } catch (error) {
      report(error.message);
    }
  };
}

const open = explaining(async (bytes, name) => {
  const dialog = wxd.loadDialog(bytes, name);
  report(dialog.resourceWarnings.join('\n'));
  const id = await dialog.showModal();
  report(
    [`${name} gave ${id}`, JSON.stringify(dialog.data, null, 2), ...dialog.resourceWarnings].join(
      '\n',
    ),
  );
});

const list = explaining(async (file) => {
  $('.actions').replaceChildren();
  const bytes = await file.arrayBuffer();
  const names = wxd.listDialogs(bytes);
  $('.actions').append(
    ...names.map((name) => element('button', { onclick: () => open(bytes, name) }, name)),
  );
  report(names.length ? '' : 'The file has no dialogs.');
});

$('[type=file]').addEventListener(
  'change',
  ({ target }) => target.files[0] && list(target.files[0]),
);
document.addEventListener('dragover', (event) => event.preventDefault());
document.addEventListener('drop', (event) => {
  event.preventDefault();
  if (event.dataTransfer.files[0]) list(event.dataTransfer.files[0]);
});
list(await fetch('sample.xrc'));
