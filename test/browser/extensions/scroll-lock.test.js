import {
  box,
  centreOf,
  describeContract,
  drag,
  expect,
  makeDialog,
  nextFrame,
  page,
  part,
  press,
  record,
  shown,
  waitUntil,
  wheelAt,
} from '../helpers.js';

const root = document.documentElement;
const isLocked = () => getComputedStyle(root).overflowY === 'hidden';

function longPage() {
  const { children } = page(`<div style="height:400vh;margin:auto;width:50%"></div>
    <b style="position:fixed;right:0;top:0">x</b>`);
  return () => [...children].map((each) => box(each).toJSON());
}

/** A browser that is going to scroll has begun to by then. */
async function someFrames() {
  for (let frame = 0; frame < 8; frame++) await nextFrame();
}

function focusThenPress(selector, key) {
  return (dialog) => (dialog.querySelector(selector).focus(), press(key));
}

const GESTURES = {
  'the wheel over the backdrop': () => wheelAt([20, 200]),
  'the wheel over the title bar': (dialog) => wheelAt(centreOf(part(dialog, 'caption'))),
  'the wheel over the content': (dialog) => wheelAt(centreOf(dialog.querySelector('p'))),
  'the wheel over an iframe': (dialog) => wheelAt(centreOf(dialog.querySelector('iframe'))),
  'the wheel over a box that spills': (dialog) => {
    const caption = part(dialog, 'caption');
    caption.style.height = '10px';
    caption.firstElementChild.style.height = '30px';
    return wheelAt(centreOf(caption));
  },
  'Page Down in a field': focusThenPress('input', 'PageDown'),
  'End on a button': focusThenPress('button', 'End'),
  'an arrow on a button': focusThenPress('button', 'ArrowDown'),
  'Space with focus lost': (dialog) => (dialog.querySelector('input').remove(), press('Space')),
  'the scroll bar': () => drag([innerWidth - 5, 80], [0, 150]),
};

describeContract('the page behind', () => {
  const CONTENT = '<input><button>Button</button><p>Text</p><iframe></iframe>';

  for (const start of [0, 60]) {
    for (const [name, gesture] of Object.entries(GESTURES)) {
      it(`stays at ${start} px under ${name}`, async () => {
        const boxes = longPage();
        const dialog = makeDialog(CONTENT);
        scrollTo(0, start);
        const before = boxes();
        dialog.showModal();
        await someFrames();
        const scrolls = record(document, 'scroll', () => scrollY);
        await gesture(dialog);
        await someFrames();
        expect([boxes(), scrolls]).to.eql([before, []]);
        dialog.hide();
        expect([boxes(), root.style.cssText]).to.eql([before, '']);
      });
    }
  }

  it("stays after another library's own lock has come and gone", async () => {
    longPage();
    const dialog = makeDialog(CONTENT);
    dialog.showModal();
    document.body.style.overflow = 'hidden';
    await press('PageDown');
    document.body.style.overflow = '';
    await someFrames();
    await wheelAt([20, 200]);
    await someFrames();
    expect(scrollY).to.equal(0);
  });

  it('scrolls again afterwards', async () => {
    longPage();
    const dialog = makeDialog(CONTENT);
    dialog.showModal();
    await someFrames();
    dialog.hide();
    await someFrames();
    await wheelAt([20, 200]);
    await waitUntil(() => scrollY > 0);
    expect(isLocked()).to.equal(false);
  });

  it('leaves the first turn of the wheel to long content', async () => {
    longPage();
    const dialog = makeDialog('<p style="height:200vh">Text</p>');
    dialog.showModal();
    await someFrames();
    await wheelAt(centreOf(part(dialog, 'content')));
    await waitUntil(() => part(dialog, 'content').scrollTop > 0);
    expect(scrollY).to.equal(0);
  });

  it('lets the program scroll it', async () => {
    longPage();
    makeDialog(CONTENT).showModal();
    scrollTo(0, 300);
    await someFrames();
    expect([scrollY, isLocked()]).to.eql([300, true]);
  });

  it('is locked at once, also at the top of the page', () => {
    longPage();
    makeDialog().showModal();
    expect(isLocked()).to.equal(true);
  });

  it('lets go before Turbo caches the page, whose copy would stay locked', () => {
    shown(makeDialog());
    const before = isLocked();
    document.dispatchEvent(new Event('turbo:before-cache'));
    expect({ before, after: isLocked() }).to.eql({ before: true, after: false });
  });
});
