import { ID_OK, toId } from '../core/index.js';
import { dotted } from '../dom/data-path.js';
import { listen, onAbort } from '../dom/listen.js';
import { overrideMember } from '../dom/override.js';
import { delay } from '../dom/timers.js';
import { closest } from '../dom/tree.js';
import type { WxDialog } from '../elements/wx-dialog.js';
import type { WxButtonEvent } from '../extensions/buttons/index.js';
import type { RequestResult } from '../extensions/requests/index.js';
import { findByLabel, usableButton } from './buttons.js';
import { followSave } from './save.js';
import { controlsOf, fill, flatten } from './fill.js';
import { isByLabel, nameOfButton, type ButtonName, type Values } from './vocabulary.js';
import { nextTask } from './waiting.js';

type Wizard = WxDialog & { page: Element | null; isLastPage: boolean };
type Errors = Record<string, string>;

/** The dialog has ended by other means, so the reply has not been carried out. */
export class EndedEarly extends Error {}

/** Fills a dialog in, and presses one of its buttons. */
export class Press {
  /** What the press is waiting for now, for the error if it never finishes. */
  waitingFor = 'the dialog to be shown';
  readonly #dialog: WxDialog;
  readonly #name: ButtonName;
  readonly #over: AbortSignal;
  readonly #onStep: (step: 'filled' | 'pressing') => void;

  /** `over` aborts when the dialog ends. */
  constructor(
    dialog: WxDialog,
    name: ButtonName,
    over: AbortSignal,
    onStep: (step: 'filled' | 'pressing') => void,
  ) {
    this.#dialog = dialog;
    this.#name = name;
    this.#over = over;
    this.#onStep = onStep;
  }

  /** Resolves with the dialog's messages if it refuses, and rejects if the press cannot be made. */
  async run(values: Values): Promise<Errors | undefined> {
    const dialog = this.#dialog;
    const name = this.#name;
    if (!dialog.isModal())
      await new Promise((resolve) => {
        dialog.addEventListener('wx-show', resolve, { signal: this.#over });
        onAbort(this.#over, () => resolve(undefined));
      });
    await nextTask();
    await this.#idle('the dialog to stop being busy');
    if (dialog.errors?.[''] && dialog.shadowRoot?.querySelector('[part~=retry]'))
      throw new Error(`its page did not load: ${dialog.errors['']}`);
    const rest = this.#isOnLastPage ? await this.#walkToLastPage(values) : values;
    if (rest) await this.#fill(rest);
    if (!this.#over.aborted) return rest ? this.#press() : dialog.errors;
    // Entering a value may be what accepts the dialog.
    if (isByLabel(name) || dialog.returnCode !== toId(name))
      throw new EndedEarly(`it ended before "${nameOfButton(name)}" could be pressed`);
  }

  /** A label that is not on a wizard's first page is taken for one of the last, such as Finish. */
  get #isOnLastPage(): boolean {
    const name = this.#name;
    if (this.#dialog.kind !== 'wizard' || this.#over.aborted) return false;
    return isByLabel(name) ? !findByLabel(this.#dialog, name.label) : toId(name) === ID_OK;
  }

  #idle(waitingFor: string): Promise<void> {
    this.waitingFor = waitingFor;
    return this.#dialog.whenIdle();
  }

  async #fill(values: Values): Promise<void> {
    this.#onStep('filled');
    await fill(this.#dialog, values, this.#over).finally(() => this.#onStep('filled'));
  }

  /**
   * Fills in each page as it comes. Returns the values that are left for the last page, or nothing
   * if a page refuses.
   */
  async #walkToLastPage(values: Values): Promise<Values | undefined> {
    const wizard = this.#dialog as Wizard;
    const filled = new Set<string>();
    const unfilled = (): [string, unknown][] =>
      flatten(values, [...wizard.fieldNames, ...filled]).filter(([name]) => !filled.has(name));
    while (!this.#over.aborted) {
      const { page } = wizard;
      const now = unfilled().filter(([name]) => this.#isOnPage(name, page));
      await this.#fill(Object.fromEntries(now));
      for (const [name] of now) filled.add(name);
      // The values may have brought up more fields on this page.
      if (now.length) continue;
      if (wizard.isLastPage) return Object.fromEntries(unfilled());
      usableButton(wizard, 'forward').click();
      await this.#idle('the wizard to leave a page');
      await nextTask();
      if (wizard.page === page) return;
    }
  }

  /** A field of another page waits for that page, which may enable it or give it its options. */
  #isOnPage(name: string, page: Element | null): boolean {
    const [control] = controlsOf(this.#dialog, name);
    if (control) return !closest(control, 'wx-page') || !!page?.contains(control);
    return this.#dialog.fieldNames.map(dotted).includes(dotted(name));
  }

  async #press(): Promise<Errors | undefined> {
    const dialog = this.#dialog;
    const name = this.#name;
    const over = this.#over;
    let pressed: WxButtonEvent | undefined;
    let request: Promise<RequestResult> | undefined;
    let isSaving = false;
    // The app may end the dialog itself, once the dialog has agreed or has sent its form.
    let hasAgreed = false;
    listen(dialog, over, {
      'wx-button'(event) {
        pressed = event;
      },
      'wx-before-end'() {
        isSaving = true;
      },
      'wx-request'({ result }) {
        request = result;
      },
    });
    const submit = (): void => {
      hasAgreed ||= isSaving;
    };
    listen(dialog.getRootNode(), over, { submit }, true);
    const { onEnding } = dialog;
    const noteEnding = (end: () => void): void => {
      hasAgreed = true;
      onEnding.call(dialog, end);
    };
    onAbort(over, overrideMember(dialog, 'onEnding', noteEnding));

    const problemOfSave = followSave(dialog, over);

    const button = usableButton(dialog, name);
    this.#onStep('pressing');
    button.click();
    // A library may send a little later, and a question's Yes presses anew.
    do {
      const work = request ? "the server's reply" : 'its validators or its save';
      await this.#idle(`${work} after "${nameOfButton(name)}"`);
      if (!over.aborted) await delay();
    } while (dialog.isBusy() && !over.aborted);
    this.waitingFor = `the server's reply after "${nameOfButton(name)}"`;
    const reply = await request;
    if (reply) return reply.refused ? reply.errors : undefined;
    const id = isByLabel(name) ? pressed?.id : toId(name);
    const refused = id === dialog.affirmativeId && !hasAgreed && !pressed?.defaultPrevented;
    if (over.aborted) {
      this.waitingFor = `its save after "${nameOfButton(name)}"`;
      const problem = refused && (await problemOfSave());
      return problem ? { '': problem } : undefined;
    }
    const { errors } = dialog;

    return refused || Object.keys(errors).length ? errors : undefined;
  }
}
