// Hears of the saves that Turbo sends, through its events. The library is not imported.

import type { Data } from '../../dom/objects.js';
import { listen } from '../../dom/listen.js';
import { overrideMember } from '../../dom/override.js';
import { parseMarkup } from '../../dom/server-words.js';
import { after, onNextFrame } from '../../dom/timers.js';
import { targetOf } from '../../dom/tree.js';
import {
  deliveryOf,
  detailOf,
  failureOf,
  fieldNamesIn,
  hasFieldOf,
  RENDER_MS,
  type Delivery,
  type SaveListener,
} from './delivery.js';

const deliveryOfSubmission = (form: Element, submission: Data): Promise<Delivery> =>
  deliveryOf((signal, settle) => {
    async function onEnd(event: Event): Promise<void> {
      const { formSubmission, success, fetchResponse } = detailOf(event);
      if (formSubmission !== submission) return;
      const rendered = (): void => settle(success ? 'accepted' : 'refused');
      const unrendered = (): void =>
        settle(
          success ? 'accepted' : failureOf(fetchResponse && { status: fetchResponse.statusCode }),
        );
      // Other frames may load meanwhile, and other streams may be broadcast.
      const isStream = /turbo-stream/.test(fetchResponse?.contentType);
      listen(window, signal, {
        'turbo:render': rendered,
        'turbo:frame-render'(event) {
          if (detailOf(event).fetchResponse === fetchResponse) rendered();
        },
        'turbo:frame-missing'(event) {
          if (detailOf(event).response !== fetchResponse?.response) return;
          // For an error page, Turbo would put "Content missing" in the place of what was typed.
          if (!success) event.preventDefault();
          unrendered();
        },
        'turbo:before-stream-render'() {
          // A stream is drawn after the next paint.
          if (isStream) onNextFrame(() => after(0, rendered));
        },
      });
      const page = await fetchResponse?.responseHTML.catch(() => '');
      after(page ? RENDER_MS : 0, unrendered);
    }
    /** Turbo would put an error page in the place of what was typed. It draws nothing if it gets no HTML. */
    function onResponse(event: Event): void {
      const { fetchResponse } = detailOf(event);
      const { failed, serverError, contentType } = fetchResponse;
      // A stream is meant to be shown.
      if (targetOf(event) !== form || !failed || /turbo-stream/.test(contentType)) return;
      const frame = document.getElementById(submission.fetchRequest.headers['Turbo-Frame']);
      const isAtRisk = fieldNamesIn(form).length > 0 && (frame ?? document).contains(form);
      const isHarmless = (markup = ''): boolean =>
        !serverError && (!isAtRisk || hasFieldOf(form, parseMarkup(markup)));
      const page: Promise<string | undefined> = fetchResponse.responseHTML;
      const harmless = page.then((markup) => (isHarmless(markup) ? markup : undefined));
      overrideMember(fetchResponse, 'responseHTML', harmless);
    }
    const listeners = { 'turbo:submit-end': onEnd, 'turbo:before-fetch-response': onResponse };
    listen(window, signal, listeners, true);
  });

export function listenToTurbo(run: AbortSignal, dialog: SaveListener): void {
  function onStart(event: Event): void {
    const form = targetOf(event) as HTMLFormElement;
    const { formSubmission } = detailOf(event);
    if (!dialog.owns(form)) return;
    if (formSubmission.isSafe) dialog.searched(form);
    else dialog.follow(form, deliveryOfSubmission(form, formSubmission));
  }

  listen(window, run, { 'turbo:submit-start': onStart }, true);
}
