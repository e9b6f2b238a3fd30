import { createContext, useContext, type Context } from 'react';
import { outsideDialog, type DialogRequest } from '../adapter/requests.js';
import type { WxDialog } from '../elements/wx-dialog.js';

export const ElementContext: Context<WxDialog | null> =
  /* @__PURE__ */ createContext<WxDialog | null>(null);
/** The call of `openDialog` that the next `Dialog` below is for. */
export const RequestContext: Context<DialogRequest | null> =
  /* @__PURE__ */ createContext<DialogRequest | null>(null);

/** The element of the `Dialog` around this component, or of the one that it renders for `openDialog`. */
export function useElement(): WxDialog {
  const element = useContext(ElementContext);
  if (!element) throw outsideDialog();
  return element;
}
