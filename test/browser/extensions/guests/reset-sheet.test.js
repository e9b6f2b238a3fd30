import {
  afterTest,
  describeBoth,
  expect,
  isHit,
  makeDialog,
  onBody,
  page,
  settled,
} from '../../helpers.js';
import { LIST } from './guests.js';

const layers = (first) =>
  `@layer ${first}, utilities; @layer utilities { [role=listbox] { padding: 7px } }`;
const textOf = (sheet) => [...sheet.cssRules].map(({ cssText }) => cssText).join('');
const resetsOf = (root) =>
  root.adoptedStyleSheets.filter((sheet) => textOf(sheet).includes('[data-wx-lifted]'));

function adoptOnPage(text) {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(text);
  document.adoptedStyleSheets.unshift(sheet);
  afterTest(() => {
    document.adoptedStyleSheets = document.adoptedStyleSheets.filter((each) => each !== sheet);
  });
}

function listInShadowRoot(styles = '') {
  const root = onBody('<div></div>').attachShadow({ mode: 'open' });
  root.innerHTML = `<style>${styles}</style>${LIST}`;
  return root.lastChild;
}

async function lifted(list) {
  await settled();
  expect(list.matches(':popover-open')).to.equal(true);
  return list;
}

const paddingOf = async (list) => getComputedStyle(await lifted(list)).padding;

describeBoth('the sheet that takes the popover look off a guest', () => {
  beforeEach(() => void makeDialog('<input>').showModal());

  it('loses to the layers of the page, even those that came after it', async () => {
    expect(await paddingOf(onBody(LIST))).to.equal('0px');
    page(`<style>${layers('theme')}</style>`);
    const list = await lifted(onBody(LIST));
    expect([isHit(list), getComputedStyle(list).padding]).to.eql([true, '7px']);
  });

  it('loses to the layers of an adopted sheet', async () => {
    adoptOnPage(layers('adopted'));
    expect(await paddingOf(onBody(LIST))).to.equal('7px');
  });

  it('loses to the layers of the guest’s shadow root', async () => {
    expect(await paddingOf(listInShadowRoot(layers('inner')))).to.equal('7px');
  });

  it('stays as it is from one guest to the next', async () => {
    await lifted(onBody(LIST));
    const [sheet] = resetsOf(document);
    const text = textOf(sheet);
    await lifted(onBody(LIST));
    expect(resetsOf(document).map((each) => [each === sheet, textOf(each)])).to.eql([[true, text]]);
  });

  // WebKit crashed now and then on such a change.
  it('is never changed in a shadow root that has left the page', async () => {
    const root = (await lifted(listInShadowRoot())).getRootNode();
    const before = resetsOf(root).map(textOf);
    root.host.remove();
    page(`<style>${layers('later')}</style>`);
    await lifted(onBody(LIST));
    expect(resetsOf(root).map(textOf)).to.eql(before).and.to.have.length(1);
  });
});
