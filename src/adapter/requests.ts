// The calls of `openDialog`. Nothing here imports an element, so a host adds none to the first bundle.

import { ID_CANCEL, type WxEndEvent } from '../core/index.js';
import { badArgument, invalidState } from '../dom/errors.js';
import type { WxDialog } from '../elements/wx-dialog.js';
import type { Binding } from './binding.js';
import { dialogClass, loadedDefaults, type DefaultElement } from './dialog-class.js';
import { resultOf, type DialogResult, type OpenOptions } from './result.js';
import { joinable, type Join } from './same-call.js';

declare const process: { env: { NODE_ENV?: string } };

const NO_DIALOG =
  'the component of openDialog() has rendered no <Dialog>. Render one without `open`, at once, or suspend until you can';

/**
 * Returns how long a component may go without rendering a `Dialog`. In production, it gets time to
 * load its data. In development, the mistake shows at once.
 */
function patienceMs(): number {
  try {
    return process.env.NODE_ENV === 'production' ? 30_000 : 800;
  } catch {
    // No bundler has replaced the expression.
    return 800;
  }
}

interface Call<Component> {
  component: Component;
  props: object;
  options: OpenOptions;
  /** The tag of the default element of the entry that `openDialog` came from. */
  defaultTag: string;
}

let lastId = 0;

/** One call of `openDialog`. Its element is made for the first hook or `Dialog` that asks for it. */
export class DialogRequest<Component = unknown> {
  readonly id = ++lastId;
  readonly call: Call<Component>;
  readonly result: Promise<DialogResult>;
  /** Only a call with a `key` can be joined. */
  readonly join?: Join<DialogResult>;
  /** Whether a `Dialog` has taken this request. */
  isTaken = false;
  isOver = false;
  readonly #remove: () => void;
  /** Aborts once the call's `signal` is no longer ours to watch. */
  readonly #waiting = new AbortController();
  #element?: WxDialog;
  #run?: Promise<unknown>;
  #reject!: (error: unknown) => void;
  #resolve!: (result: DialogResult) => void;

  constructor(call: Call<Component>, remove: () => void) {
    this.call = call;
    this.#remove = remove;
    this.result = new Promise((resolve, reject) => {
      this.#resolve = resolve;
      this.#reject = reject;
    });
    if (call.options.key !== undefined)
      this.join = joinable(this.result, call.component, call.props);
    const { signal } = this.#waiting;
    call.options.signal?.addEventListener('abort', () => this.cancel(), { signal });
  }

  /**
   * Returns the call's element. `Default` and `as` are those of the hook or `Dialog` that asks, and
   * count only if the call names no element itself. The hooks of forms serve both entries, and so name none.
   */
  elementFor(Default?: DefaultElement, as?: string): WxDialog {
    if (this.#element) return this.#element;
    const { defaultTag, options } = this.call;
    const Chosen = loadedDefaults.get(defaultTag) ?? Default ?? [...loadedDefaults.values()][0];
    if (!Chosen)
      throw invalidState('no Dialog has been loaded; call useDialog() before other hooks');
    const Class = dialogClass(Chosen, options.as ?? as);
    const element = new Class();
    element.addEventListener('wx-end', (event) => this.#onEnd(event, element));
    element.addEventListener('wx-after-hide', this.#remove);
    this.#element = element;
    return element;
  }

  /**
   * Fails the call if no `Dialog` takes it in time. Call it once the component is mounted. Returns
   * the undo.
   */
  expectDialog(): () => void {
    // eslint-disable-next-line no-restricted-syntax -- The host is in an app's first bundle, and no user waits for this.
    const timer = setTimeout(() => {
      if (!this.isTaken) this.fail(invalidState(NO_DIALOG));
    }, patienceMs());
    return () => clearTimeout(timer);
  }

  /** Puts the element where its `Dialog` stands. */
  place(parent: Element, as?: string): void {
    const element = this.#element!;
    this.isTaken = true;
    if (as && as !== element.localName)
      this.fail(badArgument('as', as, 'it as an option of openDialog() too'));
    else if (!this.isOver && element.parentNode !== parent && !element.isShown())
      parent.append(element);
  }

  show(binding: Binding): void {
    if (this.isOver) return;
    const run = binding.open(this.call.options);
    if (!run) return;
    this.#run = run.catch((error) => this.fail(error));
    // From here on, `showModal()` has the signal.
    this.#waiting.abort();
  }

  fail(error: unknown): void {
    this.#reject(error);
    this.cancel();
  }

  cancel(): void {
    this.#element?.destroy();
    if (!this.isOver) this.#resolve({ id: ID_CANCEL, data: this.#element?.data ?? {} });
    this.isOver = true;
    this.#waiting.abort();
    this.#remove();
  }

  #onEnd(event: WxEndEvent, element: WxDialog): void {
    const result = resultOf(event, element.data);
    this.isOver = true;
    this.#waiting.abort();
    // A hook may have answered before `showModal()` has returned. Its promise waits for the history.
    queueMicrotask(async () => {
      await this.#run;
      this.#resolve(result);
    });
  }
}

/** The dialogs that one `DialogHost` renders. */
export class Requests<Component> {
  list: DialogRequest<Component>[] = [];
  onChange?: () => void;

  add(call: Call<Component>): Promise<DialogResult> {
    const request = new DialogRequest(call, () =>
      this.#set(this.list.filter((each) => each !== request)),
    );
    if (call.options.signal?.aborted) request.cancel();
    else this.#set([...this.list, request]);
    return request.result;
  }

  #set(list: DialogRequest<Component>[]): void {
    this.list = list;
    this.onChange?.();
  }
}

/** The mounted hosts of one framework. The newest takes the calls. */
export class Hosts<Component> {
  readonly #mounted = new Set<Requests<Component>>();

  /** Adds a host. Returns a function that removes the host and cancels its dialogs. */
  mount(requests: Requests<Component>): () => void {
    this.#mounted.add(requests);
    return () => {
      this.#mounted.delete(requests);
      // This waits, so that no dialog ends in the middle of the framework's own work.
      queueMicrotask(() => {
        if (this.#mounted.has(requests)) return;
        for (const request of requests.list) request.cancel();
      });
    };
  }

  open<T, Value>(
    defaultTag: string,
    component: Component,
    props: object = {},
    options: OpenOptions = {},
  ): Promise<DialogResult<T, Value>> {
    const hosts = [...this.#mounted];
    const host = hosts.at(-1);
    if (!host) {
      const problem = "openDialog() needs a <DialogHost />, once, inside the app's providers";
      return Promise.reject(invalidState(problem));
    }
    const twin = hosts
      .flatMap(({ list }) => list)
      .find(({ call, isOver }) => call.options.key === options.key && !isOver);
    const result =
      twin?.join?.(component, props) ?? host.add({ component, props, options, defaultTag });
    return result as Promise<DialogResult<T, Value>>;
  }
}

/**
 * The last arguments of `openDialog`. The props may be left out only if none is required.
 * @shownAs [props?: Props, options?: OpenOptions]
 */
export type PropsArgument<Props> = object extends Props
  ? [props?: Props, options?: OpenOptions]
  : [props: Props, options?: OpenOptions];
