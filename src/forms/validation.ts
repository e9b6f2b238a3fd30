import type { Commands } from '../modal/commands.js';
import type { Host } from '../modal/feature.js';
import type { Control } from '../shared/controls.js';
import { isObject, sameValue } from '../shared/data-path.js';
import { badArgument } from '../shared/errors.js';
import { focusControl } from '../shared/focus.js';
import { listen, onAbort } from '../shared/listen.js';
import { andThen, attempt, isThenable, type MaybePromise } from '../shared/maybe-async.js';
import { ancestry, isRendered } from '../shared/tree.js';
import { warnOnce } from '../shared/warn.js';
import { showFieldMessage } from './field-message.js';
import { readField, type Field } from './fields.js';
import type { Transfer } from './transfer.js';
import type { Validator, ValidatorFunction, Verdict } from './validator.js';

export interface ValidationHost extends Host {
  readonly commands: Pick<Commands, 'failure' | 'showFailure'>;
}

interface FieldError {
  field: Field;
  message: string;
  /** Whether checking again is instant. Other messages just clear on the next edit. */
  live?: boolean;
}

/** Checks fields, and shows and clears their messages. */
export class Validation {
  readonly #transfer: Transfer;
  readonly #host: ValidationHost;
  readonly #validators = new Map<string | Element, Validator | ValidatorFunction>();
  readonly #shown = new Map<FieldError, () => void>();

  constructor(host: ValidationHost, transfer: Transfer) {
    this.#transfer = transfer;
    this.#host = host;
  }

  get hasErrors(): boolean {
    return this.#shown.size > 0 || !!this.#host.commands.failure;
  }

  get errors(): Record<string, string> {
    const entries = [...this.#shown.keys()].map(({ field, message }) => [field.name, message]);
    return Object.fromEntries(entries);
  }

  attach(run: AbortSignal): void {
    const mend = (event: Event): void => this.#mend(event);
    listen(this.#host.frame, run, { input: mend, change: mend }, true);
    onAbort(run, () => this.clear());
  }

  setValidator(target: string | Element, validator: Validator | ValidatorFunction | null): void {
    if (typeof target !== 'string' && !(target instanceof Element)) {
      throw badArgument('control', target, 'an element or its name');
    }
    if (validator === null) return void this.#validators.delete(target);
    if (typeof ((validator as Validator)?.validate ?? validator) !== 'function') {
      throw badArgument('validator', validator, 'a Validator, a function or null');
    }
    this.#validators.set(target, validator);
  }

  validate(): MaybePromise<boolean> {
    const { life, dialog } = this.#host;
    const { run } = life;
    const { fields } = this.#transfer;
    for (const target of this.#validators.keys()) {
      if (typeof target === 'string' && !fields.some(({ name }) => name === target)) {
        warnOnce(dialog, 'validator target', target, 'the name of a field');
      }
    }
    const read = (): unknown[] => fields.map((field) => readField(field));
    const checked = read();
    const checks = fields.map((field) => this.#check(field));
    const settled = checks.some(isThenable) ? Promise.all(checks) : (checks as string[]);

    return andThen(settled, (messages) => {
      if (run?.aborted) return false;
      // The user went on typing, so these verdicts are about other values.
      if (!sameValue(checked, read())) return this.validate();
      const errors = fields
        .map((field, i) => ({ field, message: messages[i], live: !isThenable(checks[i]) }))
        .filter(({ message }) => message);
      this.#show(errors);
      return !errors.length;
    });
  }

  setErrors(messages: Record<string, Verdict | string[]>): void {
    if (!isObject(messages)) throw badArgument('errors', messages, 'an object of messages by name');
    const texts = new Map(
      Object.entries(messages).flatMap(([name, text]) =>
        text ? [[name, [text].flat().join(' ')]] : [],
      ),
    );
    const errors = this.#transfer.fields.flatMap((field) => {
      const message = field.name && texts.get(field.name);
      return message && texts.delete(field.name) ? { field, message } : [];
    });
    this.#show(errors, [...texts.values()]);
  }

  clear(): void {
    this.#shown.forEach((hide) => hide());
    this.#shown.clear();
    this.#host.commands.showFailure('');
  }

  /** The field's message, or `''`. HTML's constraints come first. */
  #check(field: Field): MaybePromise<string> {
    const fallback = (): string => this.#host.dialog.label('invalid');
    const enabled = field.controls.filter((control) => !control.matches(':disabled'));
    const broken = enabled.find((control) => control.matches(':invalid'));
    if (broken) return broken.validationMessage || fallback();

    const validator = [field.name, ...enabled]
      .map((key) => this.#validators.get(key))
      .find(Boolean);
    if (!validator || !enabled.length) return '';
    const value = this.#transfer.valueOf(field);
    const verdict = typeof validator === 'function' ? validator(value) : validator.validate(value);
    return andThen(verdict, (said) =>
      typeof said === 'string' ? said : said === false ? fallback() : '',
    );
  }

  /** Messages with no visible field to stand at go to the `error` part. */
  #show(errors: FieldError[], general: string[] = []): void {
    this.clear();
    if (errors[0]) reveal(errors[0].field.controls[0]);
    for (const error of errors) {
      this.#shown.set(error, showFieldMessage(error.field.controls, error.message));
      if (!error.field.controls.some(isRendered)) general.push(error.message);
    }
    this.#host.commands.showFailure(general.join('\n'));
    errors.flatMap(({ field }) => field.controls).some((control) => focusControl(control, true));
  }

  #mend(event: Event): void {
    const path = event.composedPath();
    for (const [error, hide] of [...this.#shown]) {
      const { field, live } = error;
      const edited = field.controls.some((control) => path.includes(control));
      // A validator may compare fields, so an edit elsewhere can mend this one too.
      if (!edited && !live) continue;
      const message =
        live &&
        attempt(
          () => this.#check(field),
          () => error.message,
        );
      if (message === error.message) continue;
      hide();
      this.#shown.delete(error);
      if (message && typeof message === 'string') {
        this.#shown.set({ field, message, live }, showFieldMessage(field.controls, message));
      }
    }
    if (event.type === 'input') this.#host.commands.showFailure('');
  }
}

/** Opens the `<details>` around a control, and lets tabs and the like hear `invalid`. */
function reveal(control: Control): void {
  for (const each of ancestry(control)) if (each instanceof HTMLDetailsElement) each.open = true;
  control.dispatchEvent(new Event('invalid', { cancelable: true }));
}
