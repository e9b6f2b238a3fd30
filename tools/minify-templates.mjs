import { transformSync } from 'esbuild';
import ts from 'typescript';

const minifyCss = (source) =>
  transformSync(source, { loader: 'css', minify: true }).code.trim().replaceAll('\\', '\\\\');

/** Whitespace that spans lines is only indentation: between attributes it becomes one space. */
function minifyHtml(chunks) {
  let inTag = false;
  return chunks.map((chunk) =>
    chunk.replace(/[<>]|\s*\n\s*/g, (match, at) => {
      if (match === '<' || match === '>') inTag = match === '<';
      else return inTag && chunk[at + match.length] !== '>' ? ' ' : '';
      return match;
    }),
  );
}

function chunksOf(template) {
  if (ts.isNoSubstitutionTemplateLiteral(template)) return [template];
  return [template.head, ...template.templateSpans.map(({ literal }) => literal)];
}

/** A Rollup plugin that minifies the text of Lit's `css` and `html` templates. */
export function minifyTemplates() {
  return {
    name: 'minify-templates',
    transform(code, id) {
      if (id.includes('node_modules')) return null;
      const edits = [];
      const visit = (node) => {
        const tag = ts.isTaggedTemplateExpression(node) && node.tag.getText();
        if (tag === 'css' || tag === 'html') {
          const chunks = chunksOf(node.template);
          const texts = chunks.map(({ rawText }) => rawText);
          const minified = tag === 'css' ? texts.map(minifyCss) : minifyHtml(texts);
          chunks.forEach((chunk, i) => edits.push([chunk.getStart() + 1, texts[i], minified[i]]));
        }
        ts.forEachChild(node, visit);
      };
      visit(ts.createSourceFile(id, code, ts.ScriptTarget.Latest, true));

      let result = code;
      for (const [start, old, text] of edits.sort(([a], [b]) => b - a)) {
        result = result.slice(0, start) + text + result.slice(start + old.length);
      }
      return { code: result, map: null };
    },
  };
}
