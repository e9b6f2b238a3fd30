import type { BrowserContext, Dialog, Frame, Locator } from '@playwright/test';
import { readFile } from 'node:fs/promises';
import { setTimeout as sleep } from 'node:timers/promises';
import { ID_CANCEL, ID_OK, ID_YES, toId } from '../core/index.js';
import { maskValues, namesSecret, withoutSecrets, type MaskedValues } from '../testing/secrets.js';
import {
  cannotReply,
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
  unfinished,
  unmet,
  type Description,
  type Match,
  type Reply,
  type Rule,
  type Values,
} from '../testing/vocabulary.js';
import { dialogLocator, type Scope } from './locator.js';
import { BINDING, type Instruction, type Report, type SavedFile } from './protocol.js';
import { inEveryFrame, RunningReplies } from './running-replies.js';
import { packValues } from './values.js';

/** Playwright's own limit for a test. */
const TIMEOUT_MS = 30_000;
/** Playwright's own limit for an assertion. */
const OPENING_MS = 5000;
const POLL_MS = 20;

/** What the `dialogs` fixture has recorded of one modal dialog. */
export interface TranscriptEntry extends Description {
  /** The id that ended the dialog. It is missing while the dialog is open. */
  id?: number;
  /** The values of the reply. Files are given by name. What is or may be a password is masked. */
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
  /** How long a reply may still take, if its failure is to come before the test's timeout. */
  timeLeft?(): number;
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
  readonly #secrets = new Set<string>();
  readonly #running: RunningReplies;
  readonly #observer: Observer;

