import { ID_CANCEL } from '../core/index.js';
import { badArgument, invalidState } from '../dom/errors.js';
import type { WxDialog } from '../elements/wx-dialog.js';
import { Binding, dialogClass, type DefaultElement } from './binding.js';
import type { DialogResult, OpenOptions } from './props.js';

let lastKey = 0;

/** One call of `openDialog`. Its element is there from the start, so that `useDialog()` always has one. */
export class DialogRequest<Component = unknown> {
  readonly key = ++lastKey;
  readonly element: WxDialog;
  readonly binding: Binding;
  readonly result: Promise<DialogResult>;
  readonly component: Component;
  readonly props: object;
  readonly #remove: () => void;
  #reject!: (error: unknown) => void;
  #resolve!: (result: DialogResult) => void;

  constructor(component: Component, props: object, element: WxDialog, remove: () => void) {
    this.element = element;
    this.binding = new Binding(this.element);
    this.component = component;
    this.props = props;
    this.#remove = remove;
    this.result = new Promise((resolve, reject) => {
      this.#resolve = resolve;
      this.#reject = reject;
    });
    this.element.addEventListener('wx-end', ({ id }) =>
      this.#resolve({ id, data: this.element.data }),
    );
    this.element.addEventListener('wx-after-hide', remove);
  }

  /** Puts the element where its `Dialog` stands, and shows it. */
  show(place: Element, as = this.element.localName): void {
    if (as !== this.element.localName)
      return this.fail(badArgument('as', as, 'it as an option of openDialog() too'));
    if (this.element.parentNode !== place) place.append(this.element);
    this.binding.setOpen(true)?.catch((error) => this.fail(error));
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

  add(component: Component, props: object, element: WxDialog): Promise<DialogResult> {
    const request = new DialogRequest(component, props, element, () =>
      this.#set(this.list.filter((each) => each !== request)),
    );
    this.#set([...this.list, request]);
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

  async open<T>(
    Default: DefaultElement,
    component: Component,
    props: object = {},
    options: OpenOptions = {},
  ): Promise<DialogResult<T>> {
    const host = [...this.#mounted].at(-1);
    if (!host)
      throw invalidState("openDialog() needs a <DialogHost />, once, inside the app's providers");
    return host.add(component, props, new (dialogClass(Default, options.as))()) as Promise<
      DialogResult<T>
    >;
  }
}

export const outsideDialog = (): Error =>
  invalidState(
    'useDialog() works only inside a <Dialog>, or a component that openDialog() renders',
  );

/** The props are left out only where none is required. */
export type PropsArgument<Props> = object extends Props
  ? [props?: Props, options?: OpenOptions]
  : [props: Props, options?: OpenOptions];
