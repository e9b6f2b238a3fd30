import { ID_CANCEL, ID_OK } from 'wx-dialog';
import { expect, outcome, record } from '../../helpers.js';
import { EDIT, openTab, until } from './tab.js';

const SERVER = ['/dist/wx-server.min.js'];

/** Plain data, as an object from another window is not equal to one from this. */
const stateOf = (tab) => JSON.parse(JSON.stringify(tab.history.state));

/** The page is at its own entry, with no dialog's entry between that and the one before. */
async function expectNoEntryLeft(tab, address = 'list.html') {
  expect([tab.shown, tab.address, tab.depth, tab.errors]).to.eql(['', address, undefined, []]);
  await tab.go(-1);
  expect(tab.address).to.equal('list.html?before');
}

function end(dialog, run) {
  dialog.endModal(ID_OK);
  return run;
}

describe('history: Back', () => {
  it('closes one dialog at a time, and the page gets its state back', async () => {
    const tab = await openTab();
    tab.history.replaceState({ app: 1 }, '');
    const heard = record(tab.window, 'popstate');
    const runs = ['a', 'b', 'plain'].map((id) => tab.get(id).showModal());
    for (const left of ['a,b', 'a', '']) {
      await tab.go(-1);
      expect(tab.shown).to.equal(left);
    }
    expect(await Promise.all(runs)).to.eql([ID_CANCEL, ID_CANCEL, ID_CANCEL]);
    expect([stateOf(tab), heard]).to.eql([{ app: 1 }, []]);
    await expectNoEntryLeft(tab);
  });

  for (const questionId of ['plain', 'b']) {
    it(`can be vetoed by a question ${questionId === 'b' ? 'with' : 'without'} an entry of its own`, async () => {
      const tab = await openTab();
      const [dialog, question] = [tab.get('a'), tab.get(questionId)];
      dialog.addEventListener('wx-before-end', (event) =>
        event.waitUntil(question.showModal().then((id) => id === ID_OK)),
      );
      const run = dialog.showModal();
      await tab.go(-1);
      expect(tab.shown).to.equal(`a,${questionId}`);
      await tab.go(-1);
      await dialog.whenIdle();
      expect([tab.shown, tab.depth]).to.eql(['a', 1]);
      await tab.go(-1);
      question.endModal(ID_OK);
      expect(await run).to.equal(ID_CANCEL);
      // The promise gives up after a second, which a browser that stalls can exceed.
      await until(() => tab.depth === undefined);
      await expectNoEntryLeft(tab);
    });
  }

  it('is not kept by a field that keeps Esc', async () => {
    const tab = await openTab();
    tab.get('a').innerHTML = '<input onkeydown="event.preventDefault()">';
    tab.get('a').showModal();
    await tab.go(-1);
    await expectNoEntryLeft(tab);
  });

  it('closes a window that is shown over a modal dialog, and not that dialog', async () => {
    const tab = await openTab();
    tab.get('plain').showModal();
    tab.get('a').show();
    await tab.go(-1);
    expect(tab.shown).to.equal('plain');
  });
});

