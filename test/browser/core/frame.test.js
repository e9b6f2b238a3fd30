import { box, expect, frameBox, makeDialog, page, part, shown } from '../helpers.js';

const styleOf = (dialog, name) => getComputedStyle(part(dialog, name));
const withCss = (css) => page(`<style>${css}</style>`);

describe("the frame's size", () => {
  for (const [root, body, unit] of [
    [10, 16, 16],
    [10, 10, 16],
    [12.5, 20, 20],
    [100, 14, 16],
    [16, 18, 16],
    [20, 20, 20],
  ])
    it(`counts in ${unit} px if the root's font is ${root} px and the body's ${body} px`, () => {
      withCss(`html { font-size: ${root}px } body { font-size: ${body}px }`);
      const dialog = shown(makeDialog('Text', 'width="small"'));
      expect([styleOf(dialog, 'dialog').fontSize, frameBox(dialog).width]).to.eql([
        `${unit * 0.9375}px`,
        unit * 24,
      ]);
    });
});

describe("the frame's corners", () => {
  it('are those of the title bar and the button row too', () => {
    withCss('wx-dialog::part(dialog) { border-radius: 24px }');
    const dialog = shown(makeDialog());
    expect(['title-bar', 'button-row'].map((name) => styleOf(dialog, name).borderRadius)).to.eql([
      '24px 24px 0px 0px',
      '0px 0px 24px 24px',
    ]);
  });
});

describe('the part header', () => {
  it('lies around the caption and its description, above the content', () => {
    const dialog = shown(makeDialog('<p slot="description">About</p>Text'));
    const { top, bottom } = box(part(dialog, 'header'));
    expect([top, bottom, bottom]).to.eql([
      box(part(dialog, 'title-bar')).top,
      box(part(dialog, 'description')).bottom,
      box(part(dialog, 'content')).top,
    ]);
  });

  it('reaches both edges of a sheet', () => {
    const dialog = shown(makeDialog('Text', 'caption="Test" placement="bottom"'));
    expect(box(part(dialog, 'header')).width).to.equal(frameBox(dialog).width);
  });

  it('draws no divider in a dialog that has neither', () => {
    withCss('wx-dialog::part(header) { border-bottom: 1px solid }');
    expect(box(part(shown(makeDialog('Text', '')), 'header')).height).to.equal(0);
  });
});
