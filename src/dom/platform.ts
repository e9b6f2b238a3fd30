/** A platform's order of the standard buttons. */
export type ButtonOrder = 'windows' | 'mac' | 'gtk';

/**
 * Returns the button order of the user's platform. A phone gets the order of the most similar
 * desktop.
 */
export function platformOrder(): ButtonOrder {
  const agent = globalThis.navigator?.userAgent ?? '';
  return /Windows/.test(agent) ? 'windows' : /Mac|iPhone/.test(agent) ? 'mac' : 'gtk';
}
