// `wx-dialog/vue/core`

import type { Component } from 'vue';
import type { WithButtons } from '../adapter/checked-props.js';
import type { CoreProps, DialogResult } from '../adapter/props.js';
import type { PropsArgument } from '../adapter/requests.js';
import type { Data } from '../dom/data-path.js';
import { BasicDialog } from '../elements/basic-dialog.js';
import { dialogComponent, useElement, type DialogInstance, type VueProps } from './dialog.js';
import { hosts, type PropsOf } from './host.js';

export type { DialogResult } from '../adapter/props.js';
export { DialogHost } from './host.js';
export { BasicDialog } from '../elements/basic-dialog.js';

export interface DialogProps extends CoreProps, VueProps {}

/** A modal dialog with `basicSetup`. Its content is mounted only while it is shown. */
export const Dialog = /* @__PURE__ */ dialogComponent(BasicDialog) as new <
  Row extends string = string,
>(
  props: WithButtons<DialogProps, Row>,
) => DialogInstance<WithButtons<DialogProps, Row>, BasicDialog>;

/** The element of the `Dialog` around this component, or of the one that it renders for `openDialog`. */
export const useDialog: () => BasicDialog = useElement;

/** Renders `component`, whose `Dialog` shows itself modally. Resolves with its id, its data, and the value of `resolve()`. */
export function openDialog<C extends Component, T = Data, Value = unknown>(
  component: C,
  ...[props, options]: PropsArgument<PropsOf<C>>
): Promise<DialogResult<T, Value>> {
  return hosts.open(BasicDialog, component, props as object, options);
}
