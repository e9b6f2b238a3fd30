import { html } from 'lit';
import { WxModal } from 'wx-dialog';
import {
  expect,
  focused,
  makeDialog,
  oneEvent,
  page,
  part,
  press,
  shown,
  type,
} from '../helpers.js';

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

describe('focus, when a dialog ends', () => {
  it('returns to an opener in an iframe', async () => {
    const iframe = page('<iframe srcdoc="<input><input>"></iframe>').firstChild;
    await oneEvent(iframe, 'load');
    const opener = iframe.contentDocument.body.lastChild;
    opener.focus();
    const run = makeDialog().showModal();
    await press('Escape');
    await run;
    await type('x');
    expect(opener.value).to.equal('x');
  });
});
