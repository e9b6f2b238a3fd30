// Each dialog is built twice: with the library, and as a careful author would with a bare <dialog>.

const main = document.querySelector('main');
const add = (markup, parent = main) => {
  parent.insertAdjacentHTML('beforeend', markup);
  return parent.lastElementChild;
};

const field = (label) =>
  `<label>${label} <input name="${label.toLowerCase()}" autocomplete="off"></label>`;
const FIELDS = field('Name') + field('City');
const QUESTION = 'Delete notes.txt?';
const REFUSAL = 'Enter a name.';

let failSave;
const save = () =>
  new Promise((_, reject) => (failSave = () => reject(new Error('The disk is full.'))));

function libraryDialog(caption, content = FIELDS, attributes = '') {
  return add(
    `<wx-dialog caption="${caption}" buttons="ok cancel" ${attributes}>${content}</wx-dialog>`,
  );
}

const libraryForm = (caption, content = FIELDS) =>
  libraryDialog(caption, `<form>${content}</form>`);

function bareDialog(caption, content = FIELDS, onSubmit = () => {}, okLabel = 'OK') {
  const dialog = add(`<dialog aria-label="${caption}"><h2>${caption}</h2><form>
    ${content}<p role="status"></p><p role="alert"></p>
    <button type="button">Cancel</button><button>${okLabel}</button>
  </form></dialog>`);
  dialog.onsubmit = (event) => {
    event.preventDefault();
    onSubmit(dialog);
  };
  return dialog;
}

function bareQuestion(no, yes) {
  add(`<dialog role="alertdialog" aria-label="${QUESTION}"><p>${QUESTION}</p>
    <button>${no}</button><button autofocus>${yes}</button>
  </dialog>`).showModal();
}

function nest(makeDialog, label, openInner, show = 'showModal') {
  const outer = makeDialog('Settings', `${field('Name')}<button type="button">${label}</button>`);
  outer.querySelector('button').onclick = openInner;
  outer[show]();
}

const library = {
  form: () => libraryDialog('Edit user').showModal(),
  reopened: () => (main.firstChild ?? libraryDialog('Edit user')).showModal(),
  question: () => wxd.confirm(QUESTION),
  // The attribute draws its question with other code than this script's confirm() does.
  attribute: () => add(`<button data-wx-confirm="${QUESTION}">Delete</button>`).click(),
  'message box': () => wxd.messageBox(QUESTION, { style: wxd.OK | wxd.CANCEL }),
  refusal() {
    const dialog = libraryDialog('Edit user');
    dialog.setValidator('name', () => REFUSAL);
    dialog.showModal();
  },
  'refusal elsewhere': () => library.refusal(),
  save() {
    const dialog = libraryDialog('Edit user');
    dialog.setSaver(save);
    dialog.showModal();
  },
  nested: () => nest(libraryDialog, 'Add user', () => libraryDialog('New user').showModal()),
  'nested in a form': () =>
    nest(libraryForm, 'Add user', () => libraryForm('New user').showModal()),
  'nested question': () => nest(libraryDialog, 'Delete', library.question),
  'over a window': () =>
    nest(libraryDialog, 'Add user', () => libraryDialog('New user').showModal(), 'show'),
  'question over a window': () => nest(libraryDialog, 'Delete', library.question, 'show'),
  window: () => libraryDialog('Notes').show(),
  sheet: () => libraryDialog('Filter', FIELDS, 'placement="bottom"').showModal(),
  wizard: () =>
    add(`<wx-wizard caption="Sign up">
      <wx-page caption="Account">${field('Name')}</wx-page>
      <wx-page caption="Address">${field('City')}</wx-page>
    </wx-wizard>`).showModal(),
};

const bare = {
  form: () => bareDialog('Edit user').showModal(),
  reopened: () => (main.firstChild ?? bareDialog('Edit user')).showModal(),
  question: () => bareQuestion('Cancel', 'OK'),
  attribute: () => bareQuestion('No', 'Yes'),
  'message box': () => bare.question(),
  'refusal elsewhere': () => bare.refusal(),
  refusal: () =>
    bareDialog('Edit user', FIELDS, (dialog) => {
      const input = dialog.querySelector('input');
      input.parentElement.insertAdjacentHTML('afterend', `<p id="refusal">${REFUSAL}</p>`);
      input.setAttribute('aria-describedby', 'refusal');
      input.ariaInvalid = 'true';
      input.focus();
    }).showModal(),
  save: () =>
    bareDialog('Edit user', FIELDS, async (dialog) => {
      const [status, alert] = dialog.querySelectorAll('[role]');
      status.textContent = 'Saving…';
      await save().catch(({ message }) => (alert.textContent = message));
      status.textContent = '';
    }).showModal(),
  nested: () => nest(bareDialog, 'Add user', () => bareDialog('New user').showModal()),
  'nested in a form': () => bare.nested(),
  'nested question': () => nest(bareDialog, 'Delete', bare.question),
  'over a window': () =>
    nest(bareDialog, 'Add user', () => bareDialog('New user').showModal(), 'show'),
  'question over a window': () => nest(bareDialog, 'Delete', bare.question, 'show'),
  window: () => bareDialog('Notes').show(),
  sheet: () => bareDialog('Filter').showModal(),
  wizard: () =>
    bareDialog(
      'Sign up',
      `<p>${field('Name')}</p><p hidden>${field('City')}</p>`,
      (dialog) => {
        const [first, second] = dialog.querySelectorAll('p');
        first.hidden = true;
        second.hidden = false;
        second.querySelector('input').focus();
        dialog.querySelector('button + button').textContent = 'Finish';
      },
      'Next',
    ).showModal(),
};

const nav = document.querySelector('nav');
const openers = { Rest: add('<button>Rest</button>', nav) };
for (const [maker, dialogs] of Object.entries({ bare, library }))
  for (const [name, open] of Object.entries(dialogs)) {
    const label = `Open ${maker} ${name}`;
    openers[label] = add(`<button>${label}</button>`, nav);
    openers[label].onclick = open;
  }

const commands = {
  hasFocus: () => document.hasFocus(),
  focus: (label) => openers[label].focus(),
  setTitle: (title) => void (document.title = title),
  // In Chromium, an element that is out of the flat tree has no style.
  hasLeftFlatTree: () => !getComputedStyle(main.querySelector('input')).display,
  failSave: () => failSave(),
  clear() {
    for (const dialog of wxd.WxDialog.shownDialogs.toReversed()) dialog.destroy();
    for (const dialog of main.querySelectorAll('dialog')) dialog.close();
    main.replaceChildren();
  },
};

new EventSource('/commands').onmessage = ({ data }) => {
  const { id, command, args } = JSON.parse(data);
  const reply = { id };
  try {
    reply.value = commands[command](...args);
  } catch (error) {
    reply.error = String(error);
  }
  fetch('/reply', { method: 'POST', body: JSON.stringify(reply) });
};
