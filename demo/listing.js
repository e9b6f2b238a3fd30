// Shows source that is really running, so that it cannot drift.
import { element } from './shell.js';

const TOKEN =
  /('[^'\n]*'|"[^"\n]*")|(<\/?[\w-]+|\b(?:await|async|const|return|class|extends|new|if|for|let)\b)/;

/** Splitting by `TOKEN` gives plain text, a string and a keyword in turn. */
const KINDS = ['', 'string', 'keyword'];

function dedent(lines) {
  const indent = Math.min(...lines.filter(Boolean).map((line) => line.search(/\S/)));
  return lines.map((line) => line.slice(indent)).join('\n');
}

/** The statements of a function, or the expression of an arrow. */
export function bodyOf(code) {
  const [first, ...rest] = String(code).split('\n');
  if (/^[^.]*\{$/.test(first)) return dedent(rest.slice(0, -1));
  const expression = first.replace('() =>', '').trim();
  return [expression, dedent(rest)].filter(Boolean).join('\n');
}

/** The lines of `page` that hold the element with this id, if it has one. */
export function markupOf(page, id) {
  const lines = new RegExp(`^( *)<([\\w-]+) id="${id}".*?^\\1</\\2>`, 'ms').exec(page)?.[0];
  return lines && dedent(lines.split('\n'));
}

export function listing(text) {
  const pieces = text
    .split(TOKEN)
    .flatMap((piece, index) =>
      piece ? element('span', { className: KINDS[index % 3] }, piece) : [],
    );
  return element('pre', { dir: 'ltr', tabIndex: 0 }, element('code', {}, ...pieces));
}
