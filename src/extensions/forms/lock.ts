import { windowOf } from '../../core/index.js';
import { listenToAll, swallow } from '../../dom/listen.js';
import { overrideAttribute, undoAll } from '../../dom/override.js';
import { matches } from '../../dom/tree.js';
import type { Field } from './fields.js';

const EDITING_EVENTS = 'beforeinput paste cut drop keydown pointerdown mousedown click'.split(' ');

/** A widget whose value is held by a binding or a form library has no control among the fields. */
const WIDGET =
  '[role=switch],[role=checkbox],[role=radio],[role=slider],[role=spinbutton],[role=combobox],[role=option],[aria-haspopup]';

/** Returns whether a key only leaves a field or reads it, and so does not change its value. */
const leavesValueAlone = ({ key, ctrlKey, metaKey }: KeyboardEvent): boolean =>
  /^(Tab|Escape|F\d+)$/.test(key) || ((ctrlKey || metaKey) && /^[^vxyz]$/i.test(key));

/** Keeps the user from editing `fields`. Unlike `disabled` or `inert`, it leaves focus alone. Returns the undo. */
export function lockFields(frame: HTMLElement, fields: Field[]): () => void {
  const controls = new Set<EventTarget>(fields.flatMap((field) => field.controls));
  const listeners = new AbortController();
  const isWidget = (node: EventTarget): boolean =>
    node instanceof Element && node.getRootNode() !== frame.getRootNode() && matches(node, WIDGET);
  const block = (event: Event): void => {
    // The dialog itself clicks checkboxes when it writes values, so only real events are stopped.
    if (!event.isTrusted || windowOf(event) !== frame) return;
    if (event instanceof KeyboardEvent && leavesValueAlone(event)) return;
    const isField = (node: EventTarget): boolean =>
      controls.has(node) || (node as HTMLElement).isContentEditable || isWidget(node);
    const path = event.composedPath();
    if (path.slice(0, path.indexOf(frame)).some(isField)) swallow(event);
  };
  listenToAll(frame, listeners.signal, EDITING_EVENTS, block);

  // No event can stop an input method, and test tools wait for this attribute to go.
  const texts = [...controls].filter((each) =>
    matches(each as Element, ':is(input,textarea):read-write'),
  );
  return undoAll([
    () => listeners.abort(),
    ...texts.map((each) => overrideAttribute(each as Element, 'readonly', '')),
  ]);
}
