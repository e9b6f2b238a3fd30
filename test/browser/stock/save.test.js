import { WxDialog } from 'wx-dialog';
import { saveFile } from 'wx-dialog/stock';
import {
  expect,
  oneEvent,
  outcome,
  press,
  pressOK,
  rejection,
  replace,
  settled,
  topDialog,
} from '../helpers.js';

function gate() {
  const made = {};
  made.opened = new Promise((resolve) => (made.open = resolve));
  return made;
}

/** A picker and a disk that each wait for the test. */
function fakePicker(failure) {
  const [picking, writing] = [gate(), gate()];
  const seen = { writes: [], downloads: 0 };
  const file = {
    async write(contents) {
      await writing.opened;
      if (failure) throw failure;
      seen.writes.push(contents);
    },
    close() {},
    abort() {},
  };
  const picker = { seen, pick: picking.open, finish: writing.open };
  replace(window, 'showSaveFilePicker', async (options) => {
    picker.options = options;
    return { name: await picking.opened, createWritable: () => file };
  });
  replace(HTMLAnchorElement.prototype, 'click', () => seen.downloads++);
  return picker;
}

describe('saveFile', () => {
  for (const [how, options] of Object.entries({
    'a timeout': () => ({ timeout: '0.01' }),
    'a signal': () => ({ signal: AbortSignal.timeout(10) }),
  }))
    it(`writes a file that is picked after ${how} has ended the dialog`, async () => {
      const { seen, pick, finish } = fakePicker();
      const name = saveFile('text', options());
      await oneEvent(WxDialog.activeDialog, 'wx-end');
      pick('a.txt');
      finish();
      expect({ name: await name, ...seen }).to.eql({
        name: 'a.txt',
        writes: ['text'],
        downloads: 0,
      });
    });

  it('holds Esc and Save while it writes, and gives the file’s own name', async () => {
    const { seen, pick, finish } = fakePicker();
    const name = saveFile('text', { fileName: 'a', wildcard: '*.txt' });
    const dialog = WxDialog.activeDialog;
    await pressOK(dialog);
    pick('README');
    await settled();
    await press('Escape');
    await pressOK(dialog);
    expect({ name: await outcome(name), shown: dialog.isShown() }).to.eql({
      name: 'pending',
      shown: true,
    });
    finish();
    expect({ name: await name, ...seen }).to.eql({
      name: 'README',
      writes: ['text'],
      downloads: 0,
    });
  });

  for (const [name, cause] of [
    ['QuotaExceededError', 'disk is full'],
    ['NotAllowedError', 'permission'],
  ])
    it(`rejects on ${name}, and says so`, async () => {
      const { pick, finish } = fakePicker(new DOMException('', name));
      pick('a.txt');
      finish();
      expect((await rejection(saveFile('text'))).message)
        .to.include('a.txt')
        .and.include(cause);
    });

  it('offers each filter that the picker can take, and whole extensions', () => {
    const picker = fakePicker();
    saveFile('', { fileName: 'backup', wildcard: 'Archive|*.tar.gz;*.not-allowed|Zip|*.zip' });
    const { suggestedName } = picker.options;
    saveFile('', { wildcard: 'Archive|*.tar.gz;*.not-allowed|All|*.*|Zip|*.zip' });
    const types = picker.options.types.map(
      ({ description, accept }) => `${description} ${Object.values(accept)}`,
    );
    expect({ suggestedName, types }).to.eql({
      suggestedName: 'backup.tar.gz',
      types: ['Archive .tar.gz', 'Zip .zip'],
    });
  });
});

describe('saving a file', () => {
  it("writes through the browser's picker, and gives null if that is cancelled", async () => {
    const written = [];
    const file = { write: (contents) => written.push(contents), close() {} };
    replace(window, 'showSaveFilePicker', async ({ suggestedName }) => ({
      name: `my ${suggestedName}`,
      createWritable: () => file,
    }));
    expect([await saveFile('text', { fileName: 'a.txt' }), written]).to.eql(['my a.txt', ['text']]);
    window.showSaveFilePicker = () => Promise.reject(new DOMException('', 'AbortError'));
    expect(await saveFile('text')).to.equal(null);
  });

  for (const [typed, expected] of Object.entries({
    'report v1.2': 'report v1.2.txt',
    'Dr. Lee': 'Dr. Lee.txt',
    'notes.TXT': 'notes.TXT',
    'photo.png': /type of file/,
    'notes 10:30?': /cannot contain/,
    'a*b': /cannot contain/,
    '.profile': /cannot contain/,
    'notes.': /cannot contain/,
  }))
    it(`without a picker, ${typeof expected === 'string' ? 'takes' : 'refuses'} "${typed}"`, async () => {
      replace(window, 'showSaveFilePicker', undefined);
      replace(HTMLAnchorElement.prototype, 'click', () => {});
      const name = saveFile('text', { wildcard: 'Text|*.txt' });
      const dialog = topDialog();
      await settled();
      dialog.fill({ fileName: typed });
      await pressOK(dialog);
      if (typeof expected === 'string') expect(await outcome(name)).to.equal(expected);
      else expect(dialog.errors.fileName).to.match(expected);
    });

  it('else asks for a name, completes it, and downloads', async () => {
    const links = [];
    replace(window, 'showSaveFilePicker', undefined);
    replace(HTMLAnchorElement.prototype, 'click', function () {
      links.push(this);
    });
    const name = saveFile('text', { wildcard: 'Text|*.txt' });
    await press('Space', 'Enter');
    expect(Object.keys(topDialog().errors)).to.eql(['fileName']);
    await press('a', 'Enter');
    expect([await name, links[0].download, await (await fetch(links[0].href)).text()]).to.eql([
      'a.txt',
      'a.txt',
      'text',
    ]);
  });
});
