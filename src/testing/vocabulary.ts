// The words that the page and Playwright share. Nothing here touches the DOM.
import { ID_CANCEL, ID_OK, toId } from '../core/index.js';
import type { IdName } from '../core/internal.js';
import { badArgument } from '../dom/errors.js';

const KINDS = [
  'dialog',
  'wizard',
  'message',
  'text',
  'password',
  'number',
  'single-choice',
  'multi-choice',
  'rearrange',
  'colour',
  'file',
  'dir',
  'save',
  'progress',
  'find',
  'about',
  'native',
  'alert',
  'confirm',
  'prompt',
] as const;

export const isBuiltInKind = (kind: string): boolean => KINDS.some((each) => each === kind);

/**
 * Picks out dialogs by their properties. A string must equal the whole text. An empty match picks
 * any dialog.
 */
export interface Match {
  /** The dialog's `kind`, such as `message` or `file`. Match a kind of your own by a RegExp. */
  kind?: (typeof KINDS)[number] | RegExp;
  /** The dialog's title. */
  caption?: string | RegExp;
  /** The dialog's `name`. */
  name?: string | RegExp;
  /** The text that the dialog shows. */
  message?: string | RegExp;
  /** The path and query of the server's page that the dialog shows. */
  src?: string | RegExp;
}

/** Values for a dialog's fields, by name. */
export type Values = Record<string, unknown>;

/** A button's id, such as `'ok'`, or its visible text. */
export type ButtonName = number | IdName | { label: string | RegExp };

/**
 * How a test replies to a dialog. With `answer`, the dialog is never shown, and `value` becomes its
 * value. With `press`, the dialog is shown and filled in, and the real button is pressed. With
 * `refused`, that press must fail, and the dialog is then cancelled.
 */
export type Reply =
  | { answer: number | IdName; value?: unknown; press?: never; refused?: never; values?: Values }
  | { press: ButtonName; answer?: never; value?: never; refused?: boolean; values?: Values };

export interface Description {
  /** What sort of dialog it is, such as `dialog`, `message` or `file`. */
  kind: string;
  /** The dialog's `name`. */
  name: string;
  /** The dialog's title. */
  caption: string;
  /** The dialog's text, with its white space collapsed. */
  message: string;
  /** The path and query of the server's page, if the dialog shows one. */
  src?: string;
}

export interface Rule<M = Match> {
  /** What picks out the dialog. */
  match: M;
  /** How the dialog is answered. Without a reply, the test drives the dialog itself. */
  reply?: Reply;
  /** Whether the test also passes if the dialog never opens. */
  isOptional?: boolean;
  /** The stack of the line in the test that made this rule. */
  origin?: string;
}

/** The stack of the caller of `maker`. */
export function originOf(maker: (...args: never[]) => unknown): string {
  const error = new Error();
  Error.captureStackTrace?.(error, maker);
  return error.stack?.replace(/^Error.*\n/, '') ?? '';
}

/** An error that points at the test's line, where there is one, and not into the library. */
export function problemAt(rule: Pick<Rule, 'origin'> | undefined, message: string): Error {
  const error = new Error(message);
  if (rule?.origin) error.stack = `Error: ${message}\n${rule.origin}`;
  return error;
}

const KEYS = ['kind', 'caption', 'name', 'message', 'src'] as const;
const REPLY_KEYS = ['press', 'answer', 'values', 'value', 'refused'];
/** The browser's own dialogs also answer to the stock kind that they stand for. */
const STANDS_FOR: Record<string, string | undefined> = {
  alert: 'message',
  confirm: 'message',
  prompt: 'text',
};

export const NO_VALUE =
  'only our own dialogs take { value }; the text of a prompt goes in { values: { value } }';

export const tidy = (text: string): string => text.replace(/\s+/g, ' ').trim();

const isText = (value: unknown): boolean => typeof value === 'string' || value instanceof RegExp;

/** `search` ignores the position that a global RegExp remembers. */
export const fitsText = (wanted: string | RegExp, text = ''): boolean =>
  typeof wanted === 'string' ? tidy(wanted) === text : text.search(wanted) >= 0;

export const isByLabel = (name?: ButtonName): name is Extract<ButtonName, object> =>
  typeof name === 'object' && !!name;

export const nameOfButton = (name: ButtonName): string =>
  String(isByLabel(name) ? name.label : name);

/** The result of a reply to a dialog whose buttons we cannot press. Those of the browser's are OK and Cancel. */
export function idOfReply({ answer, press, refused }: Reply): number {
  if (refused) throw new Error('only our own dialogs can refuse a press');
  if (!isByLabel(press)) return toId((answer ?? press)!);
  if (fitsText(press.label, 'OK')) return ID_OK;
  if (fitsText(press.label, 'Cancel')) return ID_CANCEL;
  throw new Error(`it has no button "${press.label}"; its buttons are: "OK", "Cancel"`);
}

