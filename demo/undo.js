// A script's change to a <textarea> is not in the browser's undo history. `execCommand` would put it
// there, but it needs the focus, and takes many seconds for a few thousand lines.

/** Gives a function that replaces a range of the text, so that Ctrl+Z brings the old text back. */
export function undoableEditsOf(editor) {
  const done = [];
  const undone = [];

  editor.addEventListener('keydown', (event) => {
    const key = event.key.toLowerCase();
    if (!(event.ctrlKey || event.metaKey) || !['z', 'y'].includes(key)) return;
    const isRedo = key === 'y' || event.shiftKey;
    const [from, to] = isRedo ? [undone, done] : [done, undone];
    // What has been typed since then is for the browser to undo first.
    if (from.at(-1)?.after !== editor.value) return;
    event.preventDefault();
    const { before, after, start } = from.pop();
    to.push({ before: after, after: before, start });
    editor.value = before;
    editor.setSelectionRange(start, start);
  });

  return (text, start, end) => {
    const before = editor.value;
    editor.setRangeText(text, start, end, 'end');
    editor.dispatchEvent(new Event('change'));
    done.push({ before, after: editor.value, start });
    undone.length = 0;
  };
}
