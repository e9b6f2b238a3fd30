// The kinds of thing that a user can enter something into. Each function takes the element around the markup.
import { box, click, clickAt, nextFrame, oneEvent, press, type } from '../helpers.js';

customElements.define(
  'shadow-note',
  class extends HTMLElement {
    root = Object.assign(this.attachShadow({ mode: 'open' }), { innerHTML: '<input>' });
  },
);

/** A sandbox gives the page an origin of its own. */
export const FOREIGN_PAGE = '<iframe sandbox srcdoc="<input>" height="40"></iframe>';

export const loadIframes = (root) =>
  Promise.all([...root.querySelectorAll('iframe')].map((each) => oneEvent(each, 'load')));

export function clickInIframe(iframe, selector) {
  const [outer, inner] = [box(iframe), box(iframe.contentDocument.querySelector(selector))];
  return clickAt([Math.round(outer.x + inner.x + 60), Math.round(outer.y + inner.y + 12)]);
}

const text = (markup, find, focus = (around) => click(find(around))) => ({
  markup,
  enter: (around) => focus(around).then(() => type('x')),
  undo: () => press('Backspace'),
  read: (around) => find(around).value ?? find(around).textContent,
});

const clicked = (markup, read) => ({
  markup,
  enter: (around) => click(around.firstChild),
  undo: (around) => click(around.firstChild),
  read: (around) => read(around.firstChild),
});

const first = (around) => around.firstChild;
const inIframe = (selector) => [
  (around) => around.firstChild.contentDocument.querySelector(selector),
  (around) => clickInIframe(around.firstChild, selector),
];

export const INPUTS = {
  'a named field': text('<input name="a" value="A">', first),
  'a field without a name': text('<textarea></textarea>', first),
  'a shadow root': text('<shadow-note></shadow-note>', (around) => first(around).root.firstChild),
  'rich text': text('<div contenteditable style="width:200px"><b>A</b></div>', first),
  'an iframe': text('<iframe srcdoc="<input>" height="40"></iframe>', ...inIframe('input')),
  'an editor in an iframe': text(
    '<iframe srcdoc="<body contenteditable>A</body>" height="40"></iframe>',
    ...inIframe('body'),
  ),
  'a checkbox': clicked('<input type="checkbox">', ({ checked }) => checked),
  'an ARIA switch': clicked(
    `<button role="switch" aria-checked="false" onclick="this.ariaChecked = this.ariaChecked === 'false'">On</button>`,
    ({ ariaChecked }) => ariaChecked,
  ),
  'a group of radio buttons': {
    markup:
      '<input type="radio" name="r" value="1" checked><input type="radio" name="r" value="2">',
    enter: (around) => click(around.lastChild),
    undo: (around) => click(around.firstChild),
    read: (around) => around.querySelector(':checked').value,
  },
  'a select': {
    markup: '<select><option>One<option>Two</select>',
    enter: (around) => (around.firstChild.focus(), press('t')),
    read: (around) => around.firstChild.value,
  },
  'a file input': {
    markup: '<input type="file">',
    // No driver of these tests can operate the browser's file picker.
    async enter({ firstChild: input }) {
      await nextFrame();
      const transfer = new DataTransfer();
      transfer.items.add(new File(['x'], 'a.txt'));
      input.files = transfer.files;
      for (const name of ['input', 'change'])
        input.dispatchEvent(new Event(name, { bubbles: true }));
    },
    read: (around) => around.firstChild.files.length,
  },
};
