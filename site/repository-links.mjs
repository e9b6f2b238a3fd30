// The pages link to files as they lie in the repository. This gives each such file its address on the site.
import {
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { extname, join, posix } from 'node:path';
import { fileURLToPath } from 'node:url';

const ROOT = fileURLToPath(new URL('..', import.meta.url));
const DEMO_PAGE = /^demo($|\/([\w-]+(\.html|\/)?)?$)/;

const isRelative = (href) => !/^([a-z]+:|#|\/)/.test(href);

/** The name that a file of the repository has among the site's pages. */
function pageOf(path) {
  if (path === 'CHANGELOG.md') return 'changelog.md';
  if (path.startsWith('docs/')) return path.slice('docs/'.length).replace('README.md', 'index.md');
  return `repository/${path.replace(/\W+/g, '-')}.md`;
}

/** The path in the repository to which a link on `page` leads. */
const targetOf = (href, page) =>
  posix.join(page === 'changelog.md' ? '.' : `docs/${posix.dirname(page)}`, href.split('#')[0]);

const listingOf = (path) => `# ${posix.basename(path)}

This is \`${path}\` in the repository.

\`\`\`\`${extname(path).slice(1)}
${readFileSync(join(ROOT, path), 'utf8')}\`\`\`\`
`;

/** Fills the one folder that VitePress reads: the manual, the changelog, and each file that they link to. */
export function gatherPages(folder) {
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(join(folder, 'repository'), { recursive: true });
  const manual = readdirSync(join(ROOT, 'docs'), { recursive: true })
    .filter((name) => extname(name))
    .map((name) => `docs/${name.replaceAll('\\', '/')}`);
  for (const path of [...manual, 'CHANGELOG.md']) {
    cpSync(join(ROOT, path), join(folder, pageOf(path)));
    const files = [...readFileSync(join(ROOT, path), 'utf8').matchAll(/\]\(([^)\s]+)\)/g)]
      .map(([, href]) => targetOf(href, pageOf(path)))
      .filter((file) => pageOf(file).startsWith('repository/') && !DEMO_PAGE.test(file));
    // A missing file gets no page, so its link is reported as dead.
    for (const file of files.filter((each) => extname(each) && existsSync(join(ROOT, each))))
      writeFileSync(join(folder, pageOf(file)), listingOf(file));
  }
}

function rewrite(link, page) {
  const href = link.attrGet('href');
  if (!isRelative(href)) return;
  const target = targetOf(href, page);
  const isDemo = DEMO_PAGE.test(target);
  link.attrSet('href', href.replace(/^[^#]*/, `/${isDemo ? target : pageOf(target)}`));
  // With a target, VitePress's router leaves the link to the browser.
  if (isDemo) link.attrSet('target', '_self');
}

export function repositoryLinks(markdown) {
  markdown.core.ruler.push('repository-links', ({ tokens, env }) => {
    const links = tokens
      .flatMap(({ children }) => children ?? [])
      .filter(({ type }) => type === 'link_open');
    for (const link of links) rewrite(link, env.relativePath);
  });
}

/** Copies the demo, with the built library and the themes that it and the examples use. */
export function copyDemo(outDir) {
  const filter = (path) => !/\.(mjs|ts|cts|cjs)$/.test(path);
  for (const folder of ['demo', 'dist', 'themes'])
    cpSync(join(ROOT, folder), join(outDir, folder), { recursive: true, filter });
}
