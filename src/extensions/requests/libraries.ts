// Hears of the saves that htmx and Turbo send, through their documented events. Neither is imported.

import type { Data } from '../../dom/data-path.js';
import { listen, swallow } from '../../dom/listen.js';
import { matches, targetOf } from '../../dom/tree.js';

/** `refused` has put the server's answer on show. `failed` has nothing to show. */
export type Delivery = 'accepted' | 'refused' | 'failed';

export interface SaveListener {
  /** Whether a save from this element is the dialog's. */
  owns(source: Element): boolean;
  isSaving(): boolean;
  follow(delivery: Promise<Delivery>): void;
}

/** Turbo says nothing when it finds nothing to draw in a reply. */
const RENDER_MS = 2000;

const detailOf = (event: Event): Data => (event as CustomEvent).detail ?? {};

/** A search, a poll or a field's own check is no save. */
const isSave = ({ verb, triggeringEvent }: Data): boolean =>
  verb !== 'get' && /^(submit|click)$/.test(triggeringEvent?.type ?? 'submit');

/** Runs `watch` until it tells how the save went. It may outlast the dialog, which the reply can replace. */
function deliveryOf(
  watch: (signal: AbortSignal, settle: (delivery: Delivery) => void) => void,
): Promise<Delivery> {
  const watching = new AbortController();
  return new Promise<Delivery>((settle) => watch(watching.signal, settle)).finally(() =>
    watching.abort(),
  );
}

const htmxDelivery = (xhr: XMLHttpRequest): Promise<Delivery> =>
  deliveryOf((signal, settle) => {
    let hasSwapped = false;
    const finish = (): void =>
      settle(xhr.status && xhr.status < 400 ? 'accepted' : hasSwapped ? 'refused' : 'failed');
    listen(document, signal, {
      'htmx:afterSwap': (event) => (hasSwapped ||= detailOf(event).xhr === xhr),
      // Until then, the new fields have the classes of the old ones.
      'htmx:afterSettle': (event) => detailOf(event).xhr === xhr && finish(),
    });
    listen(xhr, signal, { loadend: () => setTimeout(finish, hasSwapped ? RENDER_MS : 0) });
  });

const turboDelivery = (submission: unknown): Promise<Delivery> =>
  deliveryOf((signal, settle) => {
    const onEnd = async (event: Event): Promise<void> => {
      const { formSubmission, success, fetchResponse } = detailOf(event);
      if (formSubmission !== submission) return;
      const rendered = (): void => settle(success ? 'accepted' : 'refused');
      const unrendered = (): void => settle(success ? 'accepted' : 'failed');
      listen(document, signal, {
        'turbo:render': rendered,
        'turbo:frame-render': rendered,
        'turbo:frame-missing': unrendered,
        // A stream is drawn after the next paint.
        'turbo:before-stream-render': () => requestAnimationFrame(() => setTimeout(rendered)),
      });
      const page = await fetchResponse?.responseHTML.catch(() => '');
      setTimeout(unrendered, page ? RENDER_MS : 0);
    };
    listen(document, signal, { 'turbo:submit-end': onEnd });
  });

export function listenForSaves(run: AbortSignal, { owns, isSaving, follow }: SaveListener): void {
  const isOurs = (event: Event): boolean => owns(targetOf(event));
  listen(
    window,
    run,
    {
      submit: (event) => isSaving() && isOurs(event) && swallow(event),
      'htmx:confirm': (event) =>
        isSaving() && isOurs(event) && isSave(detailOf(event)) && swallow(event),
      'htmx:beforeSend'(event) {
        const { xhr, requestConfig } = detailOf(event);
        if (!isOurs(event) || !isSave(requestConfig)) return;
        const delivery = htmxDelivery(xhr);
        // The same click has yet to press the dialog's own button, which a busy dialog would ignore.
        if (matches(targetOf(event), '[data-wx-id]'))
          setTimeout(() => run.aborted || follow(delivery));
        else follow(delivery);
      },
      'turbo:submit-start'(event) {
        const { formSubmission } = detailOf(event);
        if (isOurs(event) && !formSubmission.isSafe) follow(turboDelivery(formSubmission));
      },
    },
    true,
  );
}
