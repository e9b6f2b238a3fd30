import { ID_CLOSE, ID_FIND, ID_REPLACE, ID_REPLACE_ALL } from 'wx-dialog';
import * as stock from 'wx-dialog/stock';
import { click, expect, field, part, press, record } from '../helpers.js';

describe('find and replace', () => {
  it('fires its events with the search, and stays open', async () => {
    const dialog = new stock.FindReplaceDialog({ replace: 'b' });
    const events = ['wx-find', 'wx-replace', 'wx-replace-all'].map((type) =>
      record(dialog, type, ({ find, replace, matchCase, down }) => [
        find,
        replace,
        matchCase,
        down,
      ]),
    );
    dialog.show();
    await press('Enter', 'a', 'Enter');
    await click(field(dialog, 'matchCase'));
    await click(field(dialog, 'down'));
    for (const id of [ID_REPLACE, ID_REPLACE_ALL]) await click(dialog.findButton(id));
    expect(events).to.eql([
      [['a', 'b', false, true]],
      [['a', 'b', true, false]],
      [['a', 'b', true, false]],
    ]);
    dialog.fill({ find: '' });
    await click(part(dialog, 'button-close'));
    expect(dialog.returnCode).to.equal(ID_CLOSE);
  });

  it('Find tells a repeated search, and fixes the options that it is told to', async () => {
    const dialog = new stock.FindReplaceDialog({
      find: 'a',
      matchCase: true,
      noMatchCase: true,
      noUpDown: true,
    });
    const finds = record(dialog, 'wx-find', ({ again, matchCase }) => ({ again, matchCase }));
    dialog.show();
    await press('Enter', 'Enter', 'b');
    await click(dialog.findButton(ID_FIND));
    expect({
      finds,
      fixed: ['matchCase', 'wholeWord', 'down'].filter((name) => field(dialog, name).disabled),
    }).to.eql({
      finds: [false, true, false].map((again) => ({ again, matchCase: true })),
      fixed: ['matchCase', 'down'],
    });
  });
});
