'use client';

// `wx-dialog/react`

import type { ComponentType, ReactElement } from 'react';
import type { WithButtons, WithPlacement } from '../adapter/checked-props.js';
import type { CommonProps, DialogResult } from '../adapter/props.js';
import type { PropsArgument } from '../adapter/requests.js';
import type { Data } from '../dom/data-path.js';
import { WxDialog } from '../elements/wx-dialog.js';
import type { Placement } from '../extensions/drawer/index.js';
import { useElement } from './context.js';
import { dialogComponent, type ReactProps } from './dialog.js';
import { hosts } from './host.js';

export type { DialogResult } from '../adapter/props.js';
export { DialogHost } from './host.js';
export { useField } from './use-field.js';

export interface DialogProps<T extends object = Data>
  extends CommonProps<T>, ReactProps<WxDialog<T>> {}

/** A `<wx-dialog>`, modal unless `modal={false}`. Its children are mounted only while it is shown. */
export const Dialog = /* @__PURE__ */ dialogComponent(WxDialog) as <
  T extends object = Data,
  Row extends string = string,
  Place extends string = Placement,
>(
  props: WithPlacement<WithButtons<DialogProps<T>, Row>, Place>,
) => ReactElement;

/** The element of the `Dialog` around this component, or of the one that it renders for `openDialog`. */
export const useDialog = useElement as <T extends object = Data, Value = unknown>() => WxDialog<
  T,
  Value
>;

/** Renders `component`, whose `Dialog` shows itself modally. Resolves with its id, its data, and the value of `resolve()`. */
export function openDialog<Props extends object, T = Data, Value = unknown>(
  component: ComponentType<Props>,
  ...[props, options]: PropsArgument<NoInfer<Props>>
): Promise<DialogResult<T, Value>> {
  return hosts.open(WxDialog, component as ComponentType, props, options);
}
