import { chainFrom } from '../../dom/chain.js';
import type { Stackable } from '../protocols.js';

/** A window and its owners, up to the modal window that it lives in. */
export function lineageOf<W extends Stackable<W>>(window: W): W[] {
  return chainFrom(window, (each) => (each.modalRank ? undefined : each.ownerWindow));
}

/**
 * The order nearest to `wanted`, bottom to top, in which owned windows are above their owners,
 * stay-on-top windows are above the rest, and a modal window is above all that it blocks.
 */
export function arrange<W extends Stackable<W>>(wanted: W[]): W[] {
  const heights = new Map(wanted.map((window, index) => [window, index]));
  const entries = wanted.map((window) => {
    const lineage = lineageOf(window);
    const rank = lineage.at(-1)!.modalRank;
    const onTop = lineage.some((each) => each.stayOnTop);
    // A window is sorted by the height of its highest owner, and comes just above that owner.
    const height = Math.max(...lineage.map((each) => heights.get(each) ?? -1));
    return { window, tier: rank * 2 + Number(onTop), height, depth: lineage.length };
  });
  entries.sort((a, b) => a.tier - b.tier || a.height - b.height || a.depth - b.depth);
  return entries.map(({ window }) => window);
}
