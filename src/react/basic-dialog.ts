'use client';

import type { ReactElement } from 'react';
import type { WithButtons } from '../adapter/checked-props.js';
import type { CoreProps } from '../adapter/props.js';
import { BasicDialog } from '../elements/basic-dialog.js';
import { dialogComponent, type ReactProps } from './dialog.js';
import { useElement } from './use-element.js';

export interface DialogProps extends CoreProps, ReactProps<BasicDialog> {}

/** A modal dialog with `basicSetup`. Its children are mounted only while it is shown. */
export const Dialog = /* @__PURE__ */ dialogComponent(BasicDialog) as <Row extends string = string>(
  props: WithButtons<DialogProps, Row>,
) => ReactElement;

/** The element of the `Dialog` around this component, or of the one that it renders for `openDialog`. */
export function useDialog(): BasicDialog {
  return useElement(BasicDialog, 'useDialog');
}
