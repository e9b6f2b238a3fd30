// The sidebars repeat the tables of the two index pages, so there is one list of pages to keep.
import { readdirSync, readFileSync } from 'node:fs';

const DOCS = new URL('../docs/', import.meta.url);
const ROW = /^\| \[(.+?)\]\((\S+)\.md\)/gm;

/** One group for each heading that has a table of pages under it. */
function groupsOf(folder) {
  const sections = readFileSync(new URL(`${folder}README.md`, DOCS), 'utf8').split(/^#+ /m);
  const groups = sections.map((section) => ({
    text: section.split('\n')[0],
    collapsed: /^(Details|For contributors)\n/.test(section) || undefined,
    items: [...section.matchAll(ROW)].map(([, text, page]) => ({
      // VitePress takes the text for markup.
      text: text.replaceAll('`', '').replaceAll('<', '&lt;'),
      link: `/${folder}${page.replace('README', '')}`,
    })),
  }));
  return groups.filter(({ items }) => items.length);
}

export function manualSidebar() {
  const groups = groupsOf('');
  const listed = groups.flatMap(({ items }) => items.map(({ link }) => `${link.slice(1)}.md`));
  const missing = readdirSync(DOCS).filter(
    (name) => name.endsWith('.md') && name !== 'README.md' && !listed.includes(name),
  );
  if (missing.length) throw new Error(`docs/README.md does not list ${missing.join(', ')}.`);
  return [{ text: 'Introduction', link: '/' }, ...groups];
}

export const referenceSidebar = () => [
  { text: 'Reference', link: '/reference/' },
  ...groupsOf('reference/'),
];
