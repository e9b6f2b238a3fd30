// Tells the user's actions that may enter something from those that only look around.

import { enclosingDialog, topModal } from '../../core/index.js';
import { ancestry, closest, floats, matches, overflows, targetOf } from '../../dom/tree.js';
import { inputOf, isInSearch, SLIDER } from './inputs.js';

export const ACTIONS = ['pointerdown', 'keydown', 'click', 'beforeinput', 'input', 'drop', 'wheel'];

/** A press on one of these only moves focus, or brings other content into view. */
const ONLY_SHOWS = ':is(input,textarea):read-write,[role=tab],[role=tab] *,summary,summary *';

/** Returns whether what changes in the dialog after this action is the user's doing. */
export function mayEnter(dialog: Element, event: Event): boolean {
  const target = targetOf(event);
  const { key, type } = event as KeyboardEvent;
  const owner = target.ownerDocument === document ? enclosingDialog(target) : dialog;
  // The user may be choosing a value in a modal dialog above this one, or in a widget's popup.
  if (owner !== dialog) return owner ? owner === topModal()?.dialog : ancestry(target).some(floats);
  if (isInSearch(target)) return false;
  if (type === 'pointerdown' || type === 'click') {
    const isOnFrame = target.getRootNode() === dialog.shadowRoot && !closest(target, '#content *');
    const isOnScrollBar = overflows(target) && !inputOf(target);
    const pressed = (target as HTMLLabelElement).control ?? target;
    return !isOnFrame && !isOnScrollBar && !matches(pressed, ONLY_SHOWS);
  }
  // Tab also chooses the highlighted option of an open list.
  if (/^(Tab|Escape|Shift|Control|Alt|Meta)$/.test(key)) return target.ariaExpanded === 'true';
  if (type === 'wheel') return matches(target, SLIDER);
  if (/^(Arrow|Page|Home|End)/.test(key)) return !target.isContentEditable && !!inputOf(target);
  return true;
}
