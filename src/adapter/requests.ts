import { ID_CANCEL } from '../core/index.js';
import { badArgument, invalidState } from '../dom/errors.js';
import { listen } from '../dom/listen.js';
import { orElse } from '../dom/maybe-async.js';
import type { WxDialog } from '../elements/wx-dialog.js';
import { bindingOf, dialogClass, type Binding, type DefaultElement } from './binding.js';
import type { DialogResult, OpenOptions } from './props.js';

declare const process: { env: { NODE_ENV?: string } };

const NO_DIALOG =
  'the component of openDialog() has rendered no <Dialog>. Render one without `open`, at once, or suspend until you can';

/** How long a component may render no `Dialog`. One that loads its data gets time, and a developer learns at once. */
const patienceMs = (): number =>
  orElse(() => process.env.NODE_ENV) === 'production' ? 30_000 : 800;

let lastId = 0;

/** One call of `openDialog`. Its element is there from the start, so that `useDialog()` always has one. */
export class DialogRequest<Component = unknown> {
  readonly id = ++lastId;
  readonly element: WxDialog;
  readonly binding: Binding;
  readonly result: Promise<DialogResult>;
  readonly component: Component;
  readonly props: object;
  readonly options: OpenOptions;
  /** Whether a `Dialog` has taken it. */
  isTaken = false;
  isSettled = false;
  readonly #remove: () => void;
  #reject!: (error: unknown) => void;
  #resolve!: (result: DialogResult) => void;

  constructor(
    element: WxDialog,
    component: Component,
    props: object,
    options: OpenOptions,
    remove: () => void,
  ) {
    this.element = element;
    this.binding = bindingOf(element);
    this.component = component;
    this.props = props;
    this.options = options;
    this.#remove = remove;
    const waiting = new AbortController();
    this.result = new Promise((resolve, reject) => {
      const settling =
        <T>(settle: (outcome: T) => void) =>
        (outcome: T): void => {
          this.isSettled = true;
          waiting.abort();
          settle(outcome);
        };
      this.#resolve = settling(resolve);
      this.#reject = settling(reject);
    });
    element.addEventListener('wx-end', ({ id, value }) =>
      this.#resolve({ id, data: element.data, ...(value !== undefined && { value }) }),
    );
    element.addEventListener('wx-after-hide', remove);
    // Once it is shown, `showModal()` has the signal.
    listen(options.signal ?? null, waiting.signal, {
      abort: () => this.binding.isOpen || this.cancel(),
    });
  }

  /** Called once the component has been mounted. Returns the undo. */
  expectDialog(): () => void {
    const timer = setTimeout(
      () => this.isTaken || this.fail(invalidState(NO_DIALOG)),
      patienceMs(),
    );
    return () => clearTimeout(timer);
  }

  /** Puts the element where its `Dialog` stands. */
  place(parent: Element, as = this.element.localName): void {
    this.isTaken = true;
    if (as !== this.element.localName)
      this.fail(badArgument('as', as, 'it as an option of openDialog() too'));
    else if (!this.isSettled && this.element.parentNode !== parent && !this.element.isShown())
      parent.append(this.element);
  }

  show(): void {
    if (!this.isSettled)
      this.binding.setOpen(true, this.options)?.catch((error) => this.fail(error));
  }

  fail(error: unknown): void {
    this.#reject(error);
    this.cancel();
  }

  cancel(): void {
    this.element.destroy();
    this.#resolve({ id: ID_CANCEL, data: this.element.data });
    this.#remove();
  }
}

/** The dialogs that one `DialogHost` renders. */
export class Requests<Component> {
  list: DialogRequest<Component>[] = [];
  onChange?: () => void;

  add(
    element: WxDialog,
    component: Component,
    props: object,
    options: OpenOptions,
  ): Promise<DialogResult> {
    const request = new DialogRequest(element, component, props, options, () =>
      this.#set(this.list.filter((each) => each !== request)),
    );
    if (options.signal?.aborted) request.cancel();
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

  /** Returns the unmounting, which cancels the host's dialogs. */
  mount(requests: Requests<Component>): () => void {
    this.#mounted.add(requests);
    return () => {
      this.#mounted.delete(requests);
      // Not in the middle of the framework's own work.
      queueMicrotask(
        () => this.#mounted.has(requests) || requests.list.forEach((each) => each.cancel()),
      );
    };
  }

  open<T, Value>(
    Default: DefaultElement,
    component: Component,
    props: object = {},
    options: OpenOptions = {},
  ): Promise<DialogResult<T, Value>> {
    const hosts = [...this.#mounted];
    const twin = hosts
      .flatMap(({ list }) => list)
      .find(
        (each) => options.key !== undefined && each.options.key === options.key && !each.isSettled,
      );
    try {
      if (!hosts[0])
        throw invalidState("openDialog() needs a <DialogHost />, once, inside the app's providers");
      const result =
        twin?.result ??
        hosts.at(-1)!.add(new (dialogClass(Default, options.as))(), component, props, options);
      return result as Promise<DialogResult<T, Value>>;
    } catch (error) {
      return Promise.reject(error);
    }
  }
}

export const outsideDialog = (hook: string): Error =>
  invalidState(`${hook}() works only inside a <Dialog>, or a component that openDialog() renders`);

/** The props are left out only where none is required. */
export type PropsArgument<Props> = object extends Props
  ? [props?: Props, options?: OpenOptions]
  : [props: Props, options?: OpenOptions];
