'use client';

import type { ReactElement } from 'react';
import type { WithButtons } from '../adapter/checked-props.js';
import type { CoreProps } from '../adapter/props.js';
import { BasicDialog } from '../elements/basic-dialog.js';
import { dialogComponent, type ReactProps } from './dialog.js';
import { useElement } from './use-element.js';

/** The props of `Dialog`. */
export interface DialogProps extends CoreProps, ReactProps<BasicDialog> {}

/**
 * Renders a light modal dialog with the extensions of `basicSetup`. Its children are mounted only
 * while it is shown.
 */
export const Dialog = /* @__PURE__ */ dialogComponent(BasicDialog) as <Row extends string = string>(
  props: WithButtons<DialogProps, Row>,
) => ReactElement;

/**
 * Returns the element of the `Dialog` around this component. In a component of `openDialog`, it
 * returns the element of the `Dialog` that the component renders.
 */
export function useDialog(): BasicDialog {
  return useElement(BasicDialog, 'useDialog');
}
