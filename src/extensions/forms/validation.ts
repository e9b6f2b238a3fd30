import { validationMessageOf, type Control } from '../../dom/controls.js';
import { dotted, readPath } from '../../dom/data-path.js';
import { isObject, type Data } from '../../dom/objects.js';
import { badArgument, messageOf } from '../../dom/errors.js';
import { listenToAll } from '../../dom/listen.js';
import { andThen, catching, isThenable, orElse, type MaybePromise } from '../../dom/maybe-async.js';
import { formOf } from '../../dom/radio-groups.js';
import { sameSnapshot, snapshot } from '../../dom/snapshot.js';
import { after } from '../../dom/timers.js';
import { closest, isWithin, matches } from '../../dom/tree.js';
import { warnOnce } from '../../dom/warn.js';
import { isSearch } from '../buttons/index.js';
import { forField, nameForUser, shownBy, type Field } from './fields.js';
import { Messages, type FieldError } from './messages.js';
import {
  checkWith,
  isSchema,
  nearestPath,
  type SchemaResult,
  type StandardSchema,
} from './schema-rules.js';
import type { Transfer, TransferContext } from './transfer.js';
import {
  asFunction,
  type AnyValidator,
  type ValidatorFunction,
  type Verdict,
} from './validator.js';

/** How long a validator may take before the user is told what the dialog waits for. */
const PATIENCE_MS = 4000;

/** The fields that a call of `validate()` checks. By default, it checks them all. */
export interface Scope {
  /** The forms that are being submitted. The fields of other forms are not checked. */
  forms?: HTMLFormElement[];
  within?: Element;
}

interface SchemaMessages {
  atFields: Map<Field, string>;
  /** The messages that belong to no field. */
  general: string[];
}

/** WebKit's `:invalid` lags behind a date field that a script has emptied. */
const isInvalid = (control: Control): boolean =>
  matches(control, ':invalid') && control.validity?.valid !== true;

function isInScope(
  { controls: [control], loadedIn }: Field,
  { forms = [], within }: Scope,
): boolean {
  if (
    (within && !isWithin(control, within)) ||
    (control && closest(control, '[data-wx-novalidate]'))
  )
    return false;
  const form = formOf(control);
  // A browser checks the form that it sends, and nothing else in the page.
  if (loadedIn && forms.length) return forms.includes(form!);
  return !form || forms.includes(form) || !(forms.length || isSearch(form));
}

/** Checks fields against HTML's constraints and the validators. */
export class Validation {
  /** What is being checked. It is set only while validators are at work. */
  scope?: Scope;
  readonly messages: Messages;
  readonly #context: TransferContext;
  readonly #transfer: Transfer;
  readonly #validators = new Map<string | Element, ValidatorFunction>();
  #schema: StandardSchema | null = null;
  /** The last run of the schema, so that a save need not repeat its slow checks. */
  #parsed?: { input: unknown; result: MaybePromise<SchemaResult> };

  constructor(context: TransferContext, transfer: Transfer, onChange: () => void) {
    this.#context = context;
    this.#transfer = transfer;
    this.messages = new Messages(context, onChange);
  }

  get schema(): StandardSchema | null {
    return this.#schema;
  }

  set schema(schema: StandardSchema | null | undefined) {
    if (schema != null && !isSchema(schema))
      throw badArgument('schema', schema, 'a Standard Schema or null');
    this.#schema = schema ?? null;
    this.#parsed = undefined;
  }

