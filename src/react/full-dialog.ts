'use client';

import type { ReactElement } from 'react';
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
import { dialogComponent, type ReactProps } from './dialog.js';

/** The props of `Dialog`. */
export interface DialogProps<T extends object = Data>
  extends CommonProps<T>, ReactProps<WxDialog<T>> {}

/**
 * Renders a `<wx-dialog>`, which is modal unless you pass `modal={false}`. Its children are mounted
 * only while it is shown.
 */
export const Dialog = /* @__PURE__ */ dialogComponent(WxDialog) as <
  T extends object = Data,
  Row extends string = string,
  Place extends string = Placement,
  Schema extends AnySchema = AnySchema,
>(
  props: WithSchema<WithPlacement<WithButtons<DialogProps<T>, Row>, Place>, T, Schema>,
) => ReactElement;
