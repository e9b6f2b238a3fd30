// Serves a FindReplaceDialog's events in a <textarea>.
import { highlighterOf } from './highlight.js';
import { report } from './shell.js';
import { undoableEditsOf } from './undo.js';

function patternOf({ find, matchCase, wholeWord }) {
  const literal = find.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
  return new RegExp(
    wholeWord ? `(?<![\\p{L}\\d])${literal}(?![\\p{L}\\d])` : literal,
    matchCase ? 'gu' : 'giu',
  );
}

export function serveSearches(dialog, editor) {
  const matchesOf = (search) => [...editor.value.matchAll(patternOf(search))];

  const highlight = highlighterOf(editor, dialog);
  const replaceRange = undoableEditsOf(editor);

  function sayNotFound() {
    dialog.setErrors({ find: 'Not found.' });
    report('No matches');
  }

  function findNext(search) {
    const all = matchesOf(search);
    const match = search.down
      ? (all.find(({ index }) => index >= editor.selectionEnd) ?? all[0])
      : (all.findLast(({ index }) => index < editor.selectionStart) ?? all.at(-1));
    if (!match) return sayNotFound();
    editor.setSelectionRange(match.index, match.index + match[0].length);
    // Focus stays in the window, so that Enter finds the next one.
    highlight();
    report(`Match ${all.indexOf(match) + 1} of ${all.length}`);
  }

  dialog.addEventListener('wx-find', findNext);
  dialog.addEventListener('wx-replace', (search) => {
    const isSelected = (match) =>
      match.index === editor.selectionStart &&
      match.index + match[0].length === editor.selectionEnd;
    if (matchesOf(search).some(isSelected)) {
      const start = editor.selectionStart;
      replaceRange(search.replace, start, editor.selectionEnd);
      if (!matchesOf(search).length) return report('Replaced the last match');
      if (!search.down) editor.setSelectionRange(start, start);
    }
    findNext(search);
  });
  dialog.addEventListener('wx-replace-all', (search) => {
    const { length } = matchesOf(search);
    if (!length) return sayNotFound();
    const text = editor.value.replace(patternOf(search), () => search.replace);
    replaceRange(text, 0, editor.value.length);
    report(`Replaced ${length}`);
  });
}
