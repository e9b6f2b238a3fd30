// The order and the parts of standard buttons, for every way of drawing them.

import type { ButtonOrder } from '../../dom/platform.js';

export type ButtonName = 'ok' | 'cancel' | 'yes' | 'no' | 'apply' | 'close' | 'help';

/** The order of the standard buttons on each platform. */
export const BUTTON_ORDERS: Record<ButtonOrder, ButtonName[]> = {
  windows: ['ok', 'yes', 'no', 'cancel', 'close', 'apply', 'help'],
  mac: ['help', 'no', 'cancel', 'close', 'apply', 'ok', 'yes'],
  gtk: ['help', 'no', 'apply', 'cancel', 'close', 'ok', 'yes'],
};

export const isMarkedDestructive = (element: Element): boolean =>
  element.hasAttribute('data-wx-destructive');

interface ButtonLook {
  isDefault: boolean;
  destroys: boolean;
  /**
   * Whether the row has a destructive button. The default button then looks plain, so that the two
   * do not compete.
   */
  isQuiet: boolean;
}

export function partsOfButton(name: ButtonName, look: ButtonLook): string {
  const { isDefault, destroys, isQuiet } = look;
  const parts = [
    'button',
    `button-${name}`,
    isDefault && 'default-button',
    destroys && 'destructive-button',
    (isQuiet ? destroys : isDefault) && 'primary-button',
  ];
  return parts.filter(Boolean).join(' ');
}
