// `data-wx-confirm`

import { askUser } from '../ask/index.js';
import { DialogCore, enclosingDialog, NO_DEFAULT } from '../core/index.js';
import { swallow } from '../dom/listen.js';
import { orElse } from '../dom/maybe-async.js';
import { matches, targetOf } from '../dom/tree.js';
import { requests } from '../extensions/requests/index.js';

const CONFIRM = '[data-wx-confirm]';

/** While the question is up, further clicks are dropped. While its Yes is carried out, they pass. */
let state: 'asking' | 'confirmed' | undefined;

async function askFirst(event: Event, source: Element, goOn: () => void): Promise<void> {
  if (state === 'confirmed') return;
  swallow(event);
  const around = enclosingDialog(source) as DialogCore | undefined;
  const isRepeat = state || (around?.isBusy() && event.isTrusted);
  if (isRepeat) return;
  state = 'asking';
  const destructive = [source, targetOf(event), (event as SubmitEvent).submitter].some((each) =>
    each?.hasAttribute('data-wx-destructive'),
  );
  try {
    const style = destructive ? NO_DEFAULT : 0;
    // A hook may answer at once, and a form ignores `requestSubmit()` during its own `submit`.
    const answer = askUser(source.getAttribute('data-wx-confirm')!, { destructive, style }).finally(
      () => new Promise((resolve) => setTimeout(resolve)),
    );
    const agreed = await (orElse(() => around?.extension(requests).hold(answer)) ?? answer);
    state = 'confirmed';
    if (agreed && source.isConnected) goOn();
  } finally {
    state = undefined;
  }
}

// Before any listener of the page's, so that Turbo, htmx and frameworks hear only of what has been agreed to.
export function listenForConfirmations(): void {
  const onClick = (event: Event): void => {
    const source = event
      .composedPath()
      .find((each) => each instanceof HTMLElement && matches(each, `${CONFIRM}:not(form)`)) as
      HTMLElement | undefined;
    if (source) void askFirst(event, source, () => source.click());
  };
  const onSubmit = (event: SubmitEvent): void => {
    const { submitter } = event;
    const form = targetOf(event);
    const source = [submitter, form].find((each) => each && matches(each, CONFIRM));
    const submit = (): void => HTMLFormElement.prototype.requestSubmit.call(form, submitter);
    if (source) void askFirst(event, source, submit);
  };
  addEventListener('click', onClick, true);
  addEventListener('submit', onSubmit, true);
}
