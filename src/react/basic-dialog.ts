'use client';

import type { ReactElement } from 'react';
import type { AnySchema, WithButtons, WithSchema } from '../adapter/checked-props.js';
import type { CoreDialog, CoreProps } from '../adapter/props.js';
import type { Data } from '../dom/objects.js';
import { BasicDialog } from '../elements/basic-dialog.js';
import { dialogComponent, type ReactProps } from './dialog.js';
import { useElement } from './use-element.js';

/** The props of `Dialog`. */
export interface DialogProps<T extends object = Data>
  extends CoreProps<T>, ReactProps<BasicDialog> {}

/**
 * Renders a light modal dialog with the extensions of `basicSetup`, and any that you have added with `BasicDialog.use()`.
 * Its children are mounted only while it is shown.
 */
export const Dialog = /* @__PURE__ */ dialogComponent(BasicDialog) as <
  T extends object = Data,
  Row extends string = string,
  Schema extends AnySchema = AnySchema,
>(
  props: WithSchema<WithButtons<DialogProps<T>, Row>, T, Schema>,
) => ReactElement;

/**
 * Returns the element of the `Dialog` around this component. In a component of `openDialog`, it
 * returns the element of the `Dialog` that the component renders.
 */
export function useDialog<T extends object = Data>(): CoreDialog<T> {
  return useElement('useDialog', BasicDialog) as unknown as CoreDialog<T>;
}
