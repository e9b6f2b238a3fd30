import { createElement, Suspense, useEffect, useRef, type ReactNode } from 'react';
import type { Binding } from '../adapter/binding.js';
import type { Data } from '../dom/objects.js';
import type { WxDialog } from '../elements/wx-dialog.js';
import { DataContext, ElementContext, RequestContext } from './context.js';
import { propsOf, useCommitEffect } from './use-element.js';

interface ContentProps {
  element: WxDialog;
  binding: Binding | null;
  data?: Data;
  /** Is called after each render in which all of the content is there. */
  onReady(): void;
  children?: ReactNode;
}

/** React focuses an `autoFocus` child while the dialog is still closed, and sets no attribute. */
function markAutofocus(dialog: Element): void {
  for (const each of dialog.querySelectorAll('input,select,textarea,button')) {
    if (propsOf(each).autoFocus) each.toggleAttribute('autofocus', true);
  }
}

/** Comes after the children, so its effects follow theirs, and wait while one of them is suspended. */
function Ready({ element, binding, onReady }: ContentProps): null {
  const isNew = useRef(true);
  useCommitEffect(() => {
    if (!binding) return;
    markAutofocus(element);
    binding.focusContent(isNew.current);
    isNew.current = false;
  }, [binding]);
  useEffect(() => onReady());
  return null;
}

/** A child that suspends is caught here. A boundary further up would hide the dialog, and so end it. */
export function Content({ children, ...props }: ContentProps): ReactNode {
  const inside = createElement(Suspense, null, children, createElement(Ready, props));
  return createElement(
    RequestContext.Provider,
    { value: null },
    createElement(
      ElementContext.Provider,
      { value: props.element },
      createElement(DataContext.Provider, { value: props.data }, inside),
    ),
  );
}
