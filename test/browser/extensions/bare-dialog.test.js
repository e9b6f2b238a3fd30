// The browser is the oracle: wherever Esc closes a bare <dialog>, it closes ours in as many presses.
import {
  click,
  expect,
  focused,
  makeDialog,
  nextFrame,
  oneEvent,
  page,
  press,
  type,
} from '../helpers.js';
import { PALETTES } from './comboboxes.js';

const MOST_PRESSES = 3;

const clickAndType = (selector) => async (dialog) => {
  await click(dialog.querySelector(selector));
  await type('ab');
};

/** Each content, and what the user does in it before pressing Esc. */
const CONTENTS = {
  'a palette': [PALETTES['a list among the content'], clickAndType('input')],
  'a search field with text': ['<input type="search">', clickAndType('input')],
  'its own header': ['<header><h2>Title</h2><button>Close</button></header><p>Text</p>'],
  'a long text': ['<p style="height:300vh">Terms</p>', () => press('PageDown')],
  'an iframe': ['<iframe srcdoc="<p>Text"></iframe>'],
  'an iframe after a field': ['<input><iframe srcdoc="<p>Text"></iframe>'],
  'a select': ['<select><option>One<option>Two</select>', () => press('t')],
  'an editor': ['<div contenteditable style="width:200px">Text</div>', clickAndType('div')],
};

/** With these, our dialog would ask first. */
const EDITED = ['a select', 'an editor'];

const FRAMES = [
  '',
  'caption="Title"',
  'buttons="ok cancel"',
  'caption="Title" buttons="ok cancel"',
];

/** Opens it from a button, and gives how many presses closed it, if any did, and where focus is then. */
async function leave(dialog, use) {
  const around = page('<button id="before">Before</button><button id="opener">Open</button>');
  const iframe = dialog.querySelector('iframe');
  if (iframe) await oneEvent(iframe, 'load');
  around.lastChild.onclick = () => dialog.showModal();
  around.lastChild.focus();
  await press('Enter');
  await use?.(dialog);
  let presses = 0;
  while (dialog.open && presses < MOST_PRESSES) {
    await press('Escape');
    // WebKit queues its close request.
    await nextFrame();
    presses++;
  }
  const result = dialog.open ? undefined : { presses, focus: focused().id };
  dialog.remove();
  around.remove();
  return result;
}

describe('beside a bare <dialog>', () => {
  for (const [name, [content, use]] of Object.entries(CONTENTS)) {
    it(`Esc leaves one with ${name} in the same way`, async () => {
      const bare = await leave(page(`<dialog>${content}</dialog>`).firstChild, use);
      const ours = [];
      const asks = EDITED.includes(name) ? 'no-confirm-discard' : '';
      for (const attributes of FRAMES)
        ours.push(await leave(makeDialog(content, `${attributes} ${asks}`), use));
      // A bare dialog never hears Esc if focus starts in an iframe or, in WebKit, is in a search field.
      const expected = bare ?? { presses: 1, focus: 'opener' };
      expect(ours).to.eql(FRAMES.map(() => expected));
    });
  }
});
