// A <textarea> shows its selection only while it has focus, and cannot say where the selection is.
// So a copy of its text lies over it, with the selection marked.
import { element } from './shell.js';

/** The room that is kept around a match. It is enough for the status line. */
const MARGIN = 40;

/** Gives the function that marks the editor's selection, and scrolls it clear of `finder`. */
export function highlighterOf(editor, finder) {
  const copy = element('div', { className: 'document copy', ariaHidden: 'true' });
  const follow = () => copy.scrollTo(editor.scrollLeft, editor.scrollTop);
  editor.addEventListener('scroll', follow);
  editor.addEventListener('focus', () => copy.remove());
  editor.addEventListener('change', () => copy.remove());

  return () => {
    const { value, selectionStart: start, selectionEnd: end } = editor;
    const mark = element('mark', {}, value.slice(start, end));
    copy.replaceChildren(value.slice(0, start), mark, `${value.slice(end)}\n`);
    Object.assign(copy.style, {
      width: `${editor.clientWidth + 2 * editor.clientLeft}px`,
      height: `${editor.clientHeight + 2 * editor.clientTop}px`,
      fontSize: editor.style.fontSize,
      whiteSpace: editor.wrap === 'off' ? 'pre' : 'pre-wrap',
    });
    editor.after(copy);
    // Near the top, where the Find window is least likely to cover it.
    editor.scrollTo(
      mark.offsetLeft - editor.clientWidth / 2,
      mark.offsetTop - 2 * mark.offsetHeight,
    );
    follow();
    // The editor cannot bring its last lines to its top, so the page scrolls too.
    const { top, bottom } = mark.getBoundingClientRect();
    const lowest = finder.position.y > innerHeight / 4 ? finder.position.y : innerHeight;
    if (top < MARGIN) scrollBy(0, top - MARGIN);
    else if (bottom > lowest - MARGIN) scrollBy(0, bottom - lowest + MARGIN);
  };
}
