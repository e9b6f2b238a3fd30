import { ICON_WARNING } from 'wx-dialog';
import 'wx-dialog/pages/define';
import { confirm } from 'wx-dialog/confirm';
import * as stock from 'wx-dialog/stock';
import {
  afterTest,
  box,
  expect,
  makeDialog,
  nextFrame,
  page,
  part,
  topDialog,
} from '../helpers.js';
import { column, items, object, xrcDialog } from '../resource/xrc.js';

const textsIn = (node) =>
  node instanceof Text
    ? [node]
    : [...node.childNodes, node.shadowRoot].filter(Boolean).flatMap(textsIn);

/** The boxes of the first and last characters of each text that is on show and ends with "!". */
function exclamations() {
  const boxOf = (text, offset) => {
    const range = new Range();
    range.setStart(text, offset);
    range.setEnd(text, offset + 1);
    return box(range);
  };
  return textsIn(document.body)
    .filter(({ data }) => data.trim().endsWith('!'))
    .map((text) => ({
      text: text.data.trim(),
      first: boxOf(text, text.data.search(/\S/)),
      mark: boxOf(text, text.data.lastIndexOf('!')),
    }))
    .filter(({ mark }) => mark.width);
}

for (const [dir, word] of [
  ['rtl', 'Word'],
  ['ltr', 'كلمة'],
])
  describe(`a text of the other direction in an ${dir} page`, () => {
    const text = `${word}!`;
    const start = dir === 'rtl' ? 'right' : 'left';

    beforeEach(() => {
      document.documentElement.dir = dir;
      afterTest(() => document.documentElement.removeAttribute('dir'));
    });

    const OPENERS = {
      'a dialog’s caption, description, error and button': [
        4,
        () => {
          const dialog = makeDialog(
            `<span slot="description">${text}</span>`,
            `caption="${text}" buttons="ok" ok-label="${text}"`,
          );
          dialog.showModal();
          dialog.setErrors({ server: text });
        },
      ],
      'a question': [3, () => confirm(text, { caption: text, okLabel: text })],
      'a message box': [3, () => stock.messageBox(text, { extendedMessage: text, checkbox: text })],
      'a list of choices': [2, () => stock.getSelectedChoices(text, [text])],
      'a list to rearrange': [2, () => stock.rearrange(text, [text])],
      'tabs and steps': [
        2,
        () =>
          page(`<wx-wizard open modal><wx-page caption="${text}">
            <wx-notebook><wx-page caption="${text}"></wx-page></wx-notebook></wx-page>
            <wx-page></wx-page></wx-wizard>`),
      ],
      'XRC’s labels': [
        5,
        () =>
          xrcDialog(
            column(
              ...['wxStaticText', 'wxCheckBox', 'wxButton'].map((name) =>
                object(name, { label: text }),
              ),
              object('wxRadioBox', { label: text, content: items(text) }),
            ),
          ),
      ],
    };

    for (const [name, [count, open]] of Object.entries(OPENERS))
      it(`ends with its punctuation in ${name}`, async () => {
        open();
        await nextFrame();
        const found = exclamations().filter((each) => each.text === text);
        const marksOnRight = found.map(({ first, mark }) => mark.left > first.left);
        expect(marksOnRight).to.eql(Array(count).fill(dir === 'rtl'));
      });

    it('lies at the page’s start, beside the icon', () => {
      stock.messageBox(text, { caption: text, style: ICON_WARNING });
      for (const name of ['caption-text', 'message']) {
        const element = part(topDialog(), name);
        const range = new Range();
        range.selectNode(textsIn(element).find(({ data }) => data === text));
        expect(box(range)[start], name).to.be.closeTo(box(element)[start], 1);
      }
    });
  });
