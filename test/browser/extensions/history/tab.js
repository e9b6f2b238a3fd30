// A second window, whose history a test can traverse and reload without harm to the test runner.
import { afterTest, click, oneEvent, page, waitUntil } from '../../helpers.js';

export const LIST = '/test/browser/extensions/history/list.html';
export const EDIT = '/test/browser/extensions/history/edit.html';

export const until = (condition, what = condition) =>
  waitUntil(condition, `never: ${what}`, { interval: 10, timeout: 10_000 });

const texts = new Map();
async function textOf(path) {
  if (!texts.has(path)) texts.set(path, await (await fetch(path)).text());
  return texts.get(path);
}

const DIALOGS = `<style>:root { --wx-dialog-duration: 0s }</style>
  <wx-dialog id="a" caption="A" history buttons="ok cancel"></wx-dialog>
  <wx-modal id="b" caption="B" history buttons="ok cancel"></wx-modal>
  <wx-modal id="plain" caption="Plain" buttons="ok cancel"></wx-modal>`;

class Tab {
  /** The errors that have reached the window, in any of its documents. */
  errors = [];
  loads = 0;
  traversals = 0;

  get history() {
    return this.window.history;
  }

  /** The address without its folder, such as `list.html?q=1`. */
  get address() {
    return this.window.location.href.replace(/^.*?\/history\//, '');
  }

  /** The ids of the shown dialogs, from the bottom. */
  get shown() {
    return this.window.wxd.WxDialog.shownDialogs.map(({ id }) => id).join();
  }

  /** How many dialogs the entry that the browser is at stands for, or `undefined` if it is the app's own. */
  get depth() {
    return this.history.state?.wxEntry?.depth;
  }

  get(id) {
    return this.window.document.getElementById(id);
  }

  /** Resolves once the library has no traversal of its own left to make. */
  settled() {
    return this.window[Symbol.for('wx-dialog.state')].sessionHistory.whenSettled();
  }

  /** Resolves once `act` has led to a new document, and that has loaded. */
  async load(act) {
    const { loads } = this;
    act();
    await until(() => this.loads > loads, 'a new document');
  }

  async reload() {
    await this.load(() => this.window.location.reload());
    await this.settled();
  }

  /** Goes back or forward within the document, as the browser's buttons do. */
  async go(delta) {
    const { traversals } = this;
    this.history.go(delta);
    await until(() => this.traversals !== traversals, `popstate after go(${delta})`);
    await this.settled();
  }

  /** Puts an iframe into `parent`, and follows `links` links in it. */
  async browseInIframe(parent, links) {
    const iframe = parent.ownerDocument.createElement('iframe');
    const loaded = async () => {
      await oneEvent(iframe, 'load');
      // A navigation during `load` would replace the entry.
      await new Promise((resolve) => this.window.setTimeout(resolve));
    };
    iframe.src = EDIT;
    parent.append(iframe);
    await loaded();
    for (let link = 0; link < links; link++) {
      iframe.contentWindow.location.href = `${EDIT}?${link}`;
      await loaded();
    }
    return iframe;
  }
}

/**
 * Opens the list page in a new window. Each of its documents gets `body`, and then `scripts`, which are paths
 * or functions of the window. Its history begins with one more entry, `list.html?before`.
 */
export async function openTab({ scripts = ['/dist/wx-dialog.min.js'], body = DIALOGS } = {}) {
  const tab = new Tab();
  const sources = await Promise.all(scripts.map((each) => (each.call ? each : textOf(each))));
  window.setUpTab = async (view) => {
    // Turbo runs the script of each page that it draws.
    if (view.isSetUp) return;
    view.isSetUp = true;
    const loaded = oneEvent(view, 'load');
    view.addEventListener('popstate', (event) => (tab.traversals += event.isTrusted), true);
    view.addEventListener('error', ({ message }) => tab.errors.push(message));
    if (!tab.loads) view.history.pushState(null, '', LIST);
    view.document.body.insertAdjacentHTML('beforeend', body);
    for (const source of sources) await (source.call ? source(view) : view.eval(source));
    await loaded;
    view.setTimeout(() => tab.loads++);
  };
  // A browser opens a window only on a click.
  const button = page('<button>Open a window</button>').firstChild;
  button.onclick = () => (tab.window = open(`${LIST}?before`, '', 'width=600,height=500'));
  await click(button);
  button.remove();
  afterTest(() => tab.window.close());
  await until(() => tab.loads, 'the window has loaded');
  return tab;
}
