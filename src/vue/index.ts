// `wx-dialog/vue`

import type { Component } from 'vue';
import type { WithButtons, WithPlacement } from '../adapter/checked-props.js';
import type { CommonProps, DialogResult } from '../adapter/props.js';
import type { PropsArgument } from '../adapter/requests.js';
import type { Data } from '../dom/data-path.js';
import { WxDialog } from '../elements/wx-dialog.js';
import type { Placement } from '../extensions/drawer/index.js';
import { dialogComponent, useElement, type DialogInstance, type VueProps } from './dialog.js';
import { hosts, type PropsOf } from './host.js';

export type { DialogResult } from '../adapter/props.js';
export { DialogHost } from './host.js';
export { useField } from './use-field.js';

export interface DialogProps<T extends object = Data> extends CommonProps<T>, VueProps {}

/** A `<wx-dialog>`, modal unless `:modal="false"`. Its content is mounted only while it is shown. */
export const Dialog = /* @__PURE__ */ dialogComponent(WxDialog) as new <
  T extends object = Data,
  Row extends string = string,
  Place extends string = Placement,
>(
  props: WithPlacement<WithButtons<DialogProps<T>, Row>, Place>,
) => DialogInstance<WithPlacement<WithButtons<DialogProps<T>, Row>, Place>, WxDialog<T>>;

/** The element of the `Dialog` around this component, or of the one that it renders for `openDialog`. */
export const useDialog = useElement as <T extends object = Data, Value = unknown>() => WxDialog<
  T,
  Value
>;

/** Renders `component`, whose `Dialog` shows itself modally. Resolves with its id, its data, and the value of `resolve()`. */
export function openDialog<C extends Component, T = Data, Value = unknown>(
  component: C,
  ...[props, options]: PropsArgument<PropsOf<C>>
): Promise<DialogResult<T, Value>> {
  return hosts.open(WxDialog, component, props as object, options);
}
