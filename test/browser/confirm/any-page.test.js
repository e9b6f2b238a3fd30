import { confirm, prompt } from 'wx-dialog/confirm';
import { askUser, getTextFromUser } from 'wx-dialog/stock';
import { afterTest, expect, press, type } from '../helpers.js';

/** Adds a `/` shortcut that skips inputs, and returns the live list of its uses. */
function addShortcut(capture) {
  const uses = [];
  const controller = new AbortController();
  afterTest(() => controller.abort());
  function onKey(event) {
    if (event.key !== '/' || event.target.localName === 'input') return;
    event.preventDefault();
    uses.push(event.type);
  }
  for (const each of ['keydown', 'keypress', 'keyup'])
    document.addEventListener(each, onKey, { capture, signal: controller.signal });
  return uses;
}

describe('a page’s shortcut that skips inputs', () => {
  for (const [ask, capture] of [
    [prompt, false],
    [prompt, true],
    [getTextFromUser, false],
  ]) {
    it(`skips the field of ${ask.name}()${capture ? ', also if it captures' : ''}`, async () => {
      const uses = addShortcut(capture);
      const answer = ask('Path');
      await type('a/b');
      await press('Enter');
      expect({ answer: await answer, uses }).to.eql({ answer: 'a/b', uses: [] });
    });
  }
});

describe('a page that takes Space and Esc for itself', () => {
  for (const [ask, key, answer] of [
    [confirm, ' ', true],
    [confirm, 'Escape', false],
    [askUser, ' ', true],
  ])
    it(`does not keep "${key}" from ${ask.name}()`, async () => {
      const taken = [];
      const take = (event) => (taken.push(event.key), event.preventDefault());
      document.addEventListener('keydown', take);
      afterTest(() => document.removeEventListener('keydown', take));
      const answering = ask('Go on?');
      await (key === ' ' ? type(key) : press(key));
      expect(taken).to.eql([]);
      expect(await answering).to.equal(answer);
    });
});
