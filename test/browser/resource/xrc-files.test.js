import { listDialogs, loadDialog } from 'wx-dialog/resource';
import { expect, field } from '../helpers.js';
import { column, file, object } from './xrc.js';

const sample = await (await fetch('/demo/sample.xrc')).text();
const markup = (source) => loadDialog(source, 'find').innerHTML.replace(/wx-xrc-\w+/g, 'id');
const utf16 = (text, littleEndian) => {
  const view = new DataView(new ArrayBuffer(text.length * 2));
  for (let i = 0; i < text.length; i++) view.setUint16(i * 2, text.charCodeAt(i), littleEndian);
  return view;
};
const latin1 = (text) => Uint8Array.from(text, (character) => character.charCodeAt(0));
const dialogOf = (...content) => object('wxDialog d', {}, ...content);

describe('XRC files', () => {
  it('lists dialogs, and passes over menus and sizers', () => {
    expect(listDialogs(sample)).to.eql(['find', 'export']);
    expect(() => loadDialog(sample, 'file_menu')).to.throw(
      'named "file_menu"; it has "find", "export"',
    );
    expect(markup(sample)).to.contain('value="café"');
  });

  for (const [how, saved] of Object.entries({
    'UTF-8 with a byte order mark': new TextEncoder().encode(`\uFEFF${sample}`),
    'a string with a byte order mark': `\uFEFF${sample}`,
    'UTF-16 LE': utf16(`\uFEFF${sample}`, true).buffer,
    'UTF-16 BE without a mark': utf16(sample, false),
    'declared Latin-1': latin1(sample.replace('UTF-8', 'ISO-8859-1')),
    'Latin-1 that claims UTF-8': latin1(sample),
    CRLF: sample.replaceAll('\n', '\r\n'),
    'no namespace or version': sample.replace(/<resource.*>/, '<resource>'),
    'a namespace prefix': sample.replace(/<(\/?)(?=\w)/g, '<$1x:').replace('xmlns', 'xmlns:x'),
    'a document type': sample.replace(
      '<resource',
      '<!DOCTYPE resource [ <!ELEMENT a ANY> ]><resource',
    ),
    'comments and CDATA': sample.replace('café', 'c<!-- <a> -->a<![CDATA[f]]>&#xE9;'),
    'spaces around flags': sample.replaceAll('|', '\n | '),
  })) {
    it(`loads alike from ${how}`, () => expect(markup(saved)).to.equal(markup(sample)));
  }

  it('keeps what is meant for the platform', () => {
    const source = file(
      dialogOf('<title platform="win|mac">A</title><title platform="unix">B</title>'),
    );
    expect(
      ['win', 'mac', 'unix'].map((platform) => loadDialog(source, 'd', { platform }).caption),
    ).to.eql(['A', 'A', 'B']);
  });

  it('reads the mnemonics of old versions', () => {
    const source = file(dialogOf(object('wxButton b', { label: 'a_b $c' }))).replace(
      '2.5.3.0',
      '2.2.0.0',
    );
    expect(field(loadDialog(source), 'b')).to.include({ textContent: 'a_b c', accessKey: 'c' });
  });

  it('lays an object_ref over a copy of its target', () => {
    const source = file(
      object(
        'wxDialog base',
        { title: 'Base' },
        object('wxPanel p', {}, object('wxTextCtrl a', { value: '1', hint: 'h' })),
      ),
      `<object_ref name="derived" ref="base"><title>Derived</title><object name="p">
        <object name="a"><value>2</value></object><object_ref name="b" ref="a" insert_at="begin"/></object></object_ref>`,
    );
    const summary = ({ caption, children }) => [
      caption,
      ...[...children[0].querySelectorAll('input')].map(
        ({ name, value, placeholder }) => name + value + placeholder,
      ),
    ];
    expect(['derived', 'base'].map((name) => summary(loadDialog(source, name)))).to.eql([
      ['Derived', 'b1h', 'a2h'],
      ['Base', 'a1h'],
    ]);
  });

  const nested = (depth) =>
    file(dialogOf('<object class="wxPanel">'.repeat(depth - 1) + '</object>'.repeat(depth - 1)));
  const doubling = Array.from({ length: 40 }, (_, i) =>
    object(`wxPanel p${i}`, {}, `<object_ref ref="p${i + 1}"/>`.repeat(2)),
  );
  const longList = object('wxChoice long', { content: '<item>an item</item>'.repeat(20_000) });

  for (const [problem, source, message] of [
    [
      'a mismatched tag',
      '<resource>\n<object>\n</label>',
      'line 3: malformed XML: </label> does not close <object> of line 2',
    ],
    [
      'a bare ampersand',
      '<resource><a>\n\nthis & that</a></resource>',
      'line 3: malformed XML: "&"',
    ],
    ['an unquoted attribute', '<resource>\r\n<a b=c/></resource>', 'line 2: malformed XML: <a>'],
    ['a file that is cut short', sample.slice(0, 400), /line \d+: malformed XML/],
    ['an empty file', '', 'no XML'],
    ['another kind of XML', '<html/>', '<html>, not <resource>'],
    ['something that is no file', 5, 'bad source 5'],
    [
      'an entity declaration',
      '<!DOCTYPE r [<!ENTITY a "b">]><resource/>',
      'entity declarations are refused',
    ],
    ['a reference cycle', file(dialogOf('<object_ref ref="d"/>')), 'cycle'],
    ['a missing reference', file(dialogOf('<object_ref ref="gone"/>')), '"gone"'],
    ['nesting past 100', nested(101), 'limit of 100'],
    ['50,001 objects', file(dialogOf('<object/>'.repeat(50_000))), 'limit of 50,000'],
    [
      'references that multiply objects',
      file(...doubling, object('wxPanel p40')),
      'limit of 50,000',
    ],
    [
      'references that multiply items',
      file(dialogOf('<object_ref ref="long"/>'.repeat(1000)), longList),
      'limit of 10 MB',
    ],
    ['a file over 10 MB', new Uint8Array(10 * 1024 * 1024 + 1), 'limit of 10 MB'],
  ]) {
    it(`refuses ${problem}`, () => expect(() => loadDialog(source)).to.throw(message));
  }

  it('loads what is just within the limits', () => {
    expect(loadDialog(nested(100)).querySelectorAll('.xrc-panel').length).to.equal(99);
    const many = column(...Array(24_999).fill(object('wxStaticLine')));
    expect(loadDialog(file(dialogOf(many))).querySelectorAll('hr').length).to.equal(24_999);
  });
});
