// Makes each row of the reference a place that a link and the search can lead to.
import { slug } from 'github-slugger';

/** A row's first cell names it, perhaps twice, as an attribute and as a property. */
const namesIn = ({ children }) =>
  children
    .filter(({ type }) => type === 'code_inline')
    .map(({ content }) => content.replace(/^(static |protected )|\(.*|\?$/g, ''))
    .filter(Boolean);

function markRows({ tokens, env }) {
  if (!env.relativePath.startsWith('reference/')) return;
  const ids = new Set();
  let heading;
  tokens.forEach((token, index) => {
    if (token.type === 'heading_open') heading = token;
    if (token.type !== 'tr_open' || tokens[index + 1].type !== 'td_open') return;
    const names = namesIn(tokens[index + 2]);
    const id = `${heading.attrGet('id')}-${slug(names[0] ?? '')}`;
    // The overloads of a method share the first one's place.
    if (!names.length || ids.has(id)) return;
    ids.add(id);
    token.attrSet('id', id);
    token.meta = { names, level: Number(heading.tag[1]) + 1 };
  });
}

export function rowAnchors(markdown) {
  markdown.core.ruler.push('row-anchors', markRows);
  // The index has an entry for each heading, so it is given a heading for each row.
  markdown.renderer.rules.tr_open = (tokens, index, options, env, renderer) => {
    const { meta } = tokens[index];
    if (!env.isForSearch || !meta) return renderer.renderToken(tokens, index, options);
    const title = markdown.utils.escapeHtml(meta.names.join(', '));
    return `<h${meta.level}>${title}<a href="#${tokens[index].attrGet('id')}"></a></h${meta.level}>`;
  };
}
