import { ID_CANCEL, ID_OK } from 'wx-dialog';
import { expect, outcome } from '../../helpers.js';
import { openTab } from './tab.js';

const IDS = ['a', 'b'];

/** The smallest router: it draws the route of the address, on loading and on each `popstate`. */
function router(view) {
  const draw = () => (view.document.querySelector('main').textContent = view.location.search);
  view.addEventListener('popstate', draw);
  view.route = (method, search) => {
    view.history[method]({ search }, '', search);
    draw();
  };
  draw();
}

/** What the user expects: the app's own routes, in which dialogs leave no trace. */
class Model {
  routes = [''];
  index = 0;
  /** Each shown dialog, from the bottom. */
  runs = [];
  count = 0;

  constructor(tab) {
    this.tab = tab;
  }

  get top() {
    return this.runs.at(-1);
  }

  async expectEnded(id) {
    const { dialog, promise } = this.runs.pop();
    expect(await promise).to.equal(id);
    dialog.replaceChildren();
  }
}

const hasIframe = ({ runs }) => runs.some(({ dialog }) => dialog.firstChild);

/** Each step, and when the user or the app can take it. */
const STEPS = {
  open: [
    ({ runs }) => runs.length < IDS.length,
    (model) => {
      const dialog = model.tab.get(IDS[model.runs.length]);
      model.runs.push({ dialog, promise: dialog.showModal() });
      // The browser drops the entries ahead.
      model.routes.length = model.index + 1;
    },
  ],
  end: [
    ({ top }) => top,
    async (model) => {
      model.top.dialog.endModal(ID_OK);
      await model.expectEnded(ID_OK);
    },
  ],
  'end, and push at once': [
    (model) => model.top && !hasIframe(model),
    async (model) => {
      model.top.dialog.endModal(ID_OK);
      STEPS.push[1](model);
      await model.expectEnded(ID_OK);
    },
  ],
  back: [
    ({ top, index }) => (top ? !top.dialog.firstChild : index > 0),
    async (model) => {
      await model.tab.go(-1);
      if (model.top) await model.expectEnded(ID_CANCEL);
      else model.index--;
    },
  ],
  'vetoed back': [
    ({ top }) => top && !top.dialog.firstChild,
    async (model) => {
      model.top.dialog.addEventListener('wx-before-end', (event) => event.veto(), { once: true });
      await model.tab.go(-1);
    },
  ],
  forward: [
    ({ top, index, routes }) => !top && index + 1 < routes.length,
    async (model) => {
      await model.tab.go(1);
      model.index++;
    },
  ],
  reload: [
    (model) => !hasIframe(model),
    async (model) => {
      await model.tab.reload();
      model.runs = [];
    },
  ],
  'browse in an iframe': [
    ({ top }) => top && !top.dialog.firstChild,
    ({ tab, top }) => tab.browseInIframe(top.dialog, 1),
  ],
  push: [
    (model) => !hasIframe(model),
    (model) => {
      const search = `?${++model.count}`;
      model.routes.splice(++model.index, Infinity, search);
      model.tab.window.route('pushState', search);
    },
  ],
  replace: [
    () => true,
    (model) => {
      model.routes[model.index] = `?${++model.count}`;
      model.tab.window.route('replaceState', model.routes[model.index]);
    },
  ],
};

/** Back and Forward are taken more often, as they need earlier steps to be possible at all. */
const CHOICES = [...Object.keys(STEPS), 'open', 'open', 'back', 'back', 'forward', 'forward'];

function randomNumbers(seed) {
  let state = seed;
  return (below) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return (state >>> 16) % below;
  };
}

describe('history, in any order of steps', () => {
  for (const seed of [1, 2, 3, 4, 5, 6]) {
    it(`settles each promise, and keeps address and page in step (seed ${seed})`, async () => {
      const tab = await openTab({ scripts: ['/dist/wx-dialog.min.js', router] });
      const model = new Model(tab);
      const random = randomNumbers(seed);
      const taken = [];
      while (taken.length < 22) {
        const possible = CHOICES.filter((name) => STEPS[name][0](model));
        taken.push(possible[random(possible.length)]);
        await STEPS[taken.at(-1)][1](model);
        await tab.settled();
        const route = model.routes[model.index];
        expect(
          {
            address: tab.address,
            page: tab.window.document.querySelector('main').textContent,
            state: tab.history.state?.search ?? '',
            shown: tab.shown,
            entries: tab.depth ?? 0,
            promises: await Promise.all(model.runs.map(({ promise }) => outcome(promise))),
            errors: tab.errors,
          },
          taken.join(', '),
        ).to.eql({
          address: `list.html${route}`,
          page: route,
          state: route,
          shown: IDS.slice(0, model.runs.length).join(),
          entries: model.runs.length,
          promises: model.runs.map(() => 'pending'),
          errors: [],
        });
      }
    });
  }
});
