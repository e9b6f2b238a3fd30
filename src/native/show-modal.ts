import {
  ID_CANCEL,
  ID_CLOSE,
  ID_NO,
  ID_NONE,
  ID_OK,
  ID_YES,
  ModalDialogHook,
  parseId,
  type HookChain,
} from '../core/index.js';
import { asDefaultAction } from '../dom/listen.js';
import { after } from '../dom/timers.js';
import { matches, targetOf } from '../dom/tree.js';
import { WxModal } from '../elements/wx-modal.js';
import { NativeDialog, renderedText } from './native-dialog.js';

const NAMES: Record<number, string | undefined> = {
  [ID_OK]: 'ok',
  [ID_CANCEL]: 'cancel',
  [ID_YES]: 'yes',
  [ID_NO]: 'no',
  [ID_CLOSE]: 'close',
};

/** For each element, the function that ends its modal call. */
const calls = new WeakMap<HTMLDialogElement, () => void>();

/** For each element whose hooks have yet to answer, the function that gives its call up. */
const undecided = new WeakMap<HTMLDialogElement, (id: number) => void>();

const idOf = (returnValue: string): number => parseId(returnValue || ID_CANCEL) ?? ID_OK;

/** Fires what the user's answer would have, in a later task as the browser does. */
function pretendClosed(subject: NativeDialog, element: HTMLDialogElement, id: number): void {
  const values = [...element.querySelectorAll('button')].map(({ value }) => value).filter(Boolean);
  subject.returnCode = id;
  element.returnValue =
    subject.data.returnValue ??
    values.find((value) => idOf(value) === id) ??
    NAMES[id] ??
    String(id);
  after(0, () => {
    // Many libraries tidy up on `cancel` alone.
    if (id === ID_CANCEL) element.dispatchEvent(new Event('cancel', { cancelable: true }));
    element.dispatchEvent(new Event('close'));
  });
}

function exitWhenClosed(subject: NativeDialog, element: HTMLDialogElement, chain: HookChain): void {
  const finish = (): void => {
    calls.delete(element);
    observer.disconnect();
    subject.returnCode = element.isConnected ? idOf(element.returnValue) : ID_CANCEL;
    chain.exit();
  };
  // Unlike `close`, this also sees a removal, and comes before the page's own listeners.
  const observer = new MutationObserver(() => matches(element, ':modal') || finish());
  observer.observe(element, { attributeFilter: ['open'] });
  for (let root = element.getRootNode(); ; root = (root as ShadowRoot).host.getRootNode()) {
    observer.observe(root, { childList: true, subtree: true });
    if (!(root instanceof ShadowRoot)) break;
  }
  calls.set(element, finish);
}

/** A `showModal` that asks the hooks first. A promised answer delays the dialog until it comes. */
export function hookedShowModal(original: () => void): (this: HTMLDialogElement) => void {
  return function showModal(this: HTMLDialogElement): void {
    const isOurs =
      (this.getRootNode() as ShadowRoot).host instanceof WxModal && this.part.contains('dialog');
    // The browser refuses or ignores a dialog that is open or not connected, so there is nothing to
    // ask about.
    if (isOurs || this.open || !this.isConnected) return original.call(this);
    if (undecided.has(this)) return;
    calls.get(this)?.();

    const subject = new NativeDialog(
      'native',
      renderedText(this),
      { returnValue: undefined },
      this,
    );
    const chain = ModalDialogHook.createChain(subject);
    let waited = false;
    const giveUp = (id: number): void => {
      undecided.delete(this);
      subject.returnCode = id;
      chain.exit();
    };
    const abandon = (error: unknown): never => {
      undecided.delete(this);
      chain.exit();
      throw error;
    };
    const proceed = (id: number): void => {
      // It was closed or removed while a hook was deciding.
      if (waited && undecided.get(this) !== giveUp) return;
      undecided.delete(this);
      if (!this.isConnected) return giveUp(ID_CANCEL);
      if (id !== ID_NONE) {
        pretendClosed(subject, this, id);
        return chain.exit();
      }
      original.call(this);
      chain.markOpen();
      exitWhenClosed(subject, this, chain);
    };
    try {
      const answer = chain.enter();
      if (typeof answer === 'number') return proceed(answer);
      waited = true;
      undecided.set(this, giveUp);
      Promise.resolve(answer).then(proceed).catch(abandon).catch(reportError);
    } catch (error) {
      abandon(error);
    }
  };
}

/** A `close` that also reaches a dialog whose opening waits for a hook. */
export function hookedClose(
  original: (value?: string) => void,
): (this: HTMLDialogElement, value?: string) => void {
  return function close(this: HTMLDialogElement, value?: string): void {
    const giveUp = undecided.get(this);
    if (!giveUp) return original.call(this, value);
    this.returnValue = value ?? this.returnValue;
    giveUp(idOf(this.returnValue));
    after(0, () => this.dispatchEvent(new Event('close')));
  };
}

/** `command="show-modal"` opens a dialog without calling its method. */
export function routeCommand(event: Event): void {
  const target = targetOf(event);
  if (
    (event as Event & { command: string }).command !== 'show-modal' ||
    !(target instanceof HTMLDialogElement)
  )
    return;
  asDefaultAction(event, undefined, () => {
    event.preventDefault();
    if (!target.open) target.showModal();
  });
}
