'use client';

// `wx-dialog/react/core`

import type { ComponentType, ReactElement } from 'react';
import type { WithButtons } from '../adapter/checked-props.js';
import type { CoreProps, DialogResult } from '../adapter/props.js';
import type { PropsArgument } from '../adapter/requests.js';
import type { Data } from '../dom/data-path.js';
import { BasicDialog } from '../elements/basic-dialog.js';
import { useElement } from './context.js';
import { dialogComponent, type ReactProps } from './dialog.js';
import { hosts } from './host.js';

export type { DialogResult } from '../adapter/props.js';
export { DialogHost } from './host.js';
export { BasicDialog } from '../elements/basic-dialog.js';

export interface DialogProps extends CoreProps, ReactProps<BasicDialog> {}

/** A modal dialog with `basicSetup`. Its children are mounted only while it is shown. */
export const Dialog = /* @__PURE__ */ dialogComponent(BasicDialog) as <Row extends string = string>(
  props: WithButtons<DialogProps, Row>,
) => ReactElement;

/** The element of the `Dialog` around this component, or of the one that it renders for `openDialog`. */
export const useDialog: () => BasicDialog = useElement;

/** Renders `component`, whose `Dialog` shows itself modally. Resolves with its id, its data, and the value of `resolve()`. */
export function openDialog<Props extends object, T = Data, Value = unknown>(
  component: ComponentType<Props>,
  ...[props, options]: PropsArgument<NoInfer<Props>>
): Promise<DialogResult<T, Value>> {
  return hosts.open(BasicDialog, component as ComponentType, props, options);
}