  /** What the schema makes of `values`. Without a schema, it is the whole record. */
  output(): MaybePromise<Data> {
    if (!this.#schema) return this.#transfer.record;
    const { values } = this.#transfer;
    const parsed = this.#parsed;
    const isCurrent = parsed && sameSnapshot(parsed.input, snapshot(values));
    const result = isCurrent ? parsed.result : checkWith(this.#schema, values);
    return andThen(result, ({ output }) => output as Data);
  }

  setValidator(target: string | Element, validator: AnyValidator | null): void {
    if (typeof target !== 'string' && !(target instanceof Element)) {
      throw badArgument('control', target, 'an element or its name');
    }
    if (validator === null) this.#validators.delete(target);
    else this.#validators.set(target, asFunction(validator));
  }

  validate(scope = this.scope ?? {}): MaybePromise<boolean> {
    const { run } = this.#context;
    const transfer = this.#transfer;
    const mounted = transfer.sync();
    this.#warnOfUnknownTargets(mounted);
    const edited = transfer.unmounted().flatMap(({ field, edited }) => (edited ? field : []));
    const fields = [...mounted, ...edited].filter(
      (field) => transfer.uses(field) && isInScope(field, scope),
    );
    const checks: MaybePromise<string>[] = [];
    for (const field of fields) {
      const check = forField(field, () => this.#check(field, scope, true));
      // If a later check throws, nothing awaits this one, so its rejection must be handled here.
      if (isThenable(check)) check.then(undefined, () => {});
      checks.push(check);
    }
    const bySchema = this.#checkSchema(fields, scope);
    const report = (texts: string[], { atFields, general }: SchemaMessages): boolean => {
      const errors = fields.flatMap((field, index): FieldError | [] => {
        const recheck = isThenable(checks[index])
          ? undefined
          : (now: Field) => this.#check(now, scope, false);
        const text = atFields.get(field);
        return texts[index] ? { field, text: texts[index], recheck } : text ? { field, text } : [];
      });
      this.#show(errors, general);
      return !errors.length && !general.length;
    };
    if (!checks.some(isThenable) && !isThenable(bySchema))
      return report(checks as string[], bySchema);

    const watching = new AbortController();
    const shown = fields.map(shownBy);
    let typedMeanwhile = false;
    listenToAll(this.#context.frame, watching.signal, ['input', 'change', 'click'], () => {
      typedMeanwhile = true;
    });
    return Promise.all([this.#awaitAll(fields, checks), bySchema])
      .finally(() => watching.abort())
      .then((verdicts) => {
        if (run?.aborted) return false;
        // The user went on typing, so these verdicts are about other values.
        const outdated = typedMeanwhile && !sameSnapshot(shown, fields.map(shownBy));
        return outdated ? this.validate(scope) : report(...verdicts);
      });
  }

  setErrors(errors?: Record<string, Verdict | string[]> | null): void {
    if (errors != null && !isObject(errors))
      throw badArgument('errors', errors, 'an object of messages by name');
    const texts = new Map(
      Object.entries(errors ?? {}).map(([name, text]) => [
        dotted(name),
        [text || []].flat().join(' '),
      ]),
    );
    const mounted = this.#transfer.sync();
    const meant = new Set(this.#transfer.loaded.named);
    const fields = [
      ...mounted.filter((field) => !field.loadedIn || meant.has(field)),
      ...this.#transfer.unmounted().map(({ field }) => field),
    ];
    const found = fields.flatMap((field) => {
      const path = dotted(field.name);
      const text = path && texts.get(path);
      return text && texts.delete(path) ? { field, text } : [];
    });
    this.#show(found, [...texts.values()].filter(Boolean));
  }

  /**
   * Checks the schema. If only one page is being checked, the issues of other pages' fields are
   * left out.
   */
  #checkSchema(fields: Field[], { within }: Scope): MaybePromise<SchemaMessages> {
    const schema = this.#schema;
    const messages: SchemaMessages = { atFields: new Map(), general: [] };
    if (!schema) return messages;
    const byPath = new Map(fields.map((field) => [dotted(field.name), field]));
    const checking = catching(
      () => {
        const { values } = this.#transfer;
        this.#parsed = { input: snapshot(values), result: checkWith(schema, values) };
        return this.#parsed.result;
      },
      (cause) => {
        throw new Error(`schema: ${messageOf(cause)}`, { cause });
      },
    );
    return andThen(checking, ({ issues }) => {
      for (const issue of issues) {
        const { path } = issue;
        const text = issue.text || this.#context.element.label('invalid');
        const field = byPath.get(nearestPath(path, byPath)!);
        if (field && !messages.atFields.has(field)) messages.atFields.set(field, text);
        if (!field && !within) messages.general.push(path ? `${path}: ${text}` : text);
      }
      return messages;
    });
  }

  #show(errors: FieldError[], general?: string[]): void {
    // The browser has fired `invalid` for a broken constraint already. Other errors fire it too, so
    // that tabs and the like hear of them.
    const control = errors[0]?.field.controls[0];
    if (control && !isInvalid(control))
      control.dispatchEvent(new Event('invalid', { cancelable: true }));
    this.messages.show(errors, general);
  }

  #awaitAll(fields: Field[], checks: MaybePromise<string>[]): Promise<string[]> {
    const { element: dialog, run, setError } = this.#context;
    const waiting = new Set(fields);
    const tell = (): void => {
      setError(`${[...waiting].map(nameForUser).join(', ')}: ${dialog.label('progress')}`);
    };
    const stopClock = after(PATIENCE_MS, tell, run);
    const texts = checks.map((check, index) =>
      andThen(check, (text) => {
        waiting.delete(fields[index]);
        return text;
      }),
    );
    return Promise.all(texts).finally(stopClock);
  }

  #warnOfUnknownTargets(mounted: Field[]): void {
    const fields = [...mounted, ...this.#transfer.unmounted().map(({ field }) => field)];
    const names = new Set(fields.map(({ name }) => name));
    for (const target of this.#validators.keys()) {
      if (typeof target !== 'string' || names.has(target)) continue;
      // A key of `data` may have a field on a tab that has not been opened.
      if (orElse(() => readPath(this.#transfer.data.object, target)) === undefined) {
        warnOnce(this.#context.element, 'validator target', target, 'the name of a field');
      }
    }
  }

  /** The field's message, or `''`. HTML's constraints come first, and `announce` fires their `invalid`. */
  #check(field: Field, { forms }: Scope, announce: boolean): MaybePromise<string> {
    const fallback = (): string => this.#context.element.label('invalid');
    const enabled = field.controls.filter((control) => !matches(control, ':disabled'));
    const isExempt = (form?: HTMLFormElement): boolean =>
      !!form && !!forms?.includes(form) && matches(form, '[novalidate]');
    const broken = enabled.filter((control) => isInvalid(control) && !isExempt(formOf(control)));
    if (announce)
      for (const control of broken)
        control.dispatchEvent(new Event('invalid', { cancelable: true }));
    if (broken[0]) return validationMessageOf(broken[0]) || fallback();

    const validator = [field.name, ...enabled]
      .map((key) => this.#validators.get(key))
      .find(Boolean);
    if (!validator || (field.controls[0] && !enabled[0])) return '';
    const value = this.#transfer.valueOf(field);
    return andThen(validator(value), (said) =>
      typeof said === 'string' ? said : said === false ? fallback() : '',
    );
  }
}
