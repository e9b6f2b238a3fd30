// Hears of the saves that htmx 4 sends, through its events. The library is not imported.

import type { Data } from '../../dom/objects.js';
import { listen } from '../../dom/listen.js';
import {
  deliveryOf,
  detailOf,
  failureOf,
  fieldNamesIn,
  hasFieldOf,
  type Delivery,
  type SaveListener,
} from './delivery.js';

/** A search, a poll or a field's own check is no save. A call of `htmx.ajax()` has an event without a type. */
const isSave = ({ request, sourceEvent }: Data): boolean =>
  !/^(GET|QUERY)$/.test(request.method) && /^(submit|click)$/.test(sourceEvent.type ?? 'click');

/** Returns whether a swap would take away the fields or the sender, and bring none of the fields back. */
function dropsForm({ type, target, fragment, swapSpec, sourceElement }: Data): boolean {
  if (type !== 'main' || !target || /^(before|after)/.test(swapSpec.style)) return false;
  const holdsForm = fieldNamesIn(target).length > 0 || target.contains(sourceElement);
  return holdsForm && !hasFieldOf(target, fragment);
}

const deliveryOfRequest = (start: Event): Promise<Delivery> =>
  deliveryOf((signal, settle) => {
    const { ctx } = detailOf(start);
    let isShown = false;

    function beforeSwap(event: Event): void {
      if (detailOf(event).ctx !== ctx || ctx.response.status < 400) return;
      const swaps = detailOf(event).tasks.filter((task: Data) => task.swapSpec.style !== 'none');
      // Unlike htmx 2, it would put an error page in the place of what was typed.
      if (swaps.some(dropsForm)) event.preventDefault();
      else isShown = swaps.length > 0;
    }

    function finish(event: Event): void {
      if (detailOf(event).ctx !== ctx) return;
      if (!ctx.response) settle(start.defaultPrevented ? 'failed' : 'unknown');
      else if (ctx.response.status < 400) settle('accepted');
      else settle(isShown ? 'refused' : failureOf(ctx.response));
    }

    listen(
      window,
      signal,
      { 'htmx:before:swap': beforeSwap, 'htmx:finally:request': finish },
      true,
    );
  });

export function listenToHtmx4(run: AbortSignal, dialog: SaveListener): void {
  /** This comes before htmx would queue a second request behind the first. */
  function beforeSave(event: Event): void {
    const { ctx } = detailOf(event);
    const { type, target, submitter } = ctx.sourceEvent;
    if (!target || !dialog.owns(ctx.sourceElement) || !isSave(ctx)) return;
    dialog.guard(event, () =>
      type === 'submit'
        ? HTMLFormElement.prototype.requestSubmit.call(target, submitter)
        : target.click(),
    );
  }

  function beforeSend(event: Event): void {
    const { ctx } = detailOf(event);
    const source = ctx.sourceElement;
    if (!dialog.owns(source)) return;
    if (isSave(ctx)) dialog.follow(source, deliveryOfRequest(event));
    else if (ctx.request.method === 'GET' && source instanceof HTMLFormElement)
      dialog.searched(source);
  }

  listen(
    window,
    run,
    { 'htmx:config:request': beforeSave, 'htmx:before:request': beforeSend },
    true,
  );
}
