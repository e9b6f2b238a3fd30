// TypeDoc's settings for `docs/reference/`. Its entry points are the entries of `package.json`.
import { existsSync, readFileSync } from 'node:fs';
import { OptionDefaults } from 'typedoc';
import { shapeModel, SUPPORTING } from './tools/reference-model.mjs';
import { ReferenceRouter, ReferenceTheme } from './tools/reference-theme.mjs';

const OUR_TAGS = ['tag', 'attr', 'fires', 'slot', 'csspart', 'cssprop', 'cssstate', 'shownAs'];
const GROUPS = ['Functions', 'Components', 'Classes', 'Events', 'Extensions', 'Constants', 'Types'];
/** TypeDoc describes a name in the first entry that exports it, so the lower layers come first. */
const LOWER_LAYERS = ['./core', './extensions', './confirm'];

/** An entry is a module of the source, or a bundle of the folder that has its name. */
function sourceOf(target) {
  const stem = (target.import ?? target).types.replace('./dist/', 'src/').replace('.d.ts', '');
  return [`${stem}.ts`, `${stem}/index.ts`].find(existsSync);
}

const { exports } = JSON.parse(readFileSync('package.json', 'utf8'));
const paths = [...new Set([...LOWER_LAYERS, ...Object.keys(exports)])].filter(
  (path) => typeof exports[path] === 'object' && !path.includes('*'),
);

function ourReference(app) {
  shapeModel(
    app,
    paths.map((path) => `wx-dialog${path.slice(1)}`),
  );
  app.renderer.defineTheme('reference', ReferenceTheme);
  app.renderer.defineRouter('reference', ReferenceRouter);
}

export default {
  entryPoints: paths.map((path) => sourceOf(exports[path])),
  plugin: ['typedoc-plugin-markdown', ourReference],
  theme: 'reference',
  router: 'reference',
  readme: 'none',
  logLevel: 'Warn',
  skipErrorChecking: true,
  validation: { notExported: false },
  disableSources: true,
  excludeExternals: true,
  excludeInternal: true,
  blockTags: [...OptionDefaults.blockTags, ...OUR_TAGS.map((tag) => `@${tag}`)],
  sort: ['alphabetical'],
  groupOrder: [...GROUPS, SUPPORTING, '*'],
  useCodeBlocks: true,
  expandObjects: true,
  expandParameters: true,
};
