import { ID_OK, toId } from '../core/index.js';
import { dotted } from '../dom/data-path.js';
import { listen } from '../dom/listen.js';
import type { WxDialog } from '../elements/wx-dialog.js';
import type { WxButtonEvent } from '../extensions/buttons/index.js';
import type { RequestResult } from '../extensions/requests/index.js';
import { findByLabel, usableButton } from './buttons.js';
import { fill, flatten } from './fill.js';
import { isByLabel, type ButtonName, type Values } from './vocabulary.js';

const realSetTimeout = globalThis.setTimeout;

/** Lets pending renders and promise chains run. Fake timers do not hold it up. */
export function nextTask(): Promise<unknown> {
  // Jest's jsdom has no channels.
  if (typeof MessageChannel === 'undefined')
    return new Promise((resolve) => realSetTimeout(resolve));
  const { port1, port2 } = new MessageChannel();
  port2.postMessage(null);
  return new Promise((resolve) => {
    port1.onmessage = resolve;
  }).then(() => port1.close());
}

type Wizard = WxDialog & { page: Element | null; isLastPage: boolean };

/**
 * Fills in each page as it comes. Returns the values that are left for the last page, or nothing if
 * a page refuses.
 */
async function walkToLastPage(
  wizard: Wizard,
  values: Values,
  over: AbortSignal,
): Promise<Values | undefined> {
  const filled = new Set<string>();
  const unfilled = (): [string, unknown][] =>
    flatten(values, [...wizard.fieldNames, ...filled]).filter(([name]) => !filled.has(name));
  while (!over.aborted) {
    const { page } = wizard;
    const present = new Set(wizard.fieldNames.map(dotted));
    const now = unfilled().filter(([name]) => present.has(dotted(name)));
    wizard.fill(Object.fromEntries(now));
    for (const [name] of now) filled.add(name);
    // The values may decide the branch.
    await nextTask();
    if (wizard.isLastPage) return Object.fromEntries(unfilled());
    usableButton(wizard, 'forward').click();
    await wizard.whenIdle();
    await nextTask();
    if (wizard.page === page) return;
  }
}

/** A label that is not on the first page is taken for one of the last, such as Finish. */
const isOnLastPage = (wizard: WxDialog, name: ButtonName): boolean =>
  isByLabel(name) ? !findByLabel(wizard, name.label) : toId(name) === ID_OK;

/**
 * Fills the dialog in and presses the button. Returns the dialog's messages if it refuses. Throws
 * if the button cannot be pressed.
 */
export async function fillAndPress(
  dialog: WxDialog,
  name: ButtonName,
  values: Values,
  over: AbortSignal,
  warn: (problem: string) => void,
): Promise<Record<string, string> | undefined> {
  await nextTask();
  await dialog.whenIdle();
  if (over.aborted) return;
  if (dialog.kind === 'wizard' && isOnLastPage(dialog, name)) {
    const rest = await walkToLastPage(dialog as Wizard, values, over);
    if (!rest) return over.aborted ? undefined : dialog.errors;
    dialog.fill(rest);
  } else if (dialog.errors?.[''] && dialog.shadowRoot?.querySelector('[part~=retry]')) {
    throw new Error(`its page did not load: ${dialog.errors['']}`);
  } else fill(dialog, values, warn);
  // A framework may enable the button in answer to the new values.
  await nextTask();
  if (over.aborted) return;

  let pressed: WxButtonEvent | undefined;
  let passedValidation = false;
  let request: Promise<RequestResult> | undefined;
  listen(dialog, over, {
    'wx-button'(event) {
      pressed = event;
    },
    'wx-before-end'() {
      passedValidation = true;
    },
    'wx-request'({ result }) {
      request = result;
    },
  });
  usableButton(dialog, name).click();
  // A library may send a little later, and a question's Yes presses anew.
  do {
    await dialog.whenIdle();
    if (!over.aborted) await nextTask();
  } while (dialog.isBusy() && !over.aborted);
  const reply = await request;
  if (reply) return reply.refused ? reply.errors : undefined;
  if (over.aborted) return;

  const { errors } = dialog;
  const id = isByLabel(name) ? pressed?.id : toId(name);
  const refused = id === dialog.affirmativeId && !passedValidation && !pressed?.defaultPrevented;
  return refused || Object.keys(errors).length ? errors : undefined;
}
