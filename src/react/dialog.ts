import {
  createElement,
  forwardRef,
  useContext,
  useEffect,
  useImperativeHandle,
  useMemo,
  useRef,
  useState,
  type AriaAttributes,
  type CSSProperties,
  type ReactNode,
  type Ref,
} from 'react';
import { createPortal, flushSync } from 'react-dom';
import { Binding, dialogClass, type DefaultElement } from '../adapter/binding.js';
import type { CommonProps } from '../adapter/props.js';
import type { WxDialog } from '../elements/wx-dialog.js';
import { ElementContext, RequestContext } from './context.js';

/** What React adds to the props of either `Dialog`. */
export interface ReactProps<Dialog> extends AriaAttributes {
  /** It has opened or ended, and not because of the `open` prop. */
  onOpenChange?(open: boolean): void;
  children?: ReactNode;
  ref?: Ref<Dialog>;
  id?: string;
  className?: string;
  style?: CSSProperties;
  role?: 'dialog' | 'alertdialog';
  lang?: string;
  dir?: string;
}

function useDialogElement(
  Default: DefaultElement,
  { open, onOpenChange, children, ...props }: CommonProps & ReactProps<WxDialog>,
  ref: Ref<WxDialog>,
): ReactNode {
  const outerRequest = useContext(RequestContext);
  const request = open === undefined ? outerRequest : null;
  const [node, setNode] = useState<HTMLElement | null>(null);
  const [shown, setShown] = useState(false);
  const element = request?.element ?? (node as WxDialog | null);
  const binding = useMemo(
    () =>
      request?.binding ??
      (element && dialogClass(Default, element.localName) && new Binding(element)),
    [request, element],
  );
  const hasContent = !!request || !!open || shown;
  const latest = useRef({ onOpenChange, hasContent });

  useImperativeHandle(ref, () => element!, [element]);
  useEffect(() => {
    const listening = new AbortController();
    binding?.listen(
      {
        // Opened by its method or by a command, it needs its fields before it goes on.
        setShown: (now) =>
          now && !latest.current.hasContent ? flushSync(() => setShown(now)) : setShown(now),
        openChanged: (now) => latest.current.onOpenChange?.(now),
      },
      listening.signal,
    );
    return () => listening.abort();
  }, [binding]);
  useEffect(() => {
    latest.current = { onOpenChange, hasContent };
    binding?.update({ modal: true, ...props });
    if (request && node) request.show(node, props.as);
    else if (!request) binding?.setOpen(!!open)?.catch(reportError);
  });

  const content =
    element &&
    hasContent &&
    createElement(
      RequestContext.Provider,
      { value: null },
      createElement(ElementContext.Provider, { value: element }, children),
    );
  return request
    ? createElement(
        'div',
        { ref: setNode, style: { display: 'contents' } },
        createPortal(content, request.element),
      )
    : createElement(props.as ?? Default.tag, { ref: setNode }, content);
}

export const dialogComponent = (Default: DefaultElement): unknown =>
  forwardRef<WxDialog, CommonProps>(function Dialog(props, ref) {
    return useDialogElement(Default, props, ref);
  });