function checkMatch(match: Match): void {
  for (const [key, value] of Object.entries(match ?? { match })) {
    const isAllowed = value === undefined || isText(value);
    if (typeof match === 'string' || !KEYS.some((each) => each === key) || !isAllowed)
      throw badArgument('match', key, `${KEYS.join(', ')}, each a string or RegExp`);
  }
  if (typeof match.kind === 'string' && !isBuiltInKind(match.kind))
    throw badArgument('kind', match.kind, `one of ${KINDS.join(', ')}, or a RegExp for your own`);
}

function checkReply(reply: Reply): void {
  const keys = Object.keys(reply ?? {});
  // The error names only the keys, because a value may be a password.
  const bad = (allowed: string): Error => badArgument('reply', `{ ${keys.join(', ')} }`, allowed);
  if (keys.some((key) => !REPLY_KEYS.includes(key))) throw bad(`only ${REPLY_KEYS.join(', ')}`);
  if ((reply?.answer === undefined) === (reply?.press === undefined))
    throw bad('either { answer } or { press }');
  if (reply.refused && reply.press === undefined) throw bad('refused only with { press }');
  if (reply.value !== undefined && reply.answer === undefined)
    throw bad('value only with { answer }');
  if (typeof (reply.values ?? {}) !== 'object') throw bad('values to be an object');
  if (!isByLabel(reply.press)) toId(reply.answer ?? reply.press);
  else if (!isText(reply.press.label))
    throw badArgument(
      'press',
      JSON.stringify(reply.press),
      'an id, or { label } with a string or RegExp',
    );
}

export function checkRule(match: object, reply?: Reply): void {
  if (typeof match !== 'function') checkMatch(match);
  if (reply !== undefined) checkReply(reply);
}

export function fitsMatch(match: Match, dialog: Description): boolean {
  return KEYS.every((key) => {
    const wanted = match[key];
    if (wanted === undefined) return true;
    const alias = key === 'kind' && STANDS_FOR[dialog.kind];
    return fitsText(wanted, dialog[key]) || (!!alias && fitsText(wanted, alias));
  });
}

/** Takes the next expectation off `queue` if it fits, passing over optional ones before it. */
export function takeNext<R extends Rule<unknown>>(
  queue: R[],
  fits: (rule: R) => boolean,
): R | undefined {
  const index = queue.findIndex((rule) => fits(rule) || !rule.isOptional);
  return index >= 0 && fits(queue[index]) ? queue.splice(0, index + 1).at(-1) : undefined;
}

/**
 * Whether a dialog must load its page before it gets its rule: the first that may fit asks for what the page
 * brings, or presses a button in it.
 */
export function needsPage(
  dialog: Description,
  queue: Rule<object>[],
  standing: Rule[] = [],
): boolean {
  if (!dialog.src) return false;
  const mayFit = ({ match }: Rule<object>): boolean =>
    typeof match === 'function' ||
    fitsMatch({ ...match, caption: undefined, message: undefined }, dialog);
  const rule = takeNext([...queue], mayFit) ?? standing.find(mayFit);
  return !rule || rule.reply?.press !== undefined || !fitsMatch(rule.match, dialog);
}

export const describeDialog = ({ kind, caption, message, src }: Description): string =>
  `${kind} dialog "${caption}"${src ? ` from ${src}` : ''} with the text "${message.length > 300 ? `${message.slice(0, 300)}…` : message}"`.replace(
    'dialog dialog',
    'dialog',
  );

export const cannotReply = (dialog: Description, problem: string): string =>
  `Cannot reply to the ${describeDialog(dialog)}: ${problem.replace('wx-dialog: ', '')}`;

export const unfinished = (dialog: Description, waitingFor: string): string =>
  `The reply to the ${describeDialog(dialog)} has not finished. It was waiting for ${waitingFor}.`;

function describeRule({ match, isOptional }: Rule<object>): string {
  const fields = Object.entries(match).map(
    ([key, value]) => `${key}: ${typeof value === 'string' ? `"${value}"` : value}`,
  );
  const text = typeof match === 'function' ? match.name : `{ ${fields.join(', ')} }`;
  return isOptional ? `${text} (optional)` : text;
}

export function unexpected(dialog: Description, queue: Rule<object>[]): string {
  const required = queue.findIndex(({ isOptional }) => !isOptional);
  const next = required < 0 ? queue : queue.slice(0, required + 1);
  return `Unexpected ${describeDialog(dialog)}. Expected ${next.map(describeRule).join(' or ') || 'no dialog'}.`;
}

export const unmet = (queue: Rule<object>[]): Error[] =>
  queue
    .filter(({ isOptional }) => !isOptional)
    .map((rule) => problemAt(rule, `Expected ${describeRule(rule)}, but it never opened.`));

/** Throws all of `problems` as one, at the place of the first. */
export function throwIfAny(problems: Error[]): void {
  const origin = problems[0]?.stack?.split(`${problems[0].message}\n`)[1];
  if (problems.length)
    throw problemAt({ origin }, problems.map(({ message }) => message).join('\n'));
}
