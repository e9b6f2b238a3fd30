import type { Data } from '../dom/objects.js';
import type { WxDialog } from '../elements/wx-dialog.js';

/**
 * What `useDialog()` gives on a server and during hydration, where there is no element yet.
 * Its methods do nothing until there is one.
 */
export const standInFor = (element: () => WxDialog | null | undefined, data: Data = {}): WxDialog =>
  new Proxy({} as WxDialog, {
    get(_, key) {
      const real = element();
      const member: unknown = Reflect.get(real ?? { data, values: data, errors: {} }, key);
      if (real) return typeof member === 'function' ? member.bind(real) : member;
      return member ?? (() => {});
    },
    set: (_, key, value) => Reflect.set(element() ?? {}, key, value),
  });

export const isStandInDialog = (element: object): boolean => !(element instanceof Element);
