export type ButtonOrder = 'windows' | 'mac' | 'gtk';

/** The user's platform, named by its button order. Phones follow the desktop nearest to them. */
export function platformOrder(): ButtonOrder {
  const agent = globalThis.navigator?.userAgent ?? '';
  return /Windows/.test(agent) ? 'windows' : /Mac|iPhone/.test(agent) ? 'mac' : 'gtk';
}
