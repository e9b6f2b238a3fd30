import type { Feature, Host, Outcome, Steps } from '../modal/feature.js';
import { onAbort } from '../shared/listen.js';
import { andThen } from '../shared/maybe-async.js';
import { Transfer } from './transfer.js';
import { Validation, type ValidationHost } from './validation.js';

type FormsHost = ValidationHost &
  Host<{
    validate(): Outcome;
    transferDataToWindow(): Outcome;
    transferDataFromWindow(): Outcome;
  }>;

/** Adds `data` and validation to a run, through the element's overridable methods. */
export class Forms implements Feature {
  static labels = { invalid: 'This value is not valid.' };

  readonly transfer: Transfer;
  readonly validation: Validation;
  readonly #host: FormsHost;

  readonly steps: Steps = {
    validate: () => {
      this.validation.clear();
      return this.#host.dialog.validate();
    },
    transfer: ({ onSettled }) => {
      const rollBack = this.transfer.checkpoint();
      onSettled((passed) => (passed ? this.transfer.markClean() : rollBack()));
      return this.#host.dialog.transferDataFromWindow();
    },
    confirm: () => !this.validation.hasErrors,
  };

  constructor(host: FormsHost) {
    this.#host = host;
    this.transfer = new Transfer(host);
    this.validation = new Validation(host, this.transfer);
  }

  attach(run: AbortSignal): void {
    this.validation.attach(run);
    this.transfer.begin();
    onAbort(run, () => this.transfer.end());
  }

  load(): Outcome {
    return andThen(this.#host.dialog.transferDataToWindow(), () => this.transfer.markClean());
  }
}