describe('history: the promise', () => {
  const WAYS = {
    'showModal()': (dialog) => dialog.showModal(),
    'showModal() with a container': (dialog) => {
      dialog.ownerDocument.querySelector('main').id = dialog.container = 'main';
      return dialog.showModal();
    },
    'showWindowModal()': (dialog) => {
      dialog.parent = dialog.ownerDocument.querySelector('main');
      return dialog.showWindowModal();
    },
  };
  for (const [way, show] of Object.entries(WAYS)) {
    it(`of ${way} settles when the entry is gone`, async () => {
      const tab = await openTab();
      const run = show(tab.get('a'));
      expect(tab.depth).to.equal(1);
      expect(await end(tab.get('a'), run)).to.equal(ID_OK);
      await expectNoEntryLeft(tab);
    });
  }

  it('of a run that a hook answers settles at once, and the history is untouched', async () => {
    const tab = await openTab();
    const { length } = tab.history;
    Object.assign(new tab.window.wxd.ModalDialogHook(), { enter: () => ID_OK }).register();
    expect([await outcome(tab.get('a').showModal()), tab.history.length]).to.eql([ID_OK, length]);
  });

  it('settles although the browser never goes back, and Back closes the next dialog', async () => {
    const tab = await openTab();
    tab.history.go = () => {};
    expect(await end(tab.get('a'), tab.get('a').showModal())).to.equal(ID_OK);
    await until(() => tab.depth === undefined);
    delete tab.history.go;
    tab.get('b').showModal();
    await tab.go(-1);
    expect(tab.shown).to.equal('');
  });

  it('settles when the next dialog takes the entry over', async () => {
    const tab = await openTab();
    const first = end(tab.get('a'), tab.get('a').showModal());
    tab.get('b').showModal();
    expect([await first, tab.depth, tab.traversals]).to.eql([ID_OK, 1, 0]);
    await tab.go(-1);
    await expectNoEntryLeft(tab);
  });

  for (const [when, removesIframe, fillsHistory] of [
    ['', false, false],
    [' that has gone since', true, false],
    [', in a full history', false, true],
  ]) {
    it(`settles after links were followed in an iframe${when}`, async () => {
      const tab = await openTab();
      if (fillsHistory) {
        for (let entry = 0; entry < 50; entry++) tab.history.pushState(null, '', '?before');
        tab.history.pushState(null, '', 'list.html');
      }
      const run = tab.get('a').showModal();
      const iframe = await tab.browseInIframe(tab.get('a'), 2);
      if (removesIframe) iframe.remove();
      expect(await end(tab.get('a'), run)).to.equal(ID_OK);
      await until(() => tab.depth === undefined);
      iframe.remove();
      const next = tab.get('b').showModal();
      tab.history.back();
      expect(await next).to.equal(ID_CANCEL);
      await expectNoEntryLeft(tab);
    });
  }
});

describe("history: an ended dialog's entry that the browser has kept", () => {
  /** Firefox leaves these entries at times, once an iframe has navigated in a full history. */
  async function showAboveKeptEntry() {
    const tab = await openTab();
    const first = tab.get('a').showModal();
    const kept = tab.history.state;
    await end(tab.get('a'), first);
    const run = tab.get('b').showModal();
    const { state } = tab.history;
    const { replaceState, pushState } = tab.window.History.prototype;
    replaceState.call(tab.history, kept, '');
    pushState.call(tab.history, state, '');
    return { tab, run, heard: record(tab.window, 'popstate') };
  }

  it('is passed over by Back, which closes the next dialog', async () => {
    const { tab, heard } = await showAboveKeptEntry();
    tab.history.back();
    await until(() => tab.shown === '' && tab.depth === undefined);
    expect(heard).to.eql([]);
    await expectNoEntryLeft(tab);
  });

  it('is passed over when the next dialog ends', async () => {
    const { tab, run, heard } = await showAboveKeptEntry();
    await end(tab.get('b'), run);
    await until(() => tab.depth === undefined);
    expect(heard).to.eql([]);
    await expectNoEntryLeft(tab);
  });
});

