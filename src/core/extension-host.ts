import { invalidState } from '../dom/errors.js';
import { reporting } from '../dom/maybe-async.js';
import type { ContextOf, ExtensionOf, Moments, Place, Provider, StepName } from './context.js';

// The callbacks have every signature. `Registrations` types them where they come in.
// eslint-disable-next-line @typescript-eslint/no-explicit-any
type Callback = (...parameters: any[]) => unknown;
type Kind = 'run' | 'key' | StepName | Place | keyof Moments;

interface Created {
  api?: unknown;
  /** The callbacks that the extension has registered. It has none if its `create` has thrown. */
  callbacks?: Partial<Record<Kind, Callback[]>>;
}

/**
 * Returns what `find()` and `get()` need of an extension, so that a bundle need not contain an
 * extension that is only looked up. Import its type alone, and pass that as `Wanted`.
 */
export const extensionNamed = <Wanted extends Provider<unknown>>(name: string): Wanted =>
  ({ name }) as Wanted;

/** Creates one dialog's extensions, and calls their callbacks. */
export class ExtensionHost<Dialog> {
  readonly #context: ContextOf<Dialog>;
  readonly #listNow: () => readonly ExtensionOf<unknown, Dialog>[];
  readonly #created = new Map<string, Created>();
  /** The callbacks that were registered after every `create` had returned. They are called last. */
  readonly #late: Created = { callbacks: {} };
  /** The extension whose `create` is running, to which new callbacks belong. */
  #registering = this.#late;
  #started: readonly ExtensionOf<unknown, Dialog>[] = [];

  constructor(context: ContextOf<Dialog>, listNow: () => readonly ExtensionOf<unknown, Dialog>[]) {
    this.#context = context;
    this.#listNow = listNow;
  }

  /**
   * Creates the extensions that do not exist yet. No callback is called before this, and an
   * extension that `use()` adds waits for the next call.
   */
  start(): void {
    this.#started = this.#listNow();
    for (const each of this.#started) this.#create(each);
  }

  find<Api>(wanted: Provider<Api>): Api | undefined {
    return this.#lookUp(wanted)?.api as Api | undefined;
  }

  get<Api>(wanted: Provider<Api>): Api {
    const created = this.#lookUp(wanted);
    if (created?.callbacks) return created.api as Api;
    throw invalidState(`the extension "${wanted.name}" is missing from this dialog, or has failed`);
  }

  register(kind: Kind, callback: Callback): void {
    const { callbacks = {} } = this.#registering;
    callbacks[kind] = [...(callbacks[kind] ?? []), callback];
  }

  callbacks(kind: Kind): Callback[] {
    const owners = [...this.#started.map(({ name }) => this.#created.get(name)), this.#late];
    return owners.flatMap((each) => each?.callbacks?.[kind] ?? []);
  }

  /** Calls every callback of a kind, and returns their results. */
  emit(kind: Kind, ...parameters: unknown[]): unknown[] {
    const { run } = this.#context;
    // A callback may end the run. The callbacks after it are then skipped.
    return this.callbacks(kind).map(
      (callback) => !run?.aborted && reporting(() => callback(...parameters)),
    );
  }

  /**
   * Calls the callbacks of a kind until one returns a result that `counts`, and returns that
   * result.
   */
  first(kind: Kind, argument: unknown, counts: (result: unknown) => boolean): unknown {
    for (const callback of this.callbacks(kind)) {
      const result = reporting(() => callback(argument));
      if (counts(result)) return result;
    }
  }

  /** Finds an extension by its name, so that one from another copy of the library finds ours. */
  #lookUp({ name }: Provider<unknown>): Created | undefined {
    return (
      this.#created.get(name) ?? this.#create(this.#listNow().find((each) => each.name === name))
    );
  }

  #create(extension?: ExtensionOf<unknown, Dialog>): Created | undefined {
    if (!extension || this.#created.has(extension.name)) return;
    const created: Created = { callbacks: {} };
    // One extension's `create` may ask for another, which is then created in the middle of it.
    const outer = this.#registering;
    this.#registering = created;
    this.#created.set(extension.name, created);
    try {
      created.api = extension.create(this.#context);
    } catch (error) {
      created.callbacks = undefined;
      reportError(error);
    }
    this.#registering = outer;
    return created;
  }
}
