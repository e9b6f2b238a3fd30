import { topModal, type DialogCore, type Extension, type Mixin } from '../../core/index.js';
import {
  blockerOf,
  openPopupOf,
  sendEscape,
  shared,
  usableWindows,
  type EntryHolder,
  type SessionHistory,
} from '../../core/internal.js';
import { declareAttributes } from '../../dom/attributes.js';
import { focusedElement } from '../../dom/focus.js';
import { DialogEntries } from './dialog-entries.js';

/**
 * Returns the record that all copies of the library share. The first call makes it listen to the
 * browser.
 */
function watchHistory(): SessionHistory {
  const state = shared();
  state.sessionHistory ??= new DialogEntries();
  return state.sessionHistory;
}

/** What the `historyEntry` extension adds to a dialog. */
export declare class HistoryMembers extends DialogCore {
  /**
   * Gives the dialog an entry in the browser's history while it is shown. Back then acts as Esc,
   * and `showModal()` resolves once the entry is gone.
   * @attr history
   */
  history: boolean;
}

const historyMembers: Mixin<HistoryMembers> = (Base) =>
  class extends Base {
    static {
      declareAttributes(this, { history: false });
      // A reload may have left an entry behind, and only an earlier listener can keep a `popstate` from a router.
      if (globalThis.document) watchHistory();
    }
  };

export interface HistoryEntry {
  /** What the address bar is to show in the next run, if not the page's own address. */
  address?: string;
}

/** Lets the browser's Back close the dialog. */
export const historyEntry: Extension<HistoryEntry, HistoryMembers> = {
  name: 'historyEntry',
  members: historyMembers,
  create(context) {
    const { element: dialog, stackEntry } = context;
    const entry: HistoryEntry = {};
    let holder: EntryHolder | undefined;
    let hasHadEntry = false;

    /**
     * Sends Back where Esc would go, which is the innermost thing that can close. A field that
     * keeps Esc to itself does not keep Back.
     */
    function onBack(): void {
      const isInFront = usableWindows().includes(stackEntry);
      const front = isInFront ? (blockerOf(stackEntry) ?? stackEntry) : topModal()!;
      const focused = openPopupOf(front.dialog) && focusedElement();
      sendEscape(focused ?? front.frame);
    }

    function follow(): void {
      const wantsEntry = dialog.history === true && dialog.isShown();
      if (wantsEntry && !holder) {
        holder = { address: entry.address, onBack };
        hasHadEntry = true;
        watchHistory().hold(holder);
      } else if (!wantsEntry && holder) {
        const ended = holder;
        holder = undefined;
        watchHistory().release(ended);
      }
    }
    context.on('shown', follow);
    context.on('update', follow);
    context.on('hidden', follow);
    context.on('end', () => {
      if (!hasHadEntry) return;
      hasHadEntry = !!holder;
      return watchHistory().whenSettled();
    });
    return entry;
  },
};
