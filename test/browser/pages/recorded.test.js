import 'wx-dialog/pages/define';
import { click, expect, outcome, page, part } from '../helpers.js';

const cases = await (await fetch('/test/recorded/wizard-cases.json')).json();
const BUTTONS = { next: 'forward', back: 'backward', cancel: 'cancel' };
const wayOf = ({ forward }) => (forward ? 'next' : 'back');
const describePage = ({ skipped, invalid, vetoes }) =>
  skipped ? 'skipped' : invalid ? 'invalid' : vetoes ? `vetoes ${vetoes}` : 'plain';

describe('wizards recorded from wxWidgets', () => {
  for (const { pages, steps, result } of cases) {
    it(`[${pages.map(describePage).join(', ')}]: ${steps
      .slice(1)
      .map(({ press }) => press)
      .join(' ')}`, async () => {
      const markup = pages.map(
        ({ skipped, invalid }) =>
          `<wx-page ${skipped ? 'skip' : ''}><input ${invalid ? 'required' : ''}></wx-page>`,
      );
      const wizard = page(`<wx-wizard caption="Case">${markup.join('')}</wx-wizard>`).firstChild;
      const events = [];
      for (const type of ['changing', 'changed']) {
        wizard.addEventListener(`wx-page-${type}`, (event) => {
          const index = wizard.pages.indexOf(event.page);
          events.push(`${type} ${index} ${wayOf(event)}`);
          if (pages[index].vetoes === wayOf(event)) event.preventDefault();
        });
      }
      const run = wizard.showModal();

      for (const step of steps) {
        if (step.press) await click(part(wizard, `button-${BUTTONS[step.press]}`));
        const state = wizard.isShown() && {
          page: wizard.pages.indexOf(wizard.page),
          backEnabled: !part(wizard, 'button-backward').disabled,
          finish: part(wizard, 'button-forward').textContent.trim() === 'Finish',
        };
        const actual = { ...state, press: step.press, events: events.splice(0) };
        expect(actual).to.deep.include(step);
      }
      expect(await outcome(run)).to.equal(result ?? 'pending');
    });
  }
});
