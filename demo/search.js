// Serves a FindReplaceDialog's events in a <textarea>.
import { report } from './shell.js';

function patternOf({ find, matchCase, wholeWord }) {
  const literal = find.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
  return new RegExp(
    wholeWord ? `(?<![\\p{L}\\d])${literal}(?![\\p{L}\\d])` : literal,
    matchCase ? 'gu' : 'giu',
  );
}

export function serveSearches(dialog, editor) {
  const matchesOf = (search) => [...editor.value.matchAll(patternOf(search))];

  function findNext(search) {
    const all = matchesOf(search);
    const match = search.down
      ? (all.find(({ index }) => index >= editor.selectionEnd) ?? all[0])
      : (all.findLast(({ index }) => index < editor.selectionStart) ?? all.at(-1));
    if (!match) return dialog.setErrors({ find: 'Not found.' });
    editor.setSelectionRange(match.index, match.index + match[0].length);
    // A selection shows only where focus is.
    editor.focus();
    report(`Match ${all.indexOf(match) + 1} of ${all.length}`);
  }

  dialog.addEventListener('wx-find', findNext);
  dialog.addEventListener('wx-replace', (search) => {
    const isSelected = (match) =>
      match.index === editor.selectionStart &&
      match.index + match[0].length === editor.selectionEnd;
    if (matchesOf(search).some(isSelected))
      editor.setRangeText(
        search.replace,
        editor.selectionStart,
        editor.selectionEnd,
        search.down ? 'end' : 'start',
      );
    findNext(search);
  });
  dialog.addEventListener('wx-replace-all', (search) => {
    report(`Replaced ${matchesOf(search).length}`);
    editor.value = editor.value.replace(patternOf(search), () => search.replace);
  });
}
