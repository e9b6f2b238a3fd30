import type { AnySchema, WithButtons, WithSchema } from '../adapter/checked-props.js';
import type { CoreDialog, CoreProps } from '../adapter/props.js';
import type { Data } from '../dom/objects.js';
import { BasicDialog } from '../elements/basic-dialog.js';
import { dialogComponent, useElement, type DialogInstance, type VueProps } from './dialog.js';

/** The props of `Dialog`. */
export interface DialogProps<T extends object = Data> extends CoreProps<T>, VueProps<BasicDialog> {}

type CheckedProps<T extends object, Row extends string, Schema> = WithSchema<
  WithButtons<DialogProps<T>, Row>,
  T,
  Schema
>;

/**
 * Renders a light modal dialog with the extensions of `basicSetup`, and any that you have added with `BasicDialog.use()`.
 * Its content is mounted only while it is shown.
 */
export const Dialog = /* @__PURE__ */ dialogComponent(BasicDialog) as new <
  T extends object = Data,
  Row extends string = string,
  Schema extends AnySchema = AnySchema,
>(
  props: CheckedProps<T, Row, Schema>,
) => DialogInstance<CheckedProps<T, Row, Schema>, CoreDialog<T>>;

/**
 * Returns the element of the `Dialog` around this component. In a component of `openDialog`, it
 * returns the element of the `Dialog` that the component renders.
 */
export function useDialog<T extends object = Data>(): CoreDialog<T> {
  return useElement('useDialog', BasicDialog) as unknown as CoreDialog<T>;
}