describe('history: what the app does next', () => {
  const ACTS = {
    'after the promise': async (tab, act) => {
      await end(tab.get('a'), tab.get('a').showModal());
      act();
    },
    'on wx-end': (tab, act) => {
      tab.get('a').addEventListener('wx-end', act);
      return end(tab.get('a'), tab.get('a').showModal());
    },
  };
  for (const [when, endAnd] of Object.entries(ACTS)) {
    it(`a reload ${when} gives the list, although the dialog had an address`, async () => {
      const tab = await openTab({ scripts: SERVER });
      tab.get('a').src = EDIT;
      await tab.load(() => endAnd(tab, () => tab.window.location.reload()));
      await tab.settled();
      expect(tab.window.document.body.dataset.page).to.equal('list');
      await expectNoEntryLeft(tab);
    });

    it(`a navigation ${when} goes through`, async () => {
      const tab = await openTab();
      await tab.load(() => endAnd(tab, () => tab.window.location.assign(EDIT)));
      expect(tab.address).to.equal('edit.html');
    });

    it(`scrolling ${when} stays`, async () => {
      const tab = await openTab();
      tab.window.document.body.style.height = '3000px';
      await endAnd(tab, () => tab.window.scrollTo(0, 700));
      await tab.settled();
      await new Promise(tab.window.requestAnimationFrame.bind(tab.window));
      expect([tab.window.scrollY, tab.history.scrollRestoration]).to.eql([700, 'auto']);
    });

    it(`a route that is pushed ${when} is one step from the list, both ways`, async () => {
      const tab = await openTab();
      const heard = record(tab.window, 'popstate', () => tab.address);
      await endAnd(tab, () => tab.history.pushState(null, '', '?new'));
      for (const delta of [-1, 1, -1]) await tab.go(delta);
      expect(heard).to.eql(['list.html', 'list.html?new', 'list.html']);
      await expectNoEntryLeft(tab);
    });
  }

  it('a route that is pushed while the browser is going back stands', async () => {
    const tab = await openTab();
    tab.history.go = (delta) => {
      delete tab.history.go;
      tab.history.go(delta);
      tab.history.pushState({ app: 2 }, '', '?new');
    };
    await end(tab.get('a'), tab.get('a').showModal());
    expect([tab.address, stateOf(tab)]).to.eql(['list.html?new', { app: 2 }]);
    await tab.go(-1);
    await expectNoEntryLeft(tab);
  });

  it('a hash route that is set on wx-end is one step from the list, both ways', async () => {
    const tab = await openTab();
    await ACTS['on wx-end'](tab, () => (tab.window.location.hash = '#/new'));
    await until(() => tab.traversals);
    const heard = record(tab.window, 'popstate', () => tab.address);
    for (const delta of [-1, 1, -1]) await tab.go(delta);
    expect(heard).to.eql(['list.html', 'list.html#/new', 'list.html']);
    await expectNoEntryLeft(tab);
  });
});

describe('history: what the app writes during the run', () => {
  const ENDINGS = { OK: (tab, run) => end(tab.get('a'), run), Back: (tab) => tab.go(-1) };
  for (const [ending, act] of Object.entries(ENDINGS)) {
    it(`its state and query are kept after ${ending}`, async () => {
      const tab = await openTab();
      tab.history.replaceState({ app: 1, turbo: 'own' }, '');
      const run = tab.get('a').showModal();
      tab.history.replaceState({ ...tab.history.state, app: 2 }, '', '?q=1');
      await act(tab, run);
      expect(stateOf(tab)).to.eql({ app: 2, turbo: 'own' });
      await expectNoEntryLeft(tab, 'list.html?q=1');
    });
  }

  it('a state that is no object is kept', async () => {
    const tab = await openTab();
    const run = tab.get('a').showModal();
    tab.history.replaceState('text', '');
    await end(tab.get('a'), run);
    expect(tab.history.state).to.equal('text');
  });

  for (const method of ['replaceState', 'pushState']) {
    it(`Back closes both dialogs when ${method}() has changed the query between them`, async () => {
      const tab = await openTab();
      tab.get('a').showModal();
      tab.history[method](null, '', '?q=1');
      tab.get('b').showModal();
      await tab.go(-1);
      await tab.go(-1);
      expect([tab.shown, tab.address]).to.eql(['', 'list.html?q=1']);
    });
  }

  it('an anchor leaves no entry', async () => {
    const tab = await openTab();
    const run = tab.get('a').showModal();
    tab.window.location.hash = '#note';
    await until(() => tab.traversals);
    await end(tab.get('a'), run);
    await expectNoEntryLeft(tab);
  });

  it('a bad write throws, and Back still closes the dialog', async () => {
    const tab = await openTab();
    tab.get('a').showModal();
    expect(() => tab.history.replaceState({ act() {} }, '')).to.throw();
    await tab.go(-1);
    await expectNoEntryLeft(tab);
  });
});

