import { readFile } from 'node:fs/promises';
import { setTimeout } from 'node:timers/promises';
import type { BrowserContext, Dialog, Locator } from '@playwright/test';
import { ID_CANCEL, ID_OK, ID_YES, toId } from '../index.js';
import {
  checkRule,
  describeDialog,
  fitsMatch,
  takeNext,
  tidy,
  unexpected,
  unmet,
  type Description,
  type Match,
  type Reply,
  type Rule,
  type Values,
} from '../testing/vocabulary.js';
import { dialogLocator, type Scope } from './locator.js';
import { BINDING, type Instruction, type Report } from './protocol.js';
import { asksForSecret, maskValues, packValues } from './values.js';

const STALLED_FRAME_MS = 2000;

export interface TranscriptEntry extends Description {
  /** The result. It is missing while the dialog is open. */
  id?: number;
  /** The reply's values, with passwords masked and files by name. */
  values?: Values;
  handledBy: 'expectation' | 'standing rule' | 'itself' | 'nothing';
}

/** The rules for the dialogs of one browser context. They live here in Node, so they outlast any page. */
export class Dialogs {
  /** Every modal dialog so far, in order. */
  readonly transcript: TranscriptEntry[] = [];
  readonly #context: BrowserContext;
  readonly #queue: Rule[] = [];
  readonly #standing: Rule[] = [];
  readonly #problems: string[] = [];
  readonly #onProblem?: (error: Error) => void;

  private constructor(context: BrowserContext, onProblem?: (error: Error) => void) {
    this.#context = context;
    this.#onProblem = onProblem;
  }

  /** @internal */
  static async attach(
    context: BrowserContext,
    onProblem?: (error: Error) => void,
  ): Promise<Dialogs> {
    const dialogs = new Dialogs(context, onProblem);
    const agent = await readFile(new URL('./playwright-agent.js', import.meta.url), 'utf8');
    context.on('dialog', (dialog) => void dialogs.#onBrowserDialog(dialog));
    await context.exposeBinding(BINDING, (_, report: Report) => dialogs.#onReport(report));
    await context.addInitScript(agent);
    await inEveryFrame(context, agent);
    return dialogs;
  }

  /** Expects a dialog once, after those expected before it. Without a reply, the test drives it. */
  async expect(match: Match, reply?: Reply, { optional = false } = {}): Promise<void> {
    checkRule(match, reply);
    this.#queue.push({ match, reply, isOptional: optional });
  }

  /** Allows a dialog at any time, any number of times. The newest rule that fits wins. */
  async always(match: Match, reply?: Reply): Promise<void> {
    checkRule(match, reply);
    this.#standing.unshift({ match, reply });
  }

  /** The open dialogs that fit. Locators scoped to it find slotted fields and standard buttons alike. */
  locator(scope: Scope, match: Match = {}): Locator {
    checkRule(match);
    return dialogLocator(scope, match);
  }

  /** Throws on anything unexpected or unmet since the last call. */
  verify(): void {
    const problems = [...this.#problems.splice(0), ...unmet(this.#queue.splice(0))];
    if (problems.length) throw new Error(problems.join('\n'));
  }

  /** Waits until reports that the pages have sent have arrived. */
  async flush(): Promise<void> {
    await inEveryFrame(this.#context, '0');
  }

  #fail(problem: string): void {
    this.#problems.push(problem);
    this.#onProblem?.(new Error(problem));
  }

  async #onReport(report: Report): Promise<Instruction | undefined> {
    if (report.type === 'enter') return this.#decide(report.dialog, report.passwordFields);
    if (report.type === 'exit') this.transcript[report.entry].id = report.id;
    else this.#fail(report.problem);
  }

  async #decide(dialog: Description, passwordFields: string[]): Promise<Instruction> {
    const fits = ({ match }: Rule): boolean => fitsMatch(match, dialog);
    const expected = takeNext(this.#queue, fits);
    const rule = expected ?? this.#standing.find(fits);
    const unasked = dialog.kind === 'progress' ? 'itself' : 'nothing';
    const record: TranscriptEntry = {
      ...dialog,
      handledBy: expected ? 'expectation' : rule ? 'standing rule' : unasked,
    };
    const entry = this.transcript.push(record) - 1;

    let reply = rule?.reply;
    try {
      if (record.handledBy === 'nothing') throw new Error(unexpected(dialog, this.#queue));
      if (reply?.values) {
        reply = { ...reply, values: await packValues(reply.values, dialog.kind) };
        record.values = maskValues(reply.values, passwordFields) as Values;
      }
    } catch (error) {
      this.#fail((error as Error).message);
      reply = { answer: ID_CANCEL };
    }
    if (reply?.answer !== undefined) record.id = toId(reply.answer);
    return { entry, reply };
  }

  /** `alert`, `confirm` and `prompt`. */
  async #onBrowserDialog(dialog: Dialog): Promise<void> {
    const kind = dialog.type();
    // The page may close, or another listener may answer, before we do.
    const ignore = (): void => {};
    if (kind === 'beforeunload') return dialog.accept().catch(ignore);

    const description = { kind, caption: '', name: '', message: tidy(dialog.message()) };
    const { entry, reply } = await this.#decide(
      description,
      asksForSecret(description.message) ? ['value'] : [],
    );
    if (!reply) return;
    const values = reply.values ?? {};
    const unknown = Object.keys(values).find((key) => kind !== 'prompt' || key !== 'value');
    if (unknown)
      this.#fail(
        `Cannot reply to the ${describeDialog(description)}: it has no field "${unknown}"`,
      );

    const id = (this.transcript[entry].id = unknown
      ? ID_CANCEL
      : toId((reply.answer ?? reply.press)!));
    const agreed = id === ID_OK || id === ID_YES;
    await (
      agreed ? dialog.accept(String(values.value ?? dialog.defaultValue())) : dialog.dismiss()
    ).catch(ignore);
  }
}

/** A frame may be navigating, closing, or held by a dialog of the browser's; none may stall the caller. */
async function inEveryFrame(context: BrowserContext, script: string): Promise<void> {
  const frames = context.pages().flatMap((page) => page.frames());
  const done = Promise.allSettled(frames.map((frame) => frame.evaluate(script)));
  await Promise.race([done, setTimeout(STALLED_FRAME_MS, undefined, { ref: false })]);
}
