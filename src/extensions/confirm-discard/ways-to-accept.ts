// A dialog that offers no way to save is a palette or a viewer, and its input is not meant to last.

import { ID_HELP, type Context } from '../../core/index.js';
import { extensionNamed } from '../../core/internal.js';
import { matches } from '../../dom/tree.js';
import { buttons, isWayOut, type SpecialIds } from '../buttons/index.js';
import type { requests } from '../requests/index.js';
import { elementsUnder } from './inputs.js';

const REQUESTS = extensionNamed<typeof requests>('requests');
const SUBMITS = 'form[method],[type=submit],form button:not([type])';
const WIDGET_PART =
  '[role],[aria-haspopup],[aria-expanded],[aria-pressed],:is(li,nav,[role=toolbar],[role=listbox],[role=menu]) *';

/** Returns whether the dialog has a button or a form that is known to accept it. */
export const hasKnownWayToAccept = (context: Context<SpecialIds>): boolean =>
  context
    .get(buttons)
    .all()
    .some((each) => each.id !== ID_HELP && !isWayOut(each, context.element)) ||
  elementsUnder(context.frame).some((each) => matches(each, SUBMITS));

/** Returns whether an element is a plain button of the app's. Nothing tells whether such a button saves. */
export const isOwnButton = (element: Element, dialog: Element): boolean =>
  matches(element, `button:not([data-wx-id],${WIDGET_PART})`) &&
  element.getRootNode() !== dialog.shadowRoot;

/** A dialog whose save has been refused can save, even if the reply has put its form out of view. */
export const hasWayToAccept = (context: Context<SpecialIds>): boolean =>
  !!context.find(REQUESTS)?.isRefused() ||
  hasKnownWayToAccept(context) ||
  elementsUnder(context.frame).some((each) => isOwnButton(each, context.element));
