import { serveSearches } from './search.js';
import { $, report } from './shell.js';
import { PLAIN, readText, writeText } from './text-file.js';

const DRAFT = 'editor-draft';
const editor = $('textarea');
const preferences = $('#preferences');
let file;

function load(name, text, format = PLAIN) {
  editor.value = text;
  editor.dispatchEvent(new Event('change'));
  file = { name, saved: editor.value, format };
  report(name ?? 'Untitled');
}

async function saveAs() {
  const text = editor.value;
  const fits = writeText(text, file.format);
  const question = `The text has characters that ${file.format.encoding} lacks. Save it as UTF-8?`;
  if (!fits && !(await wxd.askUser(question, { caption: 'Save as' }))) return false;
  const format = fits ? file.format : { ...file.format, encoding: 'utf-8' };
  const options = { caption: 'Save as', fileName: file.name ?? 'untitled.txt' };
  const name = await wxd.saveFile(writeText(text, format), options).catch(async ({ message }) => {
    await wxd.messageBox('The file was not saved.', {
      extendedMessage: message,
      style: wxd.ICON_ERROR,
    });
    return null;
  });
  if (name === null) return false;
  file = { name, saved: text, format };
  report(name);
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
  editor.dispatchEvent(new Event('change'));
}

preferences.data = { fontSize: 16, wrap: true };
preferences.addEventListener('wx-apply', applyPreferences);

$('#new').addEventListener('click', async () => {
  if (await offerToSave()) load(null, '');
});
$('#open').addEventListener('click', async () => {
  if (!(await offerToSave())) return;
  const files = await wxd.fileSelector({ caption: 'Open', wildcard: 'Text|*.txt;*.md' });
  if (!files) return;
  const { text, format } = await readText(files[0]);
  load(files[0].name, text, format);
});
$('#save-as').addEventListener('click', saveAs);
$('#open-preferences').addEventListener('click', () =>
  preferences.showModal().then(applyPreferences),
);

const finder = new wxd.FindReplaceDialog({ caption: 'Find and replace' });
serveSearches(finder, editor);
$('#find').addEventListener('click', () => {
  if (!finder.show()) return;
  // In the corner, it covers the least of the text.
  const { width, height } = finder.size;
  finder.move(Math.max(0, innerWidth - width - 16), Math.max(0, innerHeight - height - 16));
  if ($('output').getBoundingClientRect().bottom > finder.position.y) $('output').scrollIntoView();
});
$('#about').addEventListener('click', () =>
  wxd.aboutBox({
    name: 'Editor',
    version: '1.0',
    description: 'A small program on wx-dialog.',
    icon: 'icon.svg',
    licence: 'MIT',
  }),
);

addEventListener('beforeunload', (event) => {
  if (editor.value !== file.saved) event.preventDefault();
});
// The text outlasts a reload, if the browser has room for it.
addEventListener('pagehide', () => {
  const draft = { name: file.name, format: file.format, text: editor.value };
  sessionStorage.removeItem(DRAFT);
  try {
    sessionStorage.setItem(DRAFT, JSON.stringify({ ...draft, isSaved: draft.text === file.saved }));
  } catch {
    // The browser has already warned of unsaved text.
  }
});
const { name, format, text = '', isSaved = true } = JSON.parse(sessionStorage.getItem(DRAFT)) ?? {};
load(name, text, format);
if (!isSaved) file.saved = null;
