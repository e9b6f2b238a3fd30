import type {
  AnySchema,
  WithButtons,
  WithPlacement,
  WithSchema,
} from '../adapter/checked-props.js';
import type { CommonProps } from '../adapter/props.js';
import type { Data } from '../dom/data-path.js';
import { WxDialog } from '../elements/wx-dialog.js';
import type { Placement } from '../extensions/drawer/index.js';
import { dialogComponent, type DialogInstance, type VueProps } from './dialog.js';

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
