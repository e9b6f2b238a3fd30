import { $, element, report } from './shell.js';

const FRUIT = ['Apple', 'Apricot', 'Banana', 'Cherry', 'Damson'];
const MANY = Array.from({ length: 10_000 }, (_, index) => `Invoice ${index + 1}`);
const names = (files) => files?.map(({ name }) => name) ?? null;

const GALLERY = {
  Message: () => wxd.messageBox('The export has finished.', { caption: 'Export' }),
  Question: () =>
    wxd.askUser('Delete “notes.txt”?', {
      caption: 'Delete file',
      style: wxd.ICON_WARNING | wxd.NO_DEFAULT,
      extendedMessage: 'You cannot undo this.',
      labels: { yes: 'Delete', no: 'Keep' },
      checkbox: 'Don’t ask again',
      destructive: true,
    }),
  Error: () =>
    wxd.messageBox('The file could not be saved.', {
      caption: 'Save',
      style: wxd.OK | wxd.ICON_ERROR,
      details: 'ENOSPC: no space left on device\n  while writing notes.txt',
    }),
  Text: () =>
    wxd.getTextFromUser('Name of the new folder', { caption: 'New folder', value: 'Untitled' }),
  Password: () => wxd.getPasswordFromUser('Password for the archive', { caption: 'Unlock' }),
  Number: () => wxd.getNumberFromUser('Copies', { caption: 'Print', value: 1, min: 1, max: 99 }),
  'One of 10,000': () => wxd.getSingleChoice('Which invoice?', MANY, { caption: 'Open' }),
  Several: () => wxd.getSelectedChoices('What goes in the basket?', FRUIT, { selections: [2] }),
  Rearrange: () => wxd.rearrange('Which columns, in which order?', FRUIT, { caption: 'Columns' }),
  Notes: () => wxd.getTextFromUser('Notes for the courier', { multiline: true }),
  Colour: () => wxd.getColourFromUser({ colour: '#2563eb' }),
  File: () => wxd.fileSelector({ wildcard: 'Images|*.png;*.jpg', multiple: true }).then(names),
  Folder: () => wxd.dirSelector().then(names),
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
  const onclick = async () => report(`${title}: ${JSON.stringify(await open())}`);
  $('.actions').append(element('button', { onclick }, title));
}
