import { ID_CANCEL, ID_NO, ID_OK } from 'wx-dialog';
import {
  click,
  describeBoth,
  expect,
  makeDialog,
  page,
  press,
  pressOK,
  record,
  settled,
} from '../helpers.js';

const FORM = (inside, attributes = '') => `<form method="dialog" ${attributes}>${inside}</form>`;
const clickOn = (selector) => (root) => click(root.querySelector(selector));
const enter = (root) => (root.querySelector('input').focus(), press('Enter'));
const call = (method) => (root) => root.querySelector('form')[method]();

/** Markup, what is done to it, and what a bare `<dialog>` then logs. */
const CASES = {
  'a click': [FORM('<input name="a"><button>Go</button>'), clickOn('button'), 'submit:Go closed'],
  Enter: [FORM('<input name="a"><button>Go</button>'), enter, 'submit:Go closed'],
  'Enter without a button': [FORM('<input name="a">'), enter, 'submit: closed'],
  'two invalid fields': [
    FORM('<input name="a" required><input name="b" required><button>Go</button>'),
    clickOn('button'),
    'invalid:a invalid:b',
  ],
  formnovalidate: [
    FORM('<input name="a" required><button formnovalidate value="discard">No</button>'),
    clickOn('button'),
    'submit:No closed',
  ],
  novalidate: [
    FORM('<input name="a" required><button>Go</button>', 'novalidate'),
    clickOn('button'),
    'submit:Go closed',
  ],
  'a prevented submit': [
    FORM('<button>Go</button>', 'onsubmit="return false"'),
    clickOn('button'),
    'submit:Go',
  ],
  'a prevented click': [FORM('<button onclick="return false">Go</button>'), clickOn('button'), ''],
  'formmethod=dialog': [
    '<form method="post"><button formmethod="dialog">Go</button></form>',
    clickOn('button'),
    'submit:Go closed',
  ],
  'a button outside the form': [
    `${FORM('', 'id="f"')}<button form="f">Go</button>`,
    clickOn('button'),
    'submit:Go closed',
  ],
  'requestSubmit()': [FORM('<input name="a">'), call('requestSubmit'), 'submit: closed'],
  'requestSubmit() while invalid': [
    FORM('<input name="a" required>'),
    call('requestSubmit'),
    'invalid:a',
  ],
  'submit()': [FORM('<input name="a" required>'), call('submit'), 'closed'],
  'another form that is invalid': [
    `${FORM('<button>Go</button>')}<form><input name="b" required></form>`,
    clickOn('button'),
    'submit:Go closed',
  ],
  'Enter in role=search': [
    '<form role="search" onsubmit="return false"><input name="q"></form>',
    enter,
    'submit:',
  ],
  'Enter in <search>': [
    '<search><form onsubmit="return false"><input name="q"></form></search>',
    enter,
    'submit:',
  ],
  reset: [FORM('<button type="reset">Undo</button>'), clickOn('button'), 'reset'],
};

async function logOf(dialog, act) {
  const log = [];
  const note = (type, entry) =>
    dialog.addEventListener(type, (event) => log.push(entry(event)), true);
  note('submit', ({ submitter }) => `submit:${submitter?.textContent ?? ''}`);
  note('invalid', (event) => (event.preventDefault(), `invalid:${event.target.name}`));
  note('reset', () => 'reset');
  dialog.showModal();
  await act(dialog);
  await settled();
  return [...log, ...(dialog.open ? [] : ['closed'])].join(' ');
}

describeBoth('forms as HTML has them', () => {
  for (const [title, [markup, act, expected]] of Object.entries(CASES)) {
    it(`logs what a bare <dialog> does for ${title}`, async () => {
      const bare = page(`<dialog>${markup}</dialog>`).firstChild;
      const bareLog = await logOf(bare, act);
      bare.remove();
      expect([bareLog, await logOf(makeDialog(markup), act)]).to.eql([expected, expected]);
    });
  }

  it('submits the form by the OK of a standard row', async () => {
    expect(await logOf(makeDialog(FORM('<input name="a">')), pressOK)).to.equal('submit: closed');
    expect(await logOf(makeDialog(FORM('<input name="a" required>')), pressOK)).to.equal(
      'invalid:a',
    );
  });

  for (const [value, id] of [
    ['discard', ID_CANCEL],
    ['no', ID_NO],
    ['ok', ID_OK],
  ]) {
    it(`ends with ${id} and no transfer for formnovalidate with the value "${value}"`, async () => {
      const dialog = makeDialog(
        FORM(`<input name="a" value="x"><button formnovalidate value="${value}">Go</button>`),
      );
      const run = dialog.showModal();
      await click(dialog.querySelector('button'));
      expect([await run, dialog.data?.a]).to.eql([id, undefined]);
    });
  }

  it('fires no submit while it is busy', async () => {
    const dialog = makeDialog(FORM('<button>Go</button><button formnovalidate>No</button>'));
    dialog.addEventListener('wx-before-end', (event) => event.waitUntil(new Promise(() => {})));
    const log = await logOf(dialog, async () => {
      for (const button of [0, 1, 0]) await click(dialog.querySelectorAll('button')[button]);
    });
    const submits = record(dialog.firstChild, 'submit');
    dialog.firstChild.requestSubmit();
    expect([log, submits]).to.eql(['submit:Go', []]);
  });
});
