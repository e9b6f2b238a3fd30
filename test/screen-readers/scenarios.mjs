// Each scenario is a list of steps, taken with the dialog of the same name in page.js.
//
// A step presses a `key` or calls a `command` of the page. Then the tree must hold the statements in
// `tree`, both for the library's dialog and for the bare one. Orca must say each phrase in `says`
// of the library's dialog, and all that it says of the bare one, but for the phrase in `lacks`.
// `saysAtMost` limits how often it says a phrase. A step that `closes` the dialog
// must take it out of the tree.

const opensForm = (caption, ...more) => ({
  key: 'Return',
  tree: [
    `dialog "${caption}"`,
    `${caption}: field "Name" is focused`,
    `${caption}: button "Cancel"`,
    ...more,
  ],
  says: [`${caption} dialog`, 'Name entry'],
});

const opensModalForm = (caption) => opensForm(caption, `dialog "${caption}" is modal`);

const asks = (answer) => [
  {
    key: 'Return',
    tree: ['alertdialog "Delete notes.txt?"', `Delete notes.txt?: button "${answer}" is focused`],
    says: ['alert Delete notes.txt?', `${answer} push button`],
    // Orca reads an alert's content, then its name, and then its content again, as in a bare one. Hiding
    // the text would leave only the name, which Orca skips now and then, and so nothing of the question.
    saysAtMost: { 'Delete notes.txt?': 3 },
  },
];

const tabsToCity = (caption) => ({
  key: 'Tab',
  tree: [`${caption}: field "City" is focused`],
  says: ['City entry'],
});

const REFUSES = {
  key: 'Return',
  tree: [
    'Edit user: field "Name" is focused',
    'Edit user: field "Name" is invalid',
    'Edit user: field "Name" is described as "Enter a name."',
  ],
  says: ['Enter a name.'],
};

const ON_ADD_USER = {
  tree: ['Settings: button "Add user" is focused'],
  says: ['Add user push button'],
};

const ADDS_USER = [
  { key: 'Tab', ...ON_ADD_USER },
  opensModalForm('New user'),
  tabsToCity('New user'),
];

const NESTS = [
  opensModalForm('Settings'),
  ...ADDS_USER,
  // Chromium makes the uncovered frame anew, and does not tell Orca of the slotted button's new parent.
  // A modal frame cannot be kept as a window's is, because Orca would then not announce the upper dialog.
  { key: 'Escape', ...ON_ADD_USER, lacks: 'Settings dialog' },
];

const ON_DELETE = {
  tree: ['Settings: button "Delete" is focused'],
  says: ['Delete push button'],
};

const returnsToWindow = ({ tree, says }) => ({
  key: 'Escape',
  tree,
  says: ['Settings dialog', ...says],
});

export const SCENARIOS = {
  form: [opensModalForm('Edit user'), tabsToCity('Edit user')],
  reopened: [
    opensModalForm('Edit user'),
    // Whether Orca names the opener depends on how far it lags, and it passes over a bare dialog's too.
    { key: 'Escape', tree: [], closes: true },
    opensModalForm('Edit user'),
  ],
  question: asks('OK'),
  attribute: asks('Yes'),
  'message box': asks('OK'),
  refusal: [opensModalForm('Edit user'), { ...REFUSES, saysAtMost: { 'Enter a name.': 1 } }],
  'refusal elsewhere': [
    opensModalForm('Edit user'),
    tabsToCity('Edit user'),
    // Orca 43 reads a new description with the field, and again as a change, as in a bare dialog. It
    // means to skip that change, but its onDescriptionChanged() looks for the old text under a misspelled key.
    { ...REFUSES, saysAtMost: { 'Enter a name.': 2 } },
  ],
  save: [
    opensModalForm('Edit user'),
    { key: 'Return', tree: ['Edit user: announces "Saving…"'], says: ['Saving…'] },
    {
      command: 'failSave',
      tree: ['Edit user: announces "The disk is full."'],
      says: ['The disk is full.'],
    },
  ],
  nested: NESTS,
  'nested in a form': NESTS,
  'nested question': [opensModalForm('Settings'), { key: 'Tab', ...ON_DELETE }, ...asks('OK')],
  'over a window': [opensForm('Settings'), ...ADDS_USER, returnsToWindow(ON_ADD_USER)],
  'question over a window': [
    opensForm('Settings'),
    { key: 'Tab', ...ON_DELETE },
    ...asks('OK'),
    returnsToWindow(ON_DELETE),
  ],
  window: [opensForm('Notes')],
  sheet: [opensModalForm('Filter')],
  wizard: [
    opensModalForm('Sign up'),
    {
      key: 'Return',
      tree: ['Sign up: field "City" is focused'],
      says: ['2/2 Address', 'City'],
    },
  ],
};
