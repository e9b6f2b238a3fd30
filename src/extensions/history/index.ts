import {
  sendEscape,
  topModal,
  type DialogCore,
  type Extension,
  type Mixin,
} from '../../core/index.js';
import { declareAttributes } from '../../dom/attributes.js';
import { focusedElement, hasFocusWithin } from '../../dom/focus.js';
import { abortQuietly } from '../../dom/listen.js';
import { holdEntry } from './entries.js';

export { pageAddress, watchHistory, whenHistorySettled } from './entries.js';

export declare class HistoryMembers extends DialogCore {
  /**
   * Gives it an entry in the browser's history while it is shown. Back then acts as Esc.
   * @attr history
   */
  history: boolean;
}

const historyMembers: Mixin<HistoryMembers> = (Base) =>
  class extends Base {
    static {
      declareAttributes(this, { history: false });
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
    const { element: dialog } = context;
    const entry: HistoryEntry = {};
    let holding: AbortController | undefined;

    /** As the key would, it goes to the innermost thing that can close. */
    function onBack(): void {
      const { frame } = topModal() ?? context;
      sendEscape(hasFocusWithin(frame) ? focusedElement()! : frame);
    }

    function follow(): void {
      if (dialog.history !== true || !dialog.isShown()) holding = void abortQuietly(holding);
      else if (!holding) holdEntry({ ...entry, onBack }, (holding = new AbortController()).signal);
    }
    context.on('shown', follow);
    context.on('update', follow);
    context.on('hidden', follow);
    return entry;
  },
};
