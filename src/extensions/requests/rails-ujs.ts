// Hears of the `data-remote` forms that rails-ujs sends, through its events. The library is not imported.

import { listen } from '../../dom/listen.js';
import { matches, targetOf } from '../../dom/tree.js';
import {
  deliveryOf,
  detailOf,
  failureOf,
  isAccepted,
  type Delivery,
  type SaveListener,
} from './delivery.js';

/** The script of a reply has run by `loadend`. A 422 is how Rails refuses, and the script shows why. */
const deliveryOfRequest = (xhr: XMLHttpRequest): Promise<Delivery> =>
  deliveryOf((signal, settle) => {
    function loadend(): void {
      const isShown = xhr.status === 422 && /script/.test(xhr.getResponseHeader('Content-Type')!);
      settle(isAccepted(xhr) ? 'accepted' : isShown ? 'refused' : failureOf(xhr));
    }
    listen(xhr, signal, { loadend });
  });

export function listenToRailsUjs(run: AbortSignal, dialog: SaveListener): void {
  function onSend(event: Event): void {
    const form = targetOf(event);
    if (!(form instanceof HTMLFormElement) || !dialog.owns(form)) return;
    const [xhr] = detailOf(event);
    if (matches(form, '[method=post]')) dialog.follow(form, deliveryOfRequest(xhr));
    else dialog.searched(form);
  }

  listen(window, run, { 'ajax:send': onSend }, true);
}
