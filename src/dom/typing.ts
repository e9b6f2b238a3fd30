import { matches, targetOf } from './tree.js';

export const KEY_EVENTS = ['keydown', 'keypress', 'keyup'];

/**
 * Keeps a key from the page if it edits the text of a field in `root`. The page sees only the host of
 * a shadow root, so its shortcuts cannot tell that the user is typing.
 */
export function hideTyping(event: Event, root: Node | null): void {
  const { key, ctrlKey, metaKey, altKey } = event as KeyboardEvent;
  const target = targetOf(event);
  // Windows reports AltGr as Ctrl and Alt.
  const isChord = metaKey || (ctrlKey && !altKey);
  const edits = /^(.|Backspace|Delete|Home|End|Arrow\w+)$/u.test(key) && !isChord;
  if (edits && target.getRootNode() === root && matches(target, ':read-write'))
    event.stopPropagation();
}
