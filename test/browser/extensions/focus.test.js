import { html } from 'lit';
import { WxModal } from 'wx-dialog';
import { expect, focused, makeDialog, part, shown } from '../helpers.js';

describe('the first focus', () => {
  it('goes to the default button, and not to a checkbox that an extension draws', () => {
    const askAgain = {
      name: 'askAgain',
      create: ({ addView }) => addView('above-buttons', () => html`<input type="checkbox" />`),
    };
    class Question extends WxModal {
      static tag = 'ask-again';
      static extensions = [WxModal.extensions, askAgain];
    }
    const dialog = shown(new Question({ buttons: 'ok cancel' }));
    expect(focused() === part(dialog, 'button-ok')).to.equal(true);
  });

  it('goes into an iframe only if that has autofocus', () => {
    const isInIframe = (attribute) =>
      shown(makeDialog(`<iframe ${attribute}></iframe>`, '')).firstChild === focused();
    expect([isInIframe(''), isInIframe('autofocus')]).to.eql([false, true]);
  });
});
