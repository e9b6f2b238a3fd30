import { createRequire } from 'node:module';
import { dirname } from 'node:path';
import { slug } from 'github-slugger';
import { defineConfig } from 'vitepress';
import { liveExamples, writeExamples } from '../live-examples.mjs';
import { plainMarkdown } from '../plain-markdown.mjs';
import { copyLinkedFiles, repositoryLinks } from '../repository-links.mjs';
import { manualSidebar, referenceSidebar } from '../sidebar.mjs';

const require = createRequire(import.meta.url);

export default defineConfig({
  title: 'wx-dialog',
  description: 'Dialogs that you await, as custom elements on the native <dialog>.',
  lang: 'en-GB',
  head: [['link', { rel: 'icon', href: '/demo/icon.svg' }]],
  srcDir: '../docs',
  outDir: 'dist',
  cacheDir: '.cache',
  rewrites: (page) => page.replace('README.md', 'index.md'),
  // `dead-links.mjs` checks the built files instead, because it follows anchors too.
  ignoreDeadLinks: true,
  markdown: {
    // A heading has the anchor that it has on GitHub, so one link serves both.
    anchor: { slugify: (heading) => slug(heading) },
    attrs: { disable: true },
    theme: { light: 'github-light-high-contrast', dark: 'github-dark-default' },
    config: (markdown) => markdown.use(liveExamples).use(repositoryLinks).use(plainMarkdown),
  },
  // The pages lie outside this folder, and would otherwise get the root's copy of Vue.
  vite: { resolve: { alias: { vue: dirname(require.resolve('vue/package.json')) } } },
  themeConfig: {
    logo: { src: '/demo/icon.svg', alt: '' },
    nav: [
      { text: 'Manual', link: '/', activeMatch: '^/(?!reference/|recipes)' },
      { text: 'Recipes', link: '/recipes' },
      { text: 'Reference', link: '/reference/', activeMatch: '^/reference/' },
      { text: 'Demo', link: '/demo/', target: '_self' },
    ],
    sidebar: { '/': manualSidebar(), '/reference/': referenceSidebar() },
    outline: [2, 3],
    search: {
      provider: 'local',
      options: {
        detailedView: true,
        miniSearch: {
          searchOptions: {
            combineWith: 'AND',
            // The manual explains what the reference only names, so it comes first.
            boostDocument: (id) => (id.startsWith('/reference/') ? 0.4 : 1),
          },
        },
      },
    },
  },
  buildEnd({ outDir }) {
    writeExamples(outDir);
    copyLinkedFiles(outDir);
  },
});
