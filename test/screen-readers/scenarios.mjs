// Each scenario is a list of steps, taken with the dialog of the same name in page.js.
//
// A step presses a `key` or calls a `command` of the page. Then the tree must hold the statements in
// `tree`, both for the library's dialog and for the bare one. Orca must say each phrase in `says`
// of the library's dialog, and the phrase in `saysOnce` no more than once. A step that
// `closes` the dialog must take it out of the tree.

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
    says: ['Delete notes.txt?', `${answer} push button`],
  },
];

export const SCENARIOS = {
  form: [
    opensModalForm('Edit user'),
    { key: 'Tab', tree: ['Edit user: field "City" is focused'], says: ['City entry'] },
  ],
  reopened: [
    opensModalForm('Edit user'),
    { key: 'Escape', tree: [], closes: true },
    // Orca is silent here if the caret moves into the field, and so it is with a bare <dialog>.
    { ...opensModalForm('Edit user'), says: [] },
  ],
  question: asks('OK'),
  attribute: asks('Yes'),
  refusal: [
    opensModalForm('Edit user'),
    {
      key: 'Return',
      tree: [
        'Edit user: field "Name" is invalid',
        'Edit user: field "Name" is described as "Enter a name."',
      ],
      says: ['Enter a name.'],
      saysOnce: 'Enter a name.',
    },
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
  nested: [
    opensModalForm('Settings'),
    {
      key: 'Tab',
      tree: ['Settings: button "Add user" is focused'],
      says: ['Add user push button'],
    },
    // Orca says nothing at this opening, although it does for a bare <dialog>. See docs/accessibility.md.
    { ...opensModalForm('New user'), says: [] },
    { key: 'Tab', tree: ['New user: field "City" is focused'], says: ['City entry'] },
    {
      key: 'Escape',
      tree: ['Settings: button "Add user" is focused'],
      says: ['Add user push button'],
    },
  ],
  'nested question': [
    opensModalForm('Settings'),
    { key: 'Tab', tree: ['Settings: button "Delete" is focused'], says: ['Delete push button'] },
    ...asks('OK'),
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
