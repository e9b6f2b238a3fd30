// Turns each block that opens with "```html live" into a page of its own, which is shown above its code.
import { cpSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';

const LIVE = /^html live( phone)?$/;

/** Each example by the name of its file. A page is rendered more than once, and gives the same names each time. */
const examples = new Map();

const pageOf = ({ title, source }) => `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}</title>
<link rel="icon" href="/demo/icon.svg">
<link rel="stylesheet" href="/examples/example.css">
<script src="/dist/wx-dialog.all.min.js"></script>
<script src="/examples/example.js"></script>
<body>
${source}`;

const isExample = ({ type, info }) => type === 'fence' && /\blive\b/.test(info);

function headingAbove(tokens, index) {
  const opening = tokens.findLastIndex(({ type }, at) => at < index && type === 'heading_open');
  const words = tokens[opening + 1].children.filter(({ type }) =>
    /^(text|code_inline)$/.test(type),
  );
  return words
    .map(({ content }) => content)
    .join('')
    .trim();
}

export function liveExamples(markdown) {
  markdown.core.ruler.push('live-examples', ({ tokens, env }) => {
    tokens.filter(isExample).forEach((token, index) => {
      const [isKnown, phone = ''] = LIVE.exec(token.info.trim()) ?? [];
      if (!isKnown)
        throw new Error(
          `${env.relativePath}: "${token.info}" is not "html live" or "html live phone".`,
        );
      const page = basename(env.relativePath, '.md').replace('README', 'index');
      const file = `${page}-${index + 1}.html`;
      token.meta = { example: { file, phone } };
      token.info = 'html';
    });
  });

  const renderCode = markdown.renderer.rules.fence;
  markdown.renderer.rules.fence = (tokens, index, ...rest) => {
    const { meta, content } = tokens[index];
    const code = renderCode(tokens, index, ...rest);
    if (!meta?.example) return code;
    const { file, phone } = meta.example;
    const title = markdown.utils.escapeHtml(headingAbove(tokens, index));
    examples.set(file, { title, source: content });
    return `<div class="live-example${phone}">
      <header>Live example <a href="/examples/${file}" target="_blank">Open in a new tab</a></header>
      <iframe src="/examples/${file}" title="Example: ${title}" loading="lazy"></iframe>
      ${code}
    </div>`;
  };
}

export function writeExamples(outDir) {
  const folder = join(outDir, 'examples');
  cpSync(new URL('example-page', import.meta.url), folder, { recursive: true });
  for (const [file, example] of examples) writeFileSync(join(folder, file), pageOf(example));
}
