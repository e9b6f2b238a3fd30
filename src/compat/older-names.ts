import { TRAY, type DialogLike, type ShownWindow } from './protocols.js';

/** The members by which older copies know an entry of the stack. */
export abstract class OlderEntryNames {
  abstract readonly dialog: DialogLike;
  abstract readonly hasLeftNativeModal: boolean;
  abstract setNativeModal(on: boolean): boolean;

  get welcomesGuests(): boolean {
    return this.dialog.noGuests === false;
  }

  get steppedDown(): boolean {
    return this.hasLeftNativeModal;
  }

  stepDown(): boolean {
    return this.setNativeModal(false);
  }

  followOwner(iconized: boolean): void {
    this.dialog[TRAY]?.followOwner(iconized);
  }

  takeTrayPlace(index: number): boolean {
    return !!this.dialog[TRAY]?.takeTrayPlace(index);
  }
}

// The functions below work on an entry of any copy. The first release cannot leave the native modal
// state, and the second cannot return to it.

export const canLeaveNativeModal = (entry: ShownWindow): boolean => !!entry.stepDown;
export const hasLeftNativeModal = (entry: ShownWindow): boolean => !!entry.steppedDown;
export const setNativeModal = (entry: ShownWindow, on: boolean): unknown =>
  entry.setNativeModal ? entry.setNativeModal(on) : on || entry.stepDown?.();

/** Older copies centre a window on these members of its owner, which may be any dialog of ours. */
export function addOwnerMembers(prototype: object): void {
  const fromFrame = (read: (box: DOMRect) => object): PropertyDescriptor => ({
    get(this: Element) {
      return read(this.shadowRoot!.querySelector('dialog')!.getBoundingClientRect());
    },
  });
  Object.defineProperties(prototype, {
    position: fromFrame(({ x, y }) => ({ x, y })),
    size: fromFrame(({ width, height }) => ({ width, height })),
  });
}
