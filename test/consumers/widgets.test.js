// Runs in each engine. web-test-runner.config.mjs, beside it, bundles the real widgets.
import { mountPalette, mountToaster, Sortable, toast, WIDGETS } from '/widgets.js';
import {
  afterTest,
  box,
  click,
  clickAt,
  expect,
  focused,
  isHit,
  isVisible,
  makeDialog,
  nextFrame,
  page,
  press,
  pressOK,
  startDrag,
  type,
  waitUntil,
  warnsOfUnload,
} from '../browser/helpers.js';

const until = (condition) => waitUntil(condition, `never: ${condition}`, { timeout: 8000 });
const withText = (text) =>
  [...document.querySelectorAll('li,button,span,div')].findLast(
    (each) => each.textContent === text && !each.children.length && isVisible(each),
  );

/** Waits until the element with `text` is in reach, and has stopped sliding. */
async function reachable(text) {
  await until(() => withText(text) && isHit(withText(text)));
  await nextFrame();
  await Promise.allSettled(document.getAnimations().map(({ finished }) => finished));
  return withText(text);
}

/** The keys that open each widget and choose its second item. */
const KEYS = {
  'MUI Menu': [['Enter'], ['ArrowDown', 'Enter']],
  'MUI Select': [['Enter'], ['ArrowDown', 'Enter']],
  'MUI Autocomplete': [['b'], ['ArrowDown', 'Enter']],
  'Headless UI Listbox': [['ArrowDown'], ['ArrowDown', 'Enter']],
  'Radix Select': [['Enter'], ['ArrowDown', 'Enter']],
  'Radix Popover': [['Enter'], ['Enter']],
  'react-select': [['ArrowDown'], ['ArrowDown', 'Enter']],
  'react-select on the body': [['ArrowDown'], ['ArrowDown', 'Enter']],
  'react-datepicker': [[], ['ArrowDown', 'ArrowRight', 'Enter']],
  flatpickr: [[], ['ArrowDown', 'ArrowRight', 'Enter']],
  Select2: [['Enter'], ['b', 'Enter']],
};

for (const show of ['showModal', 'show']) {
  describe(`after ${show}()`, () => {
    function host() {
      const behind = page('<button>Behind</button>').firstChild;
      const dialog = makeDialog(
        '<input id="first"><div></div>',
        'caption="Host" buttons="ok cancel" light-dismiss',
      );
      return { behind, dialog };
    }

    for (const [name, mount] of Object.entries(WIDGETS)) {
      const wanted = /pickr|picker/.test(name) ? '15' : 'Banana';
      // The others show the same after a choice as before it.
      const keepsChoice = !/Menu|Popover|Headless|react-datepicker/.test(name);
      function shown() {
        const { behind, dialog } = host();
        const picks = [];
        const place = dialog.lastChild;
        afterTest(mount(place, (value) => picks.push(value)));
        dialog[show]();
        const opener =
          place.querySelector('[role=combobox]') ?? place.querySelector('button,input');
        return { behind, dialog, picks, opener };
      }

      it(`${name} works by pointer`, async () => {
        const { behind, dialog, picks, opener } = shown();
        await click(opener);
        const item = await reachable(wanted);
        if (show === 'showModal') expect(isHit(behind)).to.equal(false);
        expect(Math.abs(box(item).top - box(opener).top)).to.be.below(260);
        await click(item);
        await until(() => picks.length);
        expect([picks, dialog.isShown()]).to.eql([[wanted], true]);
        await until(() => warnsOfUnload() === keepsChoice);
        dialog.hide();
        expect(document.querySelectorAll('[inert],[popover]').length).to.equal(0);
      });

      it(`${name} works by keyboard`, async () => {
        const { dialog, picks } = shown();
        const [opening, choosing] = KEYS[name];
        await press('Tab', ...opening);
        await reachable(wanted);
        for (const key of choosing) await press(key).then(nextFrame);
        await until(() => picks.length);
        expect([picks, dialog.isShown()]).to.eql([[wanted], true]);
        await until(() => warnsOfUnload() === keepsChoice);
      });

      it(`${name} takes Esc alone, and has no unsaved changes for being opened`, async () => {
        const { dialog, opener } = shown();
        await click(opener);
        await reachable(wanted);
        await press('Escape');
        await until(() => !withText(wanted));
        expect(dialog.isShown()).to.equal(true);
        // It prevents Esc for as long as it has focus, in a bare <dialog> too.
        if (name.startsWith('react-select')) await press('Shift+Tab');
        await press('Escape');
        expect(dialog.isShown()).to.equal(false);
      });
    }

    it("sonner's toast can be pressed, and takes no focus", async () => {
      afterTest(mountToaster(page('')));
      const { dialog } = host();
      dialog[show]();
      const undone = Promise.withResolvers();
      toast('Deleted', { action: { label: 'Undo', onClick: undone.resolve } });
      const undo = await reachable('Undo');
      expect(focused().id).to.equal('first');
      await click(undo);
      await undone.promise;
      await until(() => !withText('Undo'));
      expect(dialog.isShown()).to.equal(true);
    });
  });
}

describe('cmdk', () => {
  function showPalette() {
    const dialog = makeDialog('<div></div>', 'aria-label="Commands" light-dismiss');
    const picks = [];
    afterTest(mountPalette(dialog.firstChild, (value) => picks.push(value)));
    dialog.showModal();
    return { dialog, picks };
  }

  it('takes typing and Enter', async () => {
    const { picks } = showPalette();
    await type('ban');
    await until(() => !withText('Apple'));
    await press('Enter');
    expect(picks).to.eql(['Banana']);
  });

  for (const [way, leave] of Object.entries({
    'one Esc': () => press('Escape'),
    'one click on the backdrop': () => clickAt([3, 3]),
  })) {
    for (const text of ['', 'b', 'zzz']) {
      it(`closes on ${way} after "${text}" is typed`, async () => {
        const { dialog } = showPalette();
        if (text) await type(text);
        await leave();
        expect(dialog.isShown()).to.equal(false);
      });
    }
  }
});

describe("over Material's dialog", () => {
  for (const [cause, act] of Object.entries({
    'a toast comes': () => (toast('Saved'), until(() => withText('Saved'))),
    'a combobox is clicked': (dialog) => click(dialog.firstChild),
  })) {
    it(`it stays usable when ${cause}`, async () => {
      afterTest(mountToaster(page('')));
      await page(
        '<md-dialog quick><div slot="headline">Theirs</div></md-dialog>',
      ).firstChild.show();
      const dialog = makeDialog('<input role="combobox">');
      dialog.showModal();
      await act(dialog);
      await press('x');
      await pressOK(dialog);
      expect({ typed: dialog.firstChild.value, shown: dialog.isShown() }).to.eql({
        typed: 'x',
        shown: false,
      });
    });
  }
});

it("draws SortableJS's copy of a tile above the dialog", async () => {
  const dialog = makeDialog(
    `<div>${'<p style="height:30px;background:teal"></p>'.repeat(3)}</div>`,
  );
  Sortable.create(dialog.firstChild, { forceFallback: true, fallbackOnBody: true });
  dialog.showModal();
  const letGo = await startDrag(dialog.querySelector('p'), [0, 60]);
  await until(() => document.querySelector('body>.sortable-fallback:popover-open'));
  await letGo();
  await until(() => !document.querySelector('.sortable-fallback'));
  expect(dialog.isShown()).to.equal(true);
});
