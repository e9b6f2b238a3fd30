import { WxDialog } from 'wx-dialog';
import { askUser } from 'wx-dialog/stock';
import {
  box,
  click,
  describeBoth,
  describeContract,
  editing,
  expect,
  frameBox,
  isVisible,
  makeDialog,
  oneEvent,
  page,
  pageTakesClicks,
  part,
  press,
  pressOK,
  settled,
  warnings,
} from '../helpers.js';

const animationOf = (dialog) => {
  const [{ animationName, effect }] = part(dialog, 'dialog').getAnimations();
  return {
    name: animationName,
    ms: effect.getTiming().duration,
    hasKeyframes: effect.getKeyframes().length > 0,
  };
};

describeContract('looks from HTML and CSS', () => {
  it('takes a button’s text from its attribute, also while shown', async () => {
    const dialog = makeDialog('', 'caption="T" buttons="ok close" ok-label="<Save>"');
    dialog.showModal();
    dialog.closeLabel = 'Later';
    await dialog.updateComplete;
    expect({
      buttons: ['ok', 'close'].map((name) => part(dialog, `button-${name}`).textContent.trim()),
      closeBox: part(dialog, 'close-box').ariaLabel,
    }).to.eql({ buttons: ['<Save>', 'Later'], closeBox: 'Close' });
  });

  it('drops the outer margins of its paragraphs, whatever goes to other slots', () => {
    const dialog = makeDialog(
      '<b slot="description">About</b><p>One</p><p>Two</p><button slot="buttons">More</button>',
    );
    dialog.showModal();
    const hasMargins = [...dialog.querySelectorAll('p')]
      .map((each) => getComputedStyle(each))
      .flatMap(({ marginTop, marginBottom }) => [marginTop !== '0px', marginBottom !== '0px']);
    expect(hasMargins).to.eql([false, true, true, false]);
  });

  it('has a heading, a description, and actions beside the close box', () => {
    const dialog = makeDialog(
      '<select slot="header-actions"></select><p slot="description">About</p><input>',
    );
    dialog.showModal();
    const [action, description, input] = dialog.children;
    const described = dialog.shadowRoot.getElementById(
      part(dialog, 'dialog').getAttribute('aria-describedby'),
    );
    expect({
      role: part(dialog, 'caption-text').role,
      isDescribed: described.contains(description.assignedSlot),
      isUnderCaption: box(description).top >= box(part(dialog, 'caption')).bottom,
      gap: Math.round(box(part(dialog, 'close-box')).left - box(action).right),
      startsInField: input.matches(':focus'),
    }).to.eql({
      role: 'heading',
      isDescribed: true,
      isUnderCaption: true,
      gap: 4,
      startsInField: true,
    });
  });

  it('lets the caption’s clamp be lifted', () => {
    const dialog = makeDialog('', `caption="${'Long words '.repeat(40)}"`);
    dialog.showModal();
    const clamped = box(part(dialog, 'caption')).height;
    page('<style>[data-wx-kind]::part(caption-text) { display: block }</style>');
    expect(box(part(dialog, 'caption')).height).to.be.above(2 * clamped);
  });

  it('has width presets with tokens, and warns of another', async () => {
    const seen = warnings();
    const dialog = makeDialog('', 'style="--wx-dialog-width-large:600px"');
    const widths = {};
    dialog.showModal();
    for (dialog.width of ['small', 'medium', 'large', 'full', 'huge']) {
      await dialog.updateComplete;
      widths[dialog.width] = frameBox(dialog).width;
    }
    expect({ ...widths, warnings: seen.length }).to.eql({
      small: 384,
      medium: 512,
      large: 600,
      full: innerWidth - 16,
      huge: 320,
      warnings: 1,
    });
  });

  it('plays the page’s own animations, in and out, and frees the page meanwhile', async () => {
    page(
      '<style>@keyframes rise { from { top: 9px } } @keyframes sink { to { top: 9px } }</style>',
    );
    const dialog = makeDialog(
      '',
      'style="--wx-dialog-duration:50s; --wx-dialog-enter:rise; --wx-dialog-exit:sink 60s"',
    );
    dialog.showModal();
    const entering = animationOf(dialog);
    dialog.hide();
    expect({
      entering,
      leaving: animationOf(dialog),
      shows: isVisible(part(dialog, 'dialog')),
      pageIsFree: await pageTakesClicks(),
    }).to.eql({
      entering: { name: 'rise', ms: 50000, hasKeyframes: true },
      leaving: { name: 'sink', ms: 60000, hasKeyframes: true },
      shows: true,
      pageIsFree: true,
    });
    for (const each of dialog.shadowRoot.getAnimations()) each.finish();
    await oneEvent(dialog, 'wx-after-hide');
    expect(isVisible(part(dialog, 'dialog'))).to.equal(false);
  });

  it('takes one click on a button that a message pushes away', async () => {
    const dialog = makeDialog(`<input onblur="this.style.marginBottom = '200px'">`);
    dialog.showModal();
    await click(part(dialog, 'button-cancel'));
    expect(dialog.isShown()).to.equal(false);
  });
});

