// No event of ours bubbles, so a nested dialog's never reach the enclosing dialog's listeners.

export const CANCELABLE = { cancelable: true };

/** An event that carries nothing but its type. */
export class WxDialogEvent extends Event {}
