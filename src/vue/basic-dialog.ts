import type { WithButtons } from '../adapter/checked-props.js';
import type { CoreProps } from '../adapter/props.js';
import { BasicDialog } from '../elements/basic-dialog.js';
import { dialogComponent, useElement, type DialogInstance, type VueProps } from './dialog.js';

export interface DialogProps extends CoreProps, VueProps {}

/** A modal dialog with `basicSetup`. Its content is mounted only while it is shown. */
export const Dialog = /* @__PURE__ */ dialogComponent(BasicDialog) as new <
  Row extends string = string,
>(
  props: WithButtons<DialogProps, Row>,
) => DialogInstance<WithButtons<DialogProps, Row>, BasicDialog>;

/** The element of the `Dialog` around this component, or of the one that it renders for `openDialog`. */
export function useDialog(): BasicDialog {
  return useElement(BasicDialog, 'useDialog');
}
