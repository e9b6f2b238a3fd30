import { createContext, type Context } from 'react';
import type { DialogRequest } from '../adapter/requests.js';
import type { Data } from '../dom/objects.js';
import type { WxDialog } from '../elements/wx-dialog.js';

export const ElementContext: Context<WxDialog | null> =
  /* @__PURE__ */ createContext<WxDialog | null>(null);
/** The `data` prop of the `Dialog` around. */
export const DataContext: Context<Data | undefined> = /* @__PURE__ */ createContext<
  Data | undefined
>(undefined);
/** The call of `openDialog` that the next `Dialog` below is for. */
export const RequestContext: Context<DialogRequest | null> =
  /* @__PURE__ */ createContext<DialogRequest | null>(null);
