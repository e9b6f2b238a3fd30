import * as stock from 'wx-dialog/stock';
import { allIn, expect, part, rejection, topDialog } from '../helpers.js';

describe('about', () => {
  it('keeps its texts as text, and refuses a script as website', async () => {
    const text = '<b>x</b>';
    stock.aboutBox({
      name: text,
      version: text,
      description: text,
      copyright: text,
      licence: text,
      developers: [text],
      website: 'https://example.com/',
    });
    expect([
      allIn(topDialog(), 'b').length,
      topDialog().shadowRoot.textContent.split(text).length - 1,
      part(topDialog(), 'website').href,
    ]).to.eql([0, 6, 'https://example.com/']);
    expect(
      (await rejection(stock.aboutBox({ website: ' Java\tScript:alert(1)' }))).message,
    ).to.contain('bad website');
  });

  it('an about box keeps the address that it checked, and credits everyone', () => {
    const options = {
      website: 'https://example.com/',
      artists: ['A'],
      translators: 'T',
      docWriters: 'D',
    };
    const dialog = new stock.AboutDialog(options);
    options.website = 'javascript:void 0';
    dialog.showModal();
    expect({
      href: part(dialog, 'website').href,
      credits: allIn(dialog, 'summary').map(({ textContent }) => textContent),
    }).to.eql({
      href: 'https://example.com/',
      credits: ['Documentation', 'Artists', 'Translators'],
    });
  });
});
