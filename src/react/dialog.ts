import {
  createElement,
  forwardRef,
  startTransition,
  useCallback,
  useContext,
  useEffect,
  useImperativeHandle,
  useRef,
  useState,
  useSyncExternalStore,
  type AriaAttributes,
  type CSSProperties,
  type DOMAttributes,
  type ReactNode,
  type Ref,
} from 'react';
import { createPortal, flushSync } from 'react-dom';
import { bindingOf } from '../adapter/binding.js';
import { dialogClass, loadedDefaults, type DefaultElement } from '../adapter/dialog-class.js';
import {
  nativeHandlersOf,
  type CommonProps,
  type CoreProps,
  type Handlers,
} from '../adapter/props.js';
import { standInFor } from '../adapter/stand-in.js';
import { listenForConfirmations } from '../confirm/ask-first.js';
import type { WxDialog } from '../elements/wx-dialog.js';
import type { PageEventMap } from '../pages/events.js';
import { Content } from './content.js';
import { RequestContext } from './context.js';
import { useCommitEffect } from './use-element.js';

/** What React adds to the props of either `Dialog`. */
export interface ReactProps<Dialog>
  extends
    AriaAttributes,
    Handlers<PageEventMap, Dialog>,
    Omit<DOMAttributes<Dialog>, keyof CoreProps | 'dangerouslySetInnerHTML'> {
  /**
   * Is called when the dialog has opened or ended by itself, or when the user asks to end it. The
   * dialog then waits until `open` turns false, or until the `Dialog` is unmounted.
   */
  onOpenChange?(open: boolean): void;
  /** The content of the dialog. */
  children?: ReactNode;
  /** Receives the dialog's element. */
  ref?: Ref<Dialog>;
  /** The `id` of the dialog's element. */
  id?: string;
  /** The classes of the dialog's element. */
  className?: string;
  /** The inline style of the dialog's element. Use it to set tokens such as `--wx-dialog-width`. */
  style?: CSSProperties;
  /** With `alertdialog`, screen readers read the content out when the dialog opens. */
  role?: 'dialog' | 'alertdialog';
  /** The language of the dialog's content and of its built-in strings. */
  lang?: string;
  /** The direction of the dialog's text. */
  dir?: string;
}

const subscribeToNothing = (): (() => void) => () => {};

/**
 * Returns whether React is rendering on a server or hydrating. Both snapshots are alike, because
 * another render would upset a boundary that has yet to hydrate.
 */
function useIsOnServerOrHydrating(): boolean {
  let isSo = false;
  useSyncExternalStore(
    subscribeToNothing,
    () => 0,
    () => {
      isSo = true;
      return 0;
    },
  );
  return isSo;
}

/**
 * Is set while React runs the effects of a render with a `Dialog` in it, where it forbids
 * `flushSync`.
 */
let isInEffects = false;
function noteEffects(): void {
  isInEffects = true;
  queueMicrotask(() => {
    isInEffects = false;
  });
}

function useDialogElement(
  Default: DefaultElement,
  { open, onOpenChange, children, ...props }: CommonProps & ReactProps<WxDialog>,
  ref: Ref<WxDialog>,
): ReactNode {
  const offered = useContext(RequestContext);
  // A `Dialog` with an `open` prop belongs to the call only if the component has no other `Dialog`.
  const [request] = useState(() =>
    open === undefined || (open && !offered?.isTaken) ? offered : null,
  );
  const latest = useRef({
    open,
    onOpenChange,
    hasContent: false,
    node: null as HTMLElement | null,
  });
  const [node, setNode] = useState<HTMLElement | null>(null);
  // A dialog that is open from the start may be a route, whose owner would answer its end by leaving.
  const [startsOpen] = useState(open);
  const [shown, setShown] = useState(false);
  const isOnServerOrHydrating = useIsOnServerOrHydrating();
  const [standIn] = useState(() =>
    isOnServerOrHydrating ? standInFor(() => latest.current.node as WxDialog, props.data) : null,
  );
  const requested = request?.elementFor(Default, props.as);
  const element = requested ?? (node as WxDialog | null);
  const hasContent = !!request || !!open || shown;

  const attach = useCallback((now: HTMLElement | null) => {
    if (!now) {
      // React takes the ref away, and hides the node, while the call's component is suspended. The dialog is to stay.
      if (request)
        queueMicrotask(() => latest.current.node!.style.setProperty('display', 'contents'));
      return;
    }
    if (!request) dialogClass(Default, now.localName);
    latest.current.node = now;
    if (standIn) startTransition(() => setNode(now));
    else setNode(now);
  }, []);
  const current = (): WxDialog => requested ?? (latest.current.node as WxDialog);
  useImperativeHandle(ref, current, [element]);

  useCommitEffect(() => {
    noteEffects();
    Object.assign(latest.current, { open, onOpenChange, hasContent });
    bindingOf(current()).update({ modal: true, ...props });
    request?.place(latest.current.node!, props.as);
  });
  // This effect's clean-up runs while the element is still in the document, so the ending counts as
  // the user's and not as a removal.
  useCommitEffect(() => {
    const binding = bindingOf(current());
    return () => binding.finishPendingEnd();
  }, [props.as]);
  useEffect(
    () =>
      bindingOf(current()).connect({
        setShown(now) {
          // A dialog that is opened by its method or by a command needs its fields before it goes
          // on.
          if (now && !latest.current.hasContent && !isInEffects) flushSync(() => setShown(now));
          else setShown(now);
        },
        openChanged: (now) => latest.current.onOpenChange?.(now),
        isControlled: () => !!(latest.current.open && latest.current.onOpenChange),
        reopens: startsOpen,
      }),
    [props.as],
  );
  useEffect(() => {
    noteEffects();
    if (!(open ?? request)) bindingOf(current()).close();
  });

  const binding = element && bindingOf(element);
  const onReady = (): void => {
    if (!node || !(open ?? request)) return;
    if (request) request.show(binding!);
    else binding!.open()?.catch(reportError);
  };
  const provided = element ?? standIn;
  const content =
    provided &&
    hasContent &&
    createElement(Content, { element: provided, binding, data: props.data, onReady }, children);
  const handlers = nativeHandlersOf(props);
  return requested
    ? createElement(
        'div',
        { ...handlers, ref: attach, style: { display: 'contents' } },
        createPortal(content, requested),
      )
    : createElement(props.as ?? Default.tag, { ...handlers, ref: attach }, content);
}

export function dialogComponent(Default: DefaultElement): unknown {
  loadedDefaults.set(Default.tag, Default);
  if (globalThis.document) listenForConfirmations();
  return forwardRef<WxDialog, CommonProps>(function Dialog(props, ref) {
    return useDialogElement(Default, props, ref);
  });
}
