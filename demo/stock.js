import { bodyOf, listing } from './listing.js';
import { $, element, report, toJson } from './shell.js';

const FRUIT = ['Apple', 'Apricot', 'Banana', 'Cherry', 'Damson'];
const MANY = Array.from({ length: 10_000 }, (_, index) => `Invoice ${index + 1}`);
let mayAsk = true;
let finder;

const showSearch = ({ type, find, again }) => report(`${type}: “${find}”${again ? ', again' : ''}`);

const GALLERY = {
  Message: () => wxd.messageBox('The export has finished.', { caption: 'Export' }),
  Question: async () => {
    if (!mayAsk) return 'deleted without asking';
    const dialog = new wxd.MessageDialog({
      message: 'Delete “notes.txt”?',
      caption: 'Delete file',
      style: wxd.YES_NO | wxd.ICON_WARNING | wxd.NO_DEFAULT,
      extendedMessage: 'You cannot undo this.',
      labels: { yes: 'Delete', no: 'Keep' },
      checkbox: 'Don’t ask again',
      destructive: true,
    });
    const id = await dialog.showModal();
    mayAsk = !(id === wxd.ID_YES && dialog.checked);
    return id;
  },
  Error: () =>
    wxd.messageBox('The file could not be saved.', {
      caption: 'Save',
      style: wxd.OK | wxd.ICON_ERROR,
      details: 'ENOSPC: no space left on device\n  while writing notes.txt',
    }),
  Text: async () => {
    const dialog = new wxd.TextEntryDialog({
      message: 'Name of the new folder',
      caption: 'New folder',
      value: 'Untitled',
    });
    dialog.setValidator('value', (name) => (name.trim() ? undefined : 'Enter a name.'));
    return (await dialog.showModal()) === wxd.ID_OK ? dialog.value : null;
  },
  Password: () => wxd.getPasswordFromUser('Password for the archive', { caption: 'Unlock' }),
  Number: () => wxd.getNumberFromUser('Copies', { caption: 'Print', value: 1, min: 1, max: 99 }),
  'One of 10,000': () => wxd.getSingleChoice('Which invoice?', MANY, { caption: 'Open' }),
  Several: () => wxd.getSelectedChoices('What goes in the basket?', FRUIT, { selections: [2] }),
  Rearrange: () => wxd.rearrange('Which columns, in which order?', FRUIT, { caption: 'Columns' }),
  Notes: () => wxd.getTextFromUser('Notes for the courier', { multiline: true }),
  Colour: () => wxd.getColourFromUser({ colour: '#2563eb' }),
  File: () => wxd.fileSelector({ wildcard: 'Images|*.png;*.jpg', multiple: true }),
  Folder: () => wxd.dirSelector(),
  Save: () => wxd.saveFile('Hello\n', { fileName: 'hello', wildcard: 'Text|*.txt' }),
  Find: () => {
    finder ??= new wxd.FindReplaceDialog({ find: 'tea' });
    finder.addEventListener('wx-find', showSearch);
    finder.addEventListener('wx-replace', showSearch);
    finder.addEventListener('wx-replace-all', showSearch);
    finder.show();
  },
  About: () =>
    wxd.aboutBox({
      name: 'wx-dialog',
      description: 'wxWidgets’ dialog model for the web.',
      icon: 'icon.svg',
      licence: 'MIT',
    }),
  Progress: () =>
    wxd.withProgress(
      { caption: 'Copying', message: 'Copying files', maximum: 200 },
      async (progress) => {
        for (let done = 0; done < 200 && progress.update(done); done++) {
          await new Promise((resolve) => setTimeout(resolve, 40));
        }
        return 'done';
      },
    ),
};

for (const [title, open] of Object.entries(GALLERY)) {
  const onclick = async () => {
    $('#source').replaceChildren(listing(bodyOf(open)));
    const result = await Promise.resolve(open()).catch(({ message }) => message);
    if (result === undefined) report('');
    else if (result === null) report(`${title}: cancelled, so the result is null`);
    // A number from the user is no id, whatever its value.
    else report(`${title}:`, title.match(/Message|Question|Error/) ? result : toJson(result));
  };
  $('.actions').append(element('button', { onclick }, title));
}
$('#source').append(listing(bodyOf(GALLERY.Message)));
