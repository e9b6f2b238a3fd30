// What the search finds, and in which order. The theme's search box loads this in place of MiniSearch.
import MiniSearch from 'minisearch';
import { stemmer } from 'stemmer';

const FILLERS = new Set(
  'a an and are be by can do does for from how i in is it me my of on or the to what when with you your'.split(
    ' ',
  ),
);

/** The parts of the site in the order of their results. The box shows sixteen, so each has a share. */
const PARTS = [
  { path: /^\/(?!reference\/|changelog\.)/, most: 8 },
  { path: /^\/reference\//, most: 6 },
  { path: /^\/changelog\./, most: 2 },
];

/** A name such as `stay-on-top` is one word. */
const wordsOf = (text) => text.replace(/&#?\w+;/g, ' ').match(/[\p{L}\d_]+(-[\p{L}\d_]+)*/gu) ?? [];

const piecesOf = (word) => word.split(/[-_]|(?<=[a-z])(?=[A-Z])/);

/** Stands on each side of a block of code, which counts for less than a sentence. */
const FENCE = '\u241e';

/** A page as the index sees it. The words that every example repeats would only blur the results. */
export function renderForSearch(source, env, markdown) {
  if (env.relativePath.startsWith('repository/')) return '';
  return markdown
    .render(source, { ...env, isForSearch: true })
    .replace(/<header>.*?<\/header>|<span class="lang">\w*<\/span>/gs, '')
    .replace(/<\/?pre\b[^>]*>/g, FENCE)
    .replace(/<\/td>|<br>/g, ' ');
}

function extractField(section, field) {
  if (field !== 'text' && field !== 'code') return section[field];
  const isWanted = (_, index) => field === (index % 2 ? 'code' : 'text');
  return section.text.split(FENCE).filter(isWanted).join(' ');
}

/** A name is indexed whole and in pieces, so that "light dismiss" finds `light-dismiss` too. */
export const INDEXING = {
  fields: ['title', 'titles', 'text', 'code'],
  extractField,
  tokenize: (text) => wordsOf(text).flatMap((word) => [...new Set([word, ...piecesOf(word)])]),
};

/** Most readers want an element rather than a type, and the ordinary case rather than details. */
const WEIGHTS = [
  [/^\/reference\/elements\/.*#(attributes|methods|events)-/, 4],
  [/^\/reference\/elements\//, 2],
  [/^\/(install|questions|dialogs|forms)\./, 1.5],
  [/^\/#|-details\./, 0.7],
  [/^\/(architecture|contributing|benchmarks)\./, 0.3],
];

const EXACT = {
  boost: { title: 4, text: 2, titles: 1, code: 0.4 },
  boostDocument: (id) => WEIGHTS.find(([address]) => address.test(id))?.[1] ?? 1,
  tokenize: wordsOf,
  combineWith: 'AND',
};

/** An everyday word finds its other forms too. The sections that have most of the words come first. */
const LOOSE = {
  ...EXACT,
  processTerm: (word) => [...new Set([word, stemmer(word)])],
  prefix: (term) => term.length > 2,
  combineWith: 'OR',
};

function find(index, query) {
  const all = wordsOf(query.toLowerCase());
  const isTitle = ({ title }) => wordsOf(title.toLowerCase()).includes(all[0]);
  const isDeclared = (result) => result.id.startsWith('/reference/') && isTitle(result);
  if (all.length === 1) {
    const exact = index.search(query, EXACT);
    if (exact.some(isDeclared) || (exact.length && all[0].includes('-')))
      return exact.sort((a, b) => isTitle(b) - isTitle(a));
  }
  const telling = all.filter((word) => !FILLERS.has(word));
  const words = telling.length ? telling : all;
  const found = index.search(words.join(' '), LOOSE);
  if (found.length) return found;
  const fuzzy = (term) => term.length > 3 && 0.3;
  return index.search(words.flatMap(piecesOf).join(' '), { ...LOOSE, fuzzy });
}

export default {
  loadJSON(json) {
    const index = MiniSearch.loadJSON(json, INDEXING);
    return {
      search(query) {
        const found = find(index, query);
        return PARTS.flatMap(({ path, most }) =>
          found.filter(({ id }) => path.test(id)).slice(0, most),
        );
      },
    };
  },
};