describe('history: a browser that refuses to write', () => {
  /** Safari throws at its limit, and Chromium ignores the call. */
  const REFUSALS = {
    throws() {
      throw new DOMException('Too many calls', 'SecurityError');
    },
    'does nothing'() {},
  };
  function refuse(tab, methods, refusal) {
    const { prototype } = tab.window.History;
    const { pushState, replaceState } = prototype;
    for (const method of methods) prototype[method] = refusal;
    return () => Object.assign(prototype, { pushState, replaceState });
  }

  for (const [how, refusal] of Object.entries(REFUSALS))
    for (const methods of [['pushState'], ['pushState', 'replaceState']]) {
      it(`the dialog goes without an entry if ${methods.join(' and ')} ${how}`, async () => {
        const tab = await openTab();
        const allow = refuse(tab, methods, refusal);
        const run = tab.get('a').showModal();
        expect(tab.shown).to.equal('a');
        allow();
        await end(tab.get('a'), run);
        expect([tab.traversals, tab.history.scrollRestoration]).to.eql([0, 'auto']);
        await expectNoEntryLeft(tab);
      });

      it(`ending stays on the page if ${methods.join(' and ')} ${how} by then`, async () => {
        const tab = await openTab();
        const runs = ['a', 'b'].map((id) => tab.get(id).showModal());
        await end(tab.get('b'), runs[1]);
        refuse(tab, methods, refusal);
        await end(tab.get('a'), runs[0]);
        await until(() => !tab.depth);
        expect([tab.address, tab.errors]).to.eql(['list.html', []]);
      });
    }
});

describe('history: other documents', () => {
  it('a reload while dialogs are shown leaves no entry', async () => {
    const tab = await openTab();
    tab.history.replaceState({ app: 1 }, '');
    for (const id of ['a', 'b']) tab.get(id).showModal();
    await tab.reload();
    expect(stateOf(tab)).to.eql({ app: 1 });
    await expectNoEntryLeft(tab);
  });

  it("a reload at a dialog's address gives that whole page, and Back the list", async () => {
    const tab = await openTab({ scripts: SERVER });
    tab.get('a').src = EDIT;
    tab.get('a').showModal();
    await tab.reload();
    expect([tab.window.document.body.dataset.page, tab.address]).to.eql(['edit', 'edit.html']);
    await tab.load(() => tab.history.back());
    expect([tab.window.document.body.dataset.page, tab.address]).to.eql(['list', 'list.html']);
  });

  it('Forward finds no entry of an ended dialog', async () => {
    const tab = await openTab();
    const heard = record(tab.window, 'popstate');
    tab.get('a').showModal();
    await tab.go(-1);
    await tab.go(1);
    expect(heard).to.eql([]);
    await expectNoEntryLeft(tab);
  });

  for (const [ending, act] of Object.entries({
    OK: (tab, run) => end(tab.get('a'), run),
    Back: (tab) => tab.go(-1),
  })) {
    it(`Forward leaves no second entry of the list after ${ending} in a dialog that had an address`, async () => {
      const tab = await openTab({ scripts: SERVER });
      tab.get('a').src = EDIT;
      await act(tab, tab.get('a').showModal());
      await tab.go(1);
      await expectNoEntryLeft(tab);
    });
  }

  it('Back and Forward lead to and from a document that a link in the dialog has loaded', async () => {
    const tab = await openTab();
    const isAt = (name) => () =>
      tab.window.document.body?.dataset.page === name && tab.address === `${name}.html`;
    tab.get('a').showModal();
    await tab.load(() => {
      tab.window.location.assign(EDIT);
      tab.get('a').hide();
    });
    tab.history.back();
    await until(() => isAt('list')() && tab.depth === undefined);
    tab.history.forward();
    await until(isAt('edit'));
  });
});

describe('history: other copies of the library', () => {
  for (const scripts of [['/dist/wx-dialog.min.js', ...SERVER]]) {
    for (const order of [
      [0, 1],
      [1, 0],
    ]) {
      it(`Back closes the dialogs of ${order.map((index) => scripts[index]).join(' under ')}, loaded ${order}`, async () => {
        const classes = [];
        const note = (view) => {
          classes.push(view.wxd.WxDialog);
          delete view.wxd;
        };
        const tab = await openTab({ scripts: scripts.flatMap((each) => [each, note]), body: '' });
        const dialogs = order.map((index) => new classes[index]({ caption: 'C', history: true }));
        const runs = dialogs.map((dialog) => dialog.showModal());
        await tab.go(-1);
        await runs[1];
        expect(dialogs.map((dialog) => dialog.isShown())).to.eql([true, false]);
        await tab.go(-1);
        expect([await runs[0], tab.address, tab.errors]).to.eql([ID_CANCEL, 'list.html', []]);
      });
    }
  }
});
