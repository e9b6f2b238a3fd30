// `wx-dialog/vue`

import type { Component } from 'vue';
import type { CommonProps, DialogResult } from '../adapter/props.js';
import type { PropsArgument } from '../adapter/requests.js';
import type { Data } from '../dom/data-path.js';
import { WxDialog } from '../elements/wx-dialog.js';
import { dialogComponent, useElement, type DialogInstance, type VueProps } from './dialog.js';
import { hosts, type PropsOf } from './host.js';

export type { DialogResult } from '../adapter/props.js';
export { DialogHost } from './host.js';

export interface DialogProps<T extends object = Data> extends CommonProps<T>, VueProps {}

/** A `<wx-dialog>`, modal unless `:modal="false"`. Its content is mounted only while it is shown. */
export const Dialog = /* @__PURE__ */ dialogComponent(WxDialog) as new <T extends object = Data>(
  props: DialogProps<T>,
) => DialogInstance<DialogProps<T>, WxDialog<T>>;

/** The element of the `Dialog` around this component, or of the one that it renders for `openDialog`. */
export const useDialog = useElement as <T extends object = Data>() => WxDialog<T>;

/** Renders `component`, whose `Dialog` shows itself modally. Resolves with its id and its data. */
export function openDialog<C extends Component, T = Data>(
  component: C,
  ...[props, options]: PropsArgument<PropsOf<C>>
): Promise<DialogResult<T>> {
  return hosts.open(WxDialog, component, props as object, options);
}
