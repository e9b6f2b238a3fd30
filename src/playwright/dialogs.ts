import type { BrowserContext, Dialog, Locator } from '@playwright/test';
import { readFile } from 'node:fs/promises';
import { setTimeout } from 'node:timers/promises';
import { ID_CANCEL, ID_OK, ID_YES, toId } from '../core/index.js';
import {
  checkRule,
  describeDialog,
  fitsMatch,
  idOfReply,
  nameOfButton,
  needsPage,
  NO_VALUE,
  originOf,
  problemAt,
  takeNext,
  throwIfAny,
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
import { BINDING, type Instruction, type Report, type SavedFile } from './protocol.js';
import { asksForSecret, maskValues, packValues } from './values.js';

const STALLED_FRAME_MS = 2000;

/** What the `dialogs` fixture has recorded of one modal dialog. */
export interface TranscriptEntry extends Description {
  /** The id that ended the dialog. It is missing while the dialog is open. */
  id?: number;
  /** The values of the reply. Passwords are masked, and files are given by name. */
  values?: Values;
  /** The messages with which the dialog refused a press, by field name. */
  errors?: Record<string, string>;
  /** The file that a save dialog saved. */
  saved?: SavedFile;
  /** What dealt with the dialog: an `expect()`, an `always()`, the dialog itself, or nothing. */
  handledBy: 'expectation' | 'standing rule' | 'itself' | 'nothing';
}

/** @internal The test runner's view of what happens. */
export interface Observer {
  problem?(error: Error): void;
  reply?(title: string): void;
}

/**
 * The `dialogs` fixture. It keeps the rules for one browser context in Node, so they outlast any
 * page.
 */
export class Dialogs {
  /** Every modal dialog that has opened so far, in order. */
  readonly transcript: TranscriptEntry[] = [];
  readonly #context: BrowserContext;
  readonly #queue: Rule[] = [];
  readonly #standing: Rule[] = [];
  readonly #problems: Error[] = [];
  readonly #rules = new WeakMap<TranscriptEntry, Rule | undefined>();
  readonly #saving = new Map<number, SavedFile>();
  readonly #observer: Observer;

  /** @internal */
  private constructor(context: BrowserContext, observer: Observer) {
    this.#context = context;
    this.#observer = observer;
  }

  /** @internal */
  static async attach(context: BrowserContext, observer: Observer): Promise<Dialogs> {
    const dialogs = new Dialogs(context, observer);
    const agent = await readFile(new URL('./playwright-agent.js', import.meta.url), 'utf8');
    context.on('dialog', (dialog) => void dialogs.#onBrowserDialog(dialog));
    await context.exposeBinding(BINDING, (_, report: Report) => dialogs.#onReport(report));
    await context.addInitScript(agent);
    await inEveryFrame(context, agent);
    return dialogs;
  }

  /**
   * Expects a dialog to open once, after those that were expected before it. Without a reply, the
   * test drives the dialog itself.
   */
  async expect(match: Match, reply?: Reply, { optional = false } = {}): Promise<void> {
    checkRule(match, reply);
    this.#queue.push({ match, reply, isOptional: optional, origin: originOf(this.expect) });
  }

  /**
   * Allows a dialog to open at any time, and any number of times. If several rules fit, the newest
   * wins.
   */
  async always(match: Match, reply?: Reply): Promise<void> {
    checkRule(match, reply);
    this.#standing.unshift({ match, reply, origin: originOf(this.always) });
  }

  /**
   * Returns a locator for the open dialogs that fit. Locators inside it find both your fields and
   * the standard buttons.
   */
  locator(scope: Scope, match: Match = {}): Locator {
    checkRule(match);
    return dialogLocator(scope, match, false);
  }

  /**
   * Returns a locator for the visible frames of the dialogs that fit. Use it for `screenshot()` and
   * `boundingBox()`.
   */
  frame(scope: Scope, match: Match = {}): Locator {
    checkRule(match);
    return dialogLocator(scope, match, true);
  }

  /** Throws if a dialog was unexpected, or an expected one has not opened, since the last call. */
  verify(): void {
    throwIfAny([...this.#problems.splice(0), ...unmet(this.#queue.splice(0))]);
  }

  /** Waits until everything that the pages have reported has arrived. */
  async flush(): Promise<void> {
    await inEveryFrame(this.#context, '0');
  }

  #fail(entry: number, problem: string): void {
    const error = problemAt(this.#rules.get(this.transcript[entry]), problem);
    this.#problems.push(error);
    this.#observer.problem?.(error);
  }

  async #onReport(report: Report): Promise<Instruction | undefined> {
    if (report.type === 'enter') {
      if (!report.isLoaded && needsPage(report.dialog, this.#queue, this.#standing)) return;
      const instruction = await this.#decide(report.dialog, report.passwordFields);
      if (report.saving) this.#saving.set(instruction.entry, report.saving);
      return instruction;
    }
    if (report.type === 'exit') {
      const { entry, id, fileName } = report;
      const saving = this.#saving.get(entry);
      this.transcript[entry].id = id;
      if (saving && fileName && id === ID_OK)
        this.transcript[entry].saved = { ...saving, fileName };
    } else if (report.type === 'refused') this.transcript[report.entry].errors = report.errors;
    else if (report.type === 'loaded') Object.assign(this.transcript[report.entry], report.dialog);
    else if (report.type === 'warning') console.warn(report.text);
    else this.#fail(report.entry, report.problem);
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
    this.#rules.set(record, rule ?? this.#queue[0]);

    let reply = rule?.reply;
    try {
      if (record.handledBy === 'nothing') throw new Error(unexpected(dialog, this.#queue));
      if (reply?.values) {
        reply = { ...reply, values: await packValues(reply.values, dialog.kind) };
        record.values = maskValues(reply.values, passwordFields) as Values;
      }
    } catch (error) {
      this.#fail(entry, (error as Error).message);
      reply = { answer: ID_CANCEL };
    }
    if (reply?.answer !== undefined) record.id = toId(reply.answer);
    if (reply && rule?.reply)
      this.#observer.reply?.(
        `${reply.press === undefined ? 'Answer' : 'Press'} "${nameOfButton(reply.press ?? reply.answer)}" in the ${describeDialog(dialog)}`,
      );
    return { entry, reply };
  }

  /** Deals with the browser's own `alert`, `confirm` and `prompt`. */
  async #onBrowserDialog(dialog: Dialog): Promise<void> {
    const kind = dialog.type();
    // The page may close, or another listener may answer, before we do.
    const ignore = (): void => {};
    const count = (emitter: unknown): number =>
      (emitter as NodeJS.EventEmitter | null)?.listenerCount('dialog') ?? 0;
    const testListens = count(dialog.page()) > 0 || count(this.#context) > 1;
    if (kind === 'beforeunload') return testListens ? undefined : dialog.accept().catch(ignore);

    const description = { kind, caption: '', name: '', message: tidy(dialog.message()) };
    // The test's own handler needs no rule. With one, it still gets to answer first.
    if (
      testListens &&
      ![...this.#queue, ...this.#standing].some(({ match }) => fitsMatch(match, description))
    )
      return;
    const { entry, reply } = await this.#decide(
      description,
      asksForSecret(description.message) ? ['value'] : [],
    );
    if (!reply) return;
    const values = reply.values ?? {};
    let id = ID_CANCEL;
    try {
      const unknown = Object.keys(values).find((key) => kind !== 'prompt' || key !== 'value');
      if (unknown) throw new Error(`it has no field "${unknown}"`);
      if (reply.value !== undefined) throw new Error(NO_VALUE);
      id = idOfReply(reply);
    } catch (error) {
      const { message } = error as Error;
      this.#fail(entry, `Cannot reply to the ${describeDialog(description)}: ${message}`);
    }
    this.transcript[entry].id = id;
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
