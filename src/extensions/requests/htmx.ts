// Hears of the saves that htmx 2 sends, through its events. The library is not imported.

import type { Data } from '../../dom/objects.js';
import { htmxAttribute } from '../../dom/htmx.js';
import { listen, onMutation } from '../../dom/listen.js';
import { after } from '../../dom/timers.js';
import { targetOf } from '../../dom/tree.js';
import {
  deliveryOf,
  detailOf,
  failureOf,
  isAccepted,
  RENDER_MS,
  type Delivery,
  type SaveListener,
} from './delivery.js';

/** A search, a poll or a field's own check is no save. */
function isSave(source: Element, { verb, triggeringEvent }: Data): boolean {
  if (verb === 'get') return false;
  if (triggeringEvent) return /^(submit|click)$/.test(triggeringEvent.type);
  // The triggers `every` and `load` have no event. Nor has a call of `htmx.ajax()`, which is a save.
  return htmxAttribute(source, 'trigger') === null;
}

const deliveryOfRequest = (xhr: XMLHttpRequest): Promise<Delivery> =>
  deliveryOf((signal, settle) => {
    let swap: { target?: Element } = {};
    let hasSwapped = false;
    const finish = (): void =>
      settle(isAccepted(xhr) ? 'accepted' : hasSwapped ? 'refused' : failureOf(xhr));
    const ifOurs = (act: (detail: Data) => void) => (event: Event) => {
      if (detailOf(event).xhr === xhr) act(detailOf(event));
    };
    // The target has this class for as long as `swap:200ms` or a view transition puts the swap off.
    const finishAfterSwap = (): void => {
      if (!swap.target?.classList.contains('htmx-swapping'))
        after(hasSwapped ? RENDER_MS : 0, finish, signal);
    };
    const listeners = {
      'htmx:beforeSwap': ifOurs((detail) => {
        swap = detail;
      }),
      'htmx:afterSwap': ifOurs(() => {
        hasSwapped = true;
      }),
      // Until then, the new fields have the classes of the old ones.
      'htmx:afterSettle': ifOurs(finish),
      'htmx:swapError': ifOurs(() => settle('failed')),
    };
    listen(window, signal, listeners, true);
    listen(xhr, signal, {
      loadend() {
        if (swap.target)
          onMutation([swap.target], { attributeFilter: ['class'] }, signal, finishAfterSwap);
        finishAfterSwap();
      },
    });
  });

export function listenToHtmx(run: AbortSignal, dialog: SaveListener): void {
  function beforeSave(event: Event): void {
    const source = targetOf(event);
    const detail = detailOf(event);
    // htmx 4 fires this event too, with other details.
    if (!detail.ctx && dialog.owns(source) && isSave(source, detail))
      dialog.guard(event, () => detail.issueRequest());
  }

  function beforeSend(event: Event): void {
    const source = targetOf(event);
    const { xhr, requestConfig } = detailOf(event);
    // The extension that makes htmx 4 look like htmx 2 fires this event without a request.
    if (!xhr || !dialog.owns(source)) return;
    if (requestConfig.verb === 'get' && source instanceof HTMLFormElement) dialog.searched(source);
    if (!isSave(source, requestConfig)) return;
    dialog.follow(source, deliveryOfRequest(xhr));
  }

  listen(window, run, { 'htmx:confirm': beforeSave, 'htmx:beforeSend': beforeSend }, true);
}
