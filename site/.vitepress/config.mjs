import { fileURLToPath } from 'node:url';
import { slug } from 'github-slugger';
import { defineConfig } from 'vitepress';
import { liveExamples, writeExamples } from '../live-examples.mjs';
import { plainMarkdown } from '../plain-markdown.mjs';
import { rowAnchors } from '../reference-rows.mjs';
import { copyDemo, gatherPages, repositoryLinks } from '../repository-links.mjs';
import { INDEXING, renderForSearch } from '../search.mjs';
import { manualSidebar, referenceSidebar } from '../sidebar.mjs';

const inSite = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));

const srcDir = inSite('.cache/pages');
gatherPages(srcDir);

export default defineConfig({
  title: 'wx-dialog',
  description: 'Dialogs that you await, as custom elements on the native <dialog>.',
  lang: 'en-GB',
  head: [['link', { rel: 'icon', href: '/demo/icon.svg' }]],
  srcDir,
  outDir: 'dist',
  cacheDir: '.cache/vite',
  // `dead-links.mjs` checks the built files instead, because it follows anchors too.
  ignoreDeadLinks: true,
  markdown: {
    // A heading has the anchor that it has on GitHub, so one link serves both.
    anchor: { slugify: (heading) => slug(heading) },
    attrs: { disable: true },
    theme: { light: 'github-light-high-contrast', dark: 'github-dark-default' },
    config: (markdown) =>
      markdown.use(liveExamples).use(repositoryLinks).use(plainMarkdown).use(rowAnchors),
  },
  // The theme's search box takes its results from `search.mjs`, which needs the real MiniSearch itself.
  vite: {
    plugins: [
      {
        name: 'own-search',
        enforce: 'pre',
        resolveId: (id, importer) =>
          id === 'minisearch' && importer.includes('VPLocalSearchBox')
            ? inSite('search.mjs')
            : null,
      },
    ],
  },
  themeConfig: {
    logo: { src: '/demo/icon.svg', alt: '' },
    nav: [
      { text: 'Manual', link: '/', activeMatch: '^/(?!reference/|changelog)' },
      { text: 'Reference', link: '/reference/', activeMatch: '^/reference/' },
      { text: 'Changelog', link: '/changelog' },
      { text: 'Demo', link: '/demo/', target: '_self' },
    ],
    sidebar: { '/': manualSidebar(), '/reference/': referenceSidebar() },
    outline: [2, 3],
    search: {
      provider: 'local',
      options: {
        detailedView: true,
        miniSearch: { options: INDEXING },
        _render: renderForSearch,
      },
    },
    notFound: {
      title: 'There is no such page',
      quote:
        'It may have moved or been renamed. Search for its subject, or begin at the first page.',
      linkText: 'Go to the manual',
      linkLabel: 'Go to the manual',
    },
  },
  buildEnd({ outDir }) {
    writeExamples(outDir);
    copyDemo(outDir);
  },
});
