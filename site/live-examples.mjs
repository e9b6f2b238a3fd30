// Turns each block that opens with "```html live SCRIPT" into a page of its own, which is shown above its code.
import { cpSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { slug } from 'github-slugger';
import { CLASSIC_SCRIPTS } from '../tools/classic-scripts.mjs';

const ROOT = new URL('..', import.meta.url);
const MARKS = Object.keys(CLASSIC_SCRIPTS);
const LIVE = new RegExp(`^html live (${MARKS.join('|')})( phone)?$`);

/** Each example by its address. A page is rendered more than once, and gives the same addresses each time. */
const examples = new Map();

const pageOf = ({ title, code }) => `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}</title>
<link rel="icon" href="/demo/icon.svg">
<link rel="stylesheet" href="/examples/example.css">
<script src="/examples/example.js"></script>
<body>
${code}`;

const isExample = ({ type, info }) => type === 'fence' && /\blive\b/.test(info);

function headingAbove(tokens, token) {
  const earlier = tokens.slice(0, tokens.indexOf(token));
  const opening = earlier.findLastIndex(({ type }) => type === 'heading_open');
  return tokens[opening + 1].children
    .filter(({ type }) => /^(text|code_inline)$/.test(type))
    .map(({ content }) => content)
    .join('')
    .trim();
}

/** An example's address comes from its page and its heading, so it stays when others come and go. */
function markExamples({ tokens, env, md }) {
  const page = env.relativePath.replace('.md', '');
  const counts = new Map();
  for (const token of tokens.filter(isExample)) {
    const [isKnown, script, phone = ''] = LIVE.exec(token.info.trim()) ?? [];
    if (!isKnown)
      throw new Error(
        `${env.relativePath}: "${token.info}" must be "html live", then the example's script (${MARKS.join(', ')}), and perhaps "phone".`,
      );
    const heading = headingAbove(tokens, token);
    const count = (counts.get(heading) ?? 0) + 1;
    counts.set(heading, count);
    const address = `/examples/${page}-${slug(heading)}${count > 1 ? `-${count}` : ''}.html`;
    // The tag is part of the code, so that what a reader copies is whole.
    const code = `<script src="/static/${CLASSIC_SCRIPTS[script]}"></script>\n\n${token.content}`;
    const example = { address, page, title: md.utils.escapeHtml(heading), script, phone, code };
    examples.set(address, example);
    Object.assign(token, { info: 'html', content: code, meta: { example } });
  }
}

export function liveExamples(markdown) {
  markdown.core.ruler.push('live-examples', markExamples);

  const renderCode = markdown.renderer.rules.fence;
  markdown.renderer.rules.fence = (tokens, index, ...rest) => {
    const code = renderCode(tokens, index, ...rest);
    if (!tokens[index].meta?.example) return code;
    const { address, title, script, phone } = tokens[index].meta.example;
    return `<div class="live-example${phone}">
      <header>
        <span>Runs on <code>${CLASSIC_SCRIPTS[script]}</code></span>
        <a href="${address}" target="_blank">New tab</a>
      </header>
      <iframe src="${address}" title="Example: ${title}" loading="lazy"></iframe>
      ${code}
    </div>`;
  };
}

/** Writes the examples' pages, the scripts that they name, and a list of them for the tests. */
export function writeExamples(outDir) {
  cpSync(new URL('site/example-page', ROOT), join(outDir, 'examples'), { recursive: true });
  for (const file of Object.values(CLASSIC_SCRIPTS))
    cpSync(new URL(`dist/${file}`, ROOT), join(outDir, 'static', file));
  for (const [address, example] of examples) writeFileSync(join(outDir, address), pageOf(example));
  writeFileSync(join(outDir, 'examples/list.json'), JSON.stringify([...examples.values()]));
}
