'use client';

// `wx-dialog/react`

import type { ComponentType, ReactElement } from 'react';
import type { CommonProps, DialogResult } from '../adapter/props.js';
import type { PropsArgument } from '../adapter/requests.js';
import type { Data } from '../dom/data-path.js';
import { WxDialog } from '../elements/wx-dialog.js';
import { useElement } from './context.js';
import { dialogComponent, type ReactProps } from './dialog.js';
import { hosts } from './host.js';

export type { DialogResult } from '../adapter/props.js';
export { DialogHost } from './host.js';

export interface DialogProps<T extends object = Data>
  extends CommonProps<T>, ReactProps<WxDialog<T>> {}

/** A `<wx-dialog>`, modal unless `modal={false}`. Its children are mounted only while it is shown. */
export const Dialog = /* @__PURE__ */ dialogComponent(WxDialog) as <T extends object = Data>(
  props: DialogProps<T>,
) => ReactElement;

/** The element of the `Dialog` around this component, or of the one that it renders for `openDialog`. */
export const useDialog = useElement as <T extends object = Data>() => WxDialog<T>;

/** Renders `component`, whose `Dialog` shows itself modally. Resolves with its id and its data. */
export function openDialog<Props extends object, T = Data>(
  component: ComponentType<Props>,
  ...[props, options]: PropsArgument<NoInfer<Props>>
): Promise<DialogResult<T>> {
  return hosts.open(WxDialog, component as ComponentType, props, options);
}
