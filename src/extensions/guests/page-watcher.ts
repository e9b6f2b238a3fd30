import type { PageWatcher } from '../../compat/protocols.js';
import { shared } from '../../compat/shared-state.js';
import { abortQuietly, listen, onMutation } from '../../dom/listen.js';
import { GuestList } from './guest-list.js';

const isElement = (node: unknown): node is Element => node instanceof Element && node.isConnected;
const isOutside = (element: Element): boolean =>
  !Element.prototype.closest.call(element, '[data-wx-kind],head');

/** One observer for all shown dialogs: it notices guests. */
class Watcher implements PageWatcher {
  readonly #list = new GuestList();
  readonly #watching = new AbortController();

  constructor() {
    const { signal } = this.#watching;
    onMutation(
      [document],
      { subtree: true, childList: true, attributes: true },
      signal,
      (records) => this.#onChanges(records),
    );
    const look = ({ target }: Event): unknown =>
      isElement(target) && isOutside(target) && this.#list.look([target]);
    // Each of these can show something without a change to the DOM.
    listen(document, signal, { toggle: look, transitionend: look, animationend: look }, true);
  }

  get guests(): Element[] {
    return this.#list.guests;
  }

  restacked(): void {
    if (shared().stack.length) return this.#list.restacked();
    this.#list.clear();
    abortQuietly(this.#watching);
    shared().pageWatcher = undefined;
  }

  expectGuest(): void {
    this.#list.leaveNativeModal();
  }

  #onChanges(records: MutationRecord[]): void {
    // An older copy of the library ends its dialogs without a word.
    if (!shared().stack.length) return this.restacked();
    const outside = records.filter(({ target }) => isElement(target) && isOutside(target));
    const changed = [...new Set(outside.map(({ target }) => target as Element))];
    const added = outside
      .flatMap(({ addedNodes }) => [...addedNodes])
      .filter(isElement)
      .filter(isOutside);
    if (changed.length) this.#list.look(changed, added);
  }
}

export const pageWatcher = (): PageWatcher => (shared().pageWatcher ??= new Watcher());
