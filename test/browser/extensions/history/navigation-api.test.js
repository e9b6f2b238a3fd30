import { ID_OK } from 'wx-dialog';
import { expect } from '../../helpers.js';
import { openTab, until } from './tab.js';

const LIBRARY = '/dist/wx-dialog.min.js';

/** Draws each route a moment later, unless another navigation has taken its place. */
function router(view) {
  view.drawn = [];
  view.navigation.addEventListener('navigate', (event) => {
    if (!event.canIntercept || event.hashChange) return;
    event.intercept({
      async handler() {
        await new Promise((resolve) => view.setTimeout(resolve, 80));
        if (!event.signal.aborted) view.drawn.push(new URL(event.destination.url).search);
      },
    });
  });
}

const ORDERS = { before: [router, LIBRARY], after: [LIBRARY, router] };

for (const [order, scripts] of Object.entries(ORDERS)) {
  describe(`history, under a router on the Navigation API that starts ${order} the library`, () => {
    before(function () {
      if (!window.navigation) this.skip();
    });

    async function routerIsIdle(tab) {
      await until(() => !tab.window.navigation.transition && tab.depth !== 0);
      await tab.settled();
    }

    const ENDINGS = { OK: (tab) => tab.get('a').endModal(ID_OK), Back: (tab) => tab.go(-1) };
    for (const [ending, end] of Object.entries(ENDINGS)) {
      it(`the page is not drawn anew, and keeps focus and state after ${ending}`, async () => {
        const tab = await openTab({ scripts });
        const { document, navigation, drawn } = tab.window;
        const opener = document.body.appendChild(document.createElement('button'));
        navigation.updateCurrentEntry({ state: 'kept' });
        opener.focus();
        const run = tab.get('a').showModal();
        await routerIsIdle(tab);
        await end(tab);
        await run;
        await routerIsIdle(tab);
        await tab.go(1);
        await routerIsIdle(tab);
        expect({
          hasFocus: document.activeElement === opener,
          drawn: [...drawn],
          state: navigation.currentEntry.getState(),
        }).to.eql({ hasFocus: true, drawn: [], state: 'kept' });
      });
    }

    it('a route that is pushed on wx-end is drawn, and so is the page after Back', async () => {
      const tab = await openTab({ scripts });
      const { navigation, drawn } = tab.window;
      const run = tab.get('a').showModal();
      tab.get('a').addEventListener('wx-end', () => navigation.navigate('?next'));
      tab.get('a').endModal(ID_OK);
      await run;
      await routerIsIdle(tab);
      await tab.go(-1);
      await until(() => tab.depth === undefined);
      await routerIsIdle(tab);
      expect([[...drawn], tab.address]).to.eql([['?next', ''], 'list.html']);
    });

    it('a dialog that opens during a navigation lets it finish', async () => {
      const tab = await openTab({ scripts });
      const { finished } = tab.window.navigation.navigate('?next');
      tab.get('a').showModal();
      await finished;
      await tab.settled();
      expect([[...tab.window.drawn], tab.depth]).to.eql([['?next'], 1]);
    });

    it('Back still closes the dialog after the app has gone to another route', async () => {
      const tab = await openTab({ scripts });
      tab.get('a').showModal();
      await tab.window.navigation.navigate('?next').finished;
      await until(() => tab.depth === 1);
      await tab.go(-1);
      expect([tab.shown, tab.address, [...tab.window.drawn]]).to.eql([
        '',
        'list.html?next',
        ['?next'],
      ]);
    });
  });
}
