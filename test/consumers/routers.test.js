// `history` beside real routers, in each engine. Chromium tells the one that was loaded first of a traversal first.
import { ID_CANCEL, ID_OK } from 'wx-dialog';
import { openTab, until } from '../browser/extensions/history/tab.js';
import { expect } from '../browser/helpers.js';

const LIBRARY = '/dist/wx-dialog.min.js';

for (const name of ['React Router', 'Vue Router', 'Turbo']) {
  for (const isRouterFirst of [true, false]) {
    describe(`${name}, loaded ${isRouterFirst ? 'before' : 'after'} the library`, () => {
      async function startRouter(view) {
        const { ROUTERS } = await view.eval(`import('${location.origin}/widgets.js')`);
        view.app = await ROUTERS[name]();
      }

      async function start() {
        const scripts = isRouterFirst ? [startRouter, LIBRARY] : [LIBRARY, startRouter];
        const tab = await openTab({ scripts, body: '' });
        const main = () => tab.window.document.querySelector('main');
        return {
          tab,
          main,
          show(options) {
            const dialog = new tab.window.wxd.WxDialog({
              caption: 'Edit',
              history: true,
              ...options,
            });
            return { dialog, run: dialog.showModal() };
          },
          async expectAt(page, query = '') {
            await until(() => main().textContent === `The ${page} page`, `the ${page} page`);
            await tab.settled();
            expect([tab.address, main().textContent, tab.depth, tab.loads, tab.errors]).to.eql([
              `${page}.html${query}`,
              `The ${page} page`,
              undefined,
              1,
              [],
            ]);
          },
        };
      }

      it('keeps its page through Back and OK, and a route after the promise is one step away', async () => {
        const { tab, main, show, expectAt } = await start();
        const drawn = main().firstChild;
        const first = show();
        await tab.go(-1);
        expect(await first.run).to.equal(ID_CANCEL);
        const second = show();
        second.dialog.endModal(ID_OK);
        await second.run;
        await expectAt('list');
        expect(main().firstChild === drawn).to.equal(true);

        tab.window.app.go();
        await expectAt('edit');
        await tab.go(-1);
        await expectAt('list');
        await tab.go(1);
        await expectAt('edit');
      });

      it('goes to a route from inside the dialog, which is one step away too', async () => {
        const { tab, show, expectAt } = await start();
        const { dialog } = show({ endOnNavigate: true });
        tab.window.app.go();
        await until(() => !dialog.isShown());
        await expectAt('edit');
        for (const page of ['list', 'edit', 'list']) {
          await tab.go(page === 'list' ? -1 : 1);
          await expectAt(page);
        }
        await tab.go(-1);
        expect(tab.address).to.equal('list.html?before');
      });

      it('goes to a route on wx-end', async () => {
        const { tab, show, expectAt } = await start();
        const { dialog } = show();
        dialog.addEventListener('wx-end', () => tab.window.app.go());
        dialog.endModal(ID_OK);
        await expectAt('edit');
        await tab.go(-1);
        await expectAt('list');
      });

      if (name === 'Turbo') return;

      it('keeps a query that is set during the run, and does not block Back from closing', async () => {
        const { tab, show, expectAt } = await start();
        const { run } = show();
        await tab.window.app.filter();
        tab.window.blocks = true;
        await tab.go(-1);
        expect(await run).to.equal(ID_CANCEL);
        await expectAt('list', '?q=1');
      });
    });
  }
}
