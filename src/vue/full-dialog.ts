import type {
  AnySchema,
  WithButtons,
  WithPlacement,
  WithSchema,
} from '../adapter/checked-props.js';
import type { CommonProps } from '../adapter/props.js';
import type { Data } from '../dom/objects.js';
import { WxDialog } from '../elements/wx-dialog.js';
import type { Placement } from '../extensions/drawer/index.js';
import { dialogComponent, useElement, type DialogInstance, type VueProps } from './dialog.js';

/** The props of `Dialog`. */
export interface DialogProps<T extends object = Data>
  extends CommonProps<T>, VueProps<WxDialog<T>> {}

type CheckedProps<T extends object, Row extends string, Place extends string, Schema> = WithSchema<
  WithPlacement<WithButtons<DialogProps<T>, Row>, Place>,
  T,
  Schema
>;

/**
 * Renders a `<wx-dialog>`, which is modal unless you pass `:modal="false"`. Its content is mounted
 * only while it is shown.
 */
export const Dialog = /* @__PURE__ */ dialogComponent(WxDialog) as new <
  T extends object = Data,
  Row extends string = string,
  Place extends string = Placement,
  Schema extends AnySchema = AnySchema,
>(
  props: CheckedProps<T, Row, Place, Schema>,
) => DialogInstance<CheckedProps<T, Row, Place, Schema>, WxDialog<T>>;

/**
 * Returns the element of the `Dialog` around this component. In a component of `openDialog`, it
 * returns the element of the `Dialog` that the component renders.
 */
export function useDialog<T extends object = Data, Value = unknown>(): WxDialog<T, Value> {
  return useElement('useDialog', WxDialog) as unknown as WxDialog<T, Value>;
}