  /** @internal */
  private constructor(context: BrowserContext, observer: Observer) {
    this.#context = context;
    this.#running = new RunningReplies(context, (entry) =>
      this.#fail(
        entry,
        cannotReply(this.transcript[entry], 'its page was left before the press had finished'),
      ),
    );
    this.#observer = observer;
  }

  /** @internal */
  static async attach(context: BrowserContext, observer: Observer): Promise<Dialogs> {
    const dialogs = new Dialogs(context, observer);
    const agent = await readFile(new URL('./playwright-agent.js', import.meta.url), 'utf8');
    context.on('dialog', (dialog) => void dialogs.#onBrowserDialog(dialog));
    await context.exposeBinding(BINDING, ({ frame }, report: Report) =>
      dialogs.#onReport(report, frame),
    );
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

  /**
   * Throws if a dialog was unexpected, a reply has failed, or an expected dialog has not opened,
   * since the last call. Call `flush()` first.
   */
  verify(): void {
    throwIfAny([...this.#problems.splice(0), ...unmet(this.#queue.splice(0))]);
  }

  /**
   * Waits until every reply that is running has finished, with its save. It is rejected if one is
   * still running after `timeout` milliseconds, or else shortly before the test would time out.
   */
  async flush({ timeout = this.#observer.timeLeft?.() ?? TIMEOUT_MS } = {}): Promise<void> {
    const deadline = performance.now() + timeout;
    let running = await this.#running.look();
    while (running.length && performance.now() < deadline) {
      await sleep(POLL_MS);
      running = await this.#running.look();
    }
    throwIfAny(
      running.map(({ entry = -1, problem = unfinished(this.transcript[entry], 'its page') }) =>
        this.#errorAt(entry, problem),
      ),
    );
  }

  /** @internal A test may end at the click that opens its dialog, so this waits for that too. */
  async finish(): Promise<void> {
    const deadline = performance.now() + Math.min(OPENING_MS, this.#observer.timeLeft!());
    while (unmet(this.#queue).length && !this.#problems.length && performance.now() < deadline)
      await sleep(POLL_MS);
    await this.flush();
    this.verify();
  }

  #errorAt(entry: number, problem: string): Error {
    return problemAt(
      this.#rules.get(this.transcript[entry]),
      withoutSecrets(problem, this.#secrets),
    );
  }

  #fail(entry: number, problem: string): void {
    const error = this.#errorAt(entry, problem);
    this.#problems.push(error);
    this.#observer.problem?.(error);
  }

  /** An app may repeat a password in a message, or in its next dialog. */
  #withoutSecrets<Texts extends object>(texts: Texts): Texts {
    const hide = ([key, text]: [string, string]): string[] => [
      key,
      withoutSecrets(text, this.#secrets),
    ];
    return Object.fromEntries(Object.entries(texts).map(hide));
  }

  #noteValues(entry: number, { values, secrets }: MaskedValues): void {
    this.transcript[entry].values = values;
    for (const secret of secrets) this.#secrets.add(secret);
  }

  async #onEnter(
    report: Report & { type: 'enter' },
    frame: Frame,
  ): Promise<Instruction | undefined> {
    if (!report.isLoaded && needsPage(report.dialog, this.#queue, this.#standing)) return;
    const { entry, reply } = await this.#decide(report.dialog);
    if (report.saving) this.#saving.set(entry, report.saving);
    if (reply?.press !== undefined && this.#isPromised(entry))
      this.#running.begin(entry, frame, reply.refused);
    return { entry, reply };
  }

  /** A standing rule only allows its dialog, so that dialog may go away before it gets its reply. */
  #isPromised(entry: number): boolean {
    return this.transcript[entry].handledBy === 'expectation';
  }

  #onReport(report: Report, frame: Frame): Promise<Instruction | undefined> | void {
    if (report.type === 'enter') return this.#onEnter(report, frame);
    const { entry } = report;
    const record = this.transcript[entry];
    if (report.type === 'exit') {
      const { id, fileName } = report;
      const saving = this.#saving.get(entry);
      record.id = id;
      if (saving && fileName && id === ID_OK) record.saved = { ...saving, fileName };
    } else if (report.type === 'refused') record.errors = this.#withoutSecrets(report.errors);
    else if (report.type === 'loaded') Object.assign(record, this.#described(report.dialog));
    else if (report.type === 'values') this.#noteValues(entry, report.masked);
    else if (report.type === 'stage') this.#running.advance(entry, report.stage);
    else if (!report.isEndedEarly || this.#isPromised(entry)) {
      this.#running.advance(entry, 'finished');
      this.#fail(entry, report.problem);
    }
  }

  #described({ kind, name, ...texts }: Description): Description {
    return { kind, name, ...this.#withoutSecrets(texts) };
  }

  async #decide(dialog: Description): Promise<Instruction> {
    const fits = ({ match }: Rule): boolean => fitsMatch(match, dialog);
    const expected = takeNext(this.#queue, fits);
    const rule = expected ?? this.#standing.find(fits);
    const unasked = dialog.kind === 'progress' ? 'itself' : 'nothing';
    const record: TranscriptEntry = {
      ...this.#described(dialog),
      handledBy: expected ? 'expectation' : rule ? 'standing rule' : unasked,
    };
    const entry = this.transcript.push(record) - 1;
    this.#rules.set(record, rule ?? this.#queue[0]);

    let reply = rule?.reply;
    try {
      if (record.handledBy === 'nothing') throw new Error(unexpected(dialog, this.#queue));
      if (reply?.values) reply = { ...reply, values: await packValues(reply.values, dialog.kind) };
    } catch (error) {
      this.#fail(entry, (error as Error).message);
      reply = { answer: ID_CANCEL };
    }
    if (reply?.answer !== undefined) record.id = toId(reply.answer);
    if (reply && rule?.reply)
      this.#observer.reply?.(
        `${reply.press === undefined ? 'Answer' : 'Press'} "${nameOfButton(reply.press ?? reply.answer)}" in the ${describeDialog(record)}`,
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
    const { entry, reply } = await this.#decide(description);
    if (!reply) return;
    const values = reply.values ?? {};
    const secrecy = namesSecret(description.message) ? 'secret' : 'plain';
    if (reply.values)
      this.#noteValues(
        entry,
        maskValues(values, () => secrecy),
      );
    let id = ID_CANCEL;
    try {
      const unknown = Object.keys(values).find((key) => kind !== 'prompt' || key !== 'value');
      if (unknown) throw new Error(`it has no field "${unknown}"`);
      if (reply.value !== undefined) throw new Error(NO_VALUE);
      id = idOfReply(reply);
    } catch (error) {
      this.#fail(entry, cannotReply(description, (error as Error).message));
    }
    this.transcript[entry].id = id;
    const agreed = id === ID_OK || id === ID_YES;
    await (
      agreed ? dialog.accept(String(values.value ?? dialog.defaultValue())) : dialog.dismiss()
    ).catch(ignore);
  }
}
