import { DialogCore, ID_CANCEL } from 'wx-dialog';
import { keys } from 'wx-dialog/extensions';
import {
  afterTest,
  describeBoth,
  describeContract,
  expect,
  fakeClock,
  makeDialog,
  outcome,
  part,
  press,
  record,
  shown,
} from '../helpers.js';
import { COMBOBOXES, PALETTES } from './comboboxes.js';

class KeysOnly extends DialogCore {
  static tag = 'keys-only';
  static extensions = [keys];
}

const LOCKS = {
  'no-close-box': (dialog) => (dialog.noCloseBox = true),
  'enableCloseButton(false)': (dialog) => dialog.enableCloseButton(false),
};

describe('keys without buttons', () => {
  function show(options) {
    const dialog = new KeysOnly(options);
    afterTest(() => dialog.destroy());
    dialog.innerHTML = '<input>';
    const run = dialog.showModal();
    dialog.firstChild.focus();
    return { dialog, run };
  }

  for (const caption of ['Search', null]) {
    it(`closes on Esc ${caption ? 'with' : 'without'} a caption, and Enter does nothing`, async () => {
      const { dialog, run } = show({ caption });
      const reasons = record(dialog, 'wx-end', ({ reason }) => reason);
      await press('Enter', 'Escape');
      expect([await outcome(run), reasons]).to.eql([ID_CANCEL, ['escape']]);
    });
  }

  for (const [name, lock] of Object.entries(LOCKS)) {
    it(`stays with ${name}`, async () => {
      const { dialog } = show();
      lock(dialog);
      await press('Escape', 'Escape', 'Escape');
      expect(dialog.isShown()).to.equal(true);
    });
  }
});

describeContract('Esc with no title bar and no buttons', () => {
  for (const attributes of ['aria-label="Search"', 'caption="Search" no-title-bar']) {
    it(`closes one with ${attributes}`, async () => {
      const run = makeDialog('<input>', attributes).showModal();
      await press('Escape');
      expect(await outcome(run)).to.equal(ID_CANCEL);
    });
  }

  for (const [name, lock] of Object.entries({
    ...LOCKS,
    'escape-id="none"': (dialog) => dialog.setAttribute('escape-id', 'none'),
    'a veto': (dialog) => dialog.addEventListener('wx-before-end', (event) => event.veto()),
  })) {
    it(`is prevented by ${name}`, async () => {
      const dialog = makeDialog('<input>', '');
      lock(dialog);
      dialog.showModal();
      await press('Escape', 'Escape', 'Escape');
      expect(dialog.isShown()).to.equal(true);
    });
  }
});

describeBoth('timeout', () => {
  it('closes a dialog with no title bar and no buttons', () => {
    const pass = fakeClock();
    const dialog = shown(makeDialog('Saved', 'timeout="1"'));
    pass(1);
    expect(dialog.isShown()).to.equal(false);
  });
});

describeContract('Esc and an expanded combobox', () => {
  const WAYS = {
    Esc: () => press('Escape'),
    'Esc with char-hook="first"': (dialog) => {
      dialog.charHook = 'first';
      return press('Escape');
    },
    'a close request without a key': (dialog) =>
      part(dialog, 'dialog').dispatchEvent(new Event('cancel', { cancelable: true })),
  };
  for (const [way, act] of Object.entries(WAYS)) {
    for (const [name, content] of Object.entries(PALETTES)) {
      it(`${way} closes a dialog with ${name}`, async () => {
        const dialog = shown(makeDialog(content));
        await act(dialog);
        expect(dialog.isShown()).to.equal(false);
      });
    }

    for (const [name, content] of Object.entries(COMBOBOXES)) {
      it(`${way} goes to ${name} first`, async () => {
        const dialog = shown(makeDialog(content));
        await act(dialog);
        expect(dialog.isShown()).to.equal(true);
        await act(dialog);
        expect(dialog.isShown()).to.equal(false);
      });
    }
  }
});

describeBoth('Esc in an editor that prevents every Esc', () => {
  for (const editor of ['<div contenteditable>Text</div>', '<textarea></textarea>']) {
    it(`is the editor’s once, and then the dialog’s, in ${editor}`, async () => {
      const dialog = shown(makeDialog(editor));
      dialog.firstChild.onkeydown = (event) => event.key === 'Escape' && event.preventDefault();
      dialog.firstChild.focus();
      await press('Escape', 'ArrowLeft', 'Escape');
      expect(dialog.isShown()).to.equal(true);
      await press('Escape');
      expect(dialog.isShown()).to.equal(false);
    });
  }
});