it('shadcn takes the variables of the page, and of its dark class', async () => {
  page(`<style>${await (await fetch('/themes/shadcn.css')).text()}
    :root { --primary: rgb(1, 2, 3); --radius: 5px } .dark { --primary: rgb(7, 8, 9) }</style>`);
  const looks = ['', 'class="dark"'].map((attribute) => {
    const dialog = makeDialog('', `buttons="ok" ${attribute}`);
    dialog.showModal();
    const { backgroundColor, borderRadius } = getComputedStyle(part(dialog, 'button-ok'));
    return { backgroundColor, borderRadius };
  });
  expect(looks).to.eql([
    { backgroundColor: 'rgb(1, 2, 3)', borderRadius: '3px' },
    { backgroundColor: 'rgb(7, 8, 9)', borderRadius: '3px' },
  ]);
});

describeBoth('media', () => {
  it('pauses a video at the end', async () => {
    const dialog = makeDialog('<video muted></video><canvas></canvas>');
    const [video, canvas] = dialog.children;
    dialog.showModal();
    canvas.getContext('2d');
    video.srcObject = canvas.captureStream();
    video.play().catch(() => {});
    const playing = !video.paused;
    dialog.hide();
    expect({ playing, paused: video.paused }).to.eql({ playing: true, paused: true });
  });
});

describe('a field’s message', () => {
  for (const wrap of ['wrap', 'nowrap'])
    it(`goes under a row that is ${wrap}`, async () => {
      const dialog = editing(
        `<div style="display:flex;flex-wrap:${wrap}"><b>$</b><input name="a" required><b>.00</b></div>`,
        {},
      );
      await pressOK(dialog);
      expect(dialog.querySelector('[data-wx-message]').previousSibling).to.equal(dialog.firstChild);
    });

  for (const [name, named = name] of [
    ['a'],
    ['items[0].x'],
    ['items[0].x', 'items.0.x'],
    ['items.0.x', 'items[0].x'],
    ['tags[]'],
  ])
    it(`goes into the element for ${named} if its field is ${name}`, async () => {
      const dialog = editing(
        `<p data-wx-message-for="${named}"></p><input name="${name}" required>`,
        {},
      );
      await pressOK(dialog);
      expect(dialog.querySelector('[data-wx-message]').parentNode.localName).to.equal('p');
      expect(dialog.firstChild.querySelector('bdi').id).to.equal(
        dialog.lastChild.getAttribute('aria-describedby'),
      );
    });
});

describe('a stock question', () => {
  const shownParts = (dialog) =>
    ['title-bar', 'message-icon', 'lead'].filter((each) => part(dialog, each)?.checkVisibility());

  it('leads, unless it has a caption', () => {
    askUser('Delete?');
    askUser('Delete?', { caption: 'Files' });
    expect(WxDialog.shownDialogs.map(shownParts)).to.eql([['lead'], ['title-bar']]);
  });

  for (const theme of ['classic', 'aqua'])
    it(`is a window under ${theme}, in the page’s accent`, async () => {
      page(`<style>${await (await fetch(`/themes/${theme}.css`)).text()}</style>`);
      askUser('Delete?');
      const dialog = WxDialog.activeDialog;
      const look = () =>
        ['title-bar', 'button-yes']
          .map((each) => getComputedStyle(part(dialog, each)).background)
          .join();
      const before = look();
      page('<style>:root { --wx-dialog-accent: green }</style>');
      expect({ parts: shownParts(dialog), follows: look() !== before }).to.eql({
        parts: ['title-bar', 'message-icon', 'lead'],
        follows: true,
      });
    });

  it('answers at once, and leaves the document after its animation', async () => {
    page('<style>[data-wx-kind] { --wx-dialog-exit: 60s }</style>');
    const answer = askUser('Delete?');
    const dialog = WxDialog.activeDialog;
    await press('Enter');
    expect({ answer: await answer, ms: animationOf(dialog).ms }).to.eql({
      answer: true,
      ms: 60000,
    });
    for (const each of dialog.shadowRoot.getAnimations()) each.finish();
    await oneEvent(dialog, 'wx-after-hide');
    await settled();
    expect(dialog.isConnected).to.equal(false);
  });
});
