// Makes Markdown that was written for a repository's viewer read well as a VitePress page.

/** A code span up to this long, and without a space, is a name that must not be broken at its hyphens. */
const NAME = /^\S{1,28}$/;

/** Gives each cell its column's heading, which a phone shows in place of the columns. */
function labelCells({ tokens }) {
  let headings = [];
  let column = 0;
  tokens.forEach((token, index) => {
    if (token.type === 'table_open') headings = [];
    if (token.type === 'tr_open') column = 0;
    if (token.type === 'th_open') {
      const words = tokens[index + 1].children.map(({ content }) => content);
      headings.push(words.join(''));
    }
    if (token.type === 'td_open') {
      token.attrSet('data-label', headings[column]);
      column += 1;
    }
  });
}

export function plainMarkdown(markdown) {
  markdown.core.ruler.push('label-cells', labelCells);
  // Without `v-pre`, Vue would evaluate `{{ }}` in a code span.
  markdown.renderer.rules.code_inline = (tokens, index) => {
    const { content } = tokens[index];
    const kind = NAME.test(content) ? ' class="name"' : '';
    return `<code v-pre${kind}>${markdown.utils.escapeHtml(content)}</code>`;
  };
}
