// The pages link to files as they lie in the repository. This gives each such link its address on the site.
import { cpSync, existsSync, statSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

const ROOT = fileURLToPath(new URL('..', import.meta.url));

/** The files outside the manual and the demo that a page links to. The site shows them as plain text. */
const linkedFiles = new Set();

function rewrite(link, page) {
  const href = link.attrGet('href');
  if (/^([a-z]+:|#|\/)/.test(href)) return;
  const [path] = href.split('#');
  const file = resolve(dirname(page), path);
  const inRepository = relative(ROOT, file).replaceAll('\\', '/');
  if (inRepository.startsWith('docs/')) {
    link.attrSet('href', href.replace('README.md', 'index.md'));
    return;
  }
  // With a target, VitePress's router leaves the link to the browser.
  link.attrSet('target', '_self');
  if (/^demo($|\/[\w-]+(\.html)?$)/.test(inRepository)) {
    link.attrSet(
      'href',
      `/${inRepository}${path.endsWith('/') ? '/' : ''}${href.slice(path.length)}`,
    );
    return;
  }
  link.attrSet('href', `/repository/${inRepository}.txt`);
  if (existsSync(file) && statSync(file).isFile()) linkedFiles.add(inRepository);
}

export function repositoryLinks(markdown) {
  markdown.core.ruler.push('repository-links', ({ tokens, env }) => {
    const links = tokens
      .flatMap(({ children }) => children ?? [])
      .filter(({ type }) => type === 'link_open');
    for (const link of links) rewrite(link, env.path);
  });
}

/** Copies what the pages link to, with the demo and the built library that it and the examples run on. */
export function copyLinkedFiles(outDir) {
  const filter = (path) => !/\.(mjs|ts|cts|cjs)$/.test(path);
  for (const folder of ['demo', 'dist', 'themes'])
    cpSync(join(ROOT, folder), join(outDir, folder), { recursive: true, filter });
  for (const file of linkedFiles)
    cpSync(join(ROOT, file), join(outDir, 'repository', `${file}.txt`));
}
