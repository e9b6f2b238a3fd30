import { useContext, useEffect, useLayoutEffect } from 'react';
import type { DefaultElement } from '../adapter/dialog-class.js';
import { outsideDialog } from '../adapter/errors.js';
import type { Data } from '../dom/objects.js';
import type { WxDialog } from '../elements/wx-dialog.js';
import { ElementContext, RequestContext } from './context.js';

/** React 18 warns of a layout effect on a server. */
export const useCommitEffect: typeof useEffect =
  typeof window === 'undefined' ? useEffect : useLayoutEffect;

export function useElement(hook: string, Default?: DefaultElement): WxDialog {
  const request = useContext(RequestContext);
  const around = useContext(ElementContext);
  const element = request?.elementFor(Default) ?? around;
  if (!element) throw outsideDialog(hook);
  return element;
}

/** The props that React has rendered an element with. It keeps them on the node, and sets no attribute for some. */
export function propsOf(element: Element): Data {
  const key = Object.keys(element).find((name) => name.startsWith('__reactProps'));
  return key ? Reflect.get(element, key) : {};
}
