import { $, element, report } from './shell.js';

const editor = $('textarea');
const preferences = $('#preferences');
let file = { name: null, saved: '' };

function load(name, text) {
  editor.value = text;
  file = { name, saved: editor.value };
  report(name ?? 'Untitled');
}

async function saveAs() {
  const options = { caption: 'Save as', value: file.name ?? 'untitled.txt', required: true };
  const name = await wxd.getTextFromUser('File name', options);
  if (name === null) return false;
  const href = URL.createObjectURL(new Blob([editor.value], { type: 'text/plain' }));
  element('a', { href, download: name }).click();
  URL.revokeObjectURL(href);
  load(name, editor.value);
  return true;
}

/** Resolves with whether the text may be replaced. */
async function offerToSave() {
  if (editor.value === file.saved) return true;
  const id = await wxd.messageBox(`Save the changes to ${file.name ?? 'Untitled'}?`, {
    caption: 'Unsaved changes',
    style: wxd.YES_NO | wxd.CANCEL | wxd.ICON_WARNING,
    labels: { yes: 'Save', no: 'Don’t save' },
  });
  return id === wxd.ID_YES ? saveAs() : id === wxd.ID_NO;
}

function applyPreferences() {
  editor.style.fontSize = `${preferences.data.fontSize}px`;
  editor.wrap = preferences.data.wrap ? 'soft' : 'off';
}

preferences.data = { fontSize: 16, wrap: true };
preferences.addEventListener('wx-apply', applyPreferences);

$('#new').addEventListener('click', async () => (await offerToSave()) && load(null, ''));
$('#open').addEventListener('click', async () => {
  if (!(await offerToSave())) return;
  const files = await wxd.fileSelector({ caption: 'Open', wildcard: 'Text|*.txt;*.md' });
  if (files) load(files[0].name, await files[0].text());
});
$('#save-as').addEventListener('click', saveAs);
$('#open-preferences').addEventListener('click', () =>
  preferences.showModal().then(applyPreferences),
);
load(null, '');
