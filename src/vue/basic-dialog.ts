import type { WithButtons } from '../adapter/checked-props.js';
import type { CoreProps } from '../adapter/props.js';
import { BasicDialog } from '../elements/basic-dialog.js';
import { dialogComponent, useElement, type DialogInstance, type VueProps } from './dialog.js';

/** The props of `Dialog`. */
export interface DialogProps extends CoreProps, VueProps<BasicDialog> {}

/**
 * Renders a light modal dialog with the extensions of `basicSetup`. Its content is mounted only
 * while it is shown.
 */
export const Dialog = /* @__PURE__ */ dialogComponent(BasicDialog) as new <
  Row extends string = string,
>(
  props: WithButtons<DialogProps, Row>,
) => DialogInstance<WithButtons<DialogProps, Row>, BasicDialog>;

/**
 * Returns the element of the `Dialog` around this component. In a component of `openDialog`, it
 * returns the element of the `Dialog` that the component renders.
 */
export function useDialog(): BasicDialog {
  return useElement(BasicDialog, 'useDialog');
}
