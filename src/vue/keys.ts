import type { InjectionKey } from 'vue';
import type { DialogRequest } from '../adapter/requests.js';
import type { Data } from '../dom/objects.js';
import type { WxDialog } from '../elements/wx-dialog.js';

export const ELEMENT: InjectionKey<() => WxDialog | undefined> = Symbol();
/** The `data` prop of the `Dialog` around. */
export const DATA: InjectionKey<() => Data | undefined> = Symbol();
/** The call of `openDialog` that the next `Dialog` below is for. */
export const REQUEST: InjectionKey<DialogRequest | null> = Symbol();
