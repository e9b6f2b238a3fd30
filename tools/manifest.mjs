import { readdirSync, readFileSync } from 'node:fs';
import { create, ts } from '@custom-elements-manifest/analyzer';
import { litPlugin } from '@custom-elements-manifest/analyzer/src/features/framework-plugins/lit/lit.js';

const PUBLIC_SOURCES =
  /^(elements\/|pages\/(wx-|events)|core\/(dialog-(core|element)|(base-)?events|labels|hooks\/modal-dialog-hook)|extensions\/[\w-]+\/(index|members|events|validator)|stock\/.*dialogs?\.|server\/(server-page|events|open-url)|(resource|native|testing)\/index|resource\/xrc-(id|ctrl)|playwright\/(index|dialogs))/;

const isPublic = ({ name, privacy }) => privacy !== 'private' && !/^[#[]/.test(name);

const LISTS = [
  'members',
  'attributes',
  'events',
  'slots',
  'cssParts',
  'cssProperties',
  'cssStates',
];

/** The analyser does not follow the mixins of a base class. */
function inheritAll(declaration, byName) {
  const bases = [...(declaration.mixins ?? []), declaration.superclass];
  for (const base of bases.map((each) => byName.get(each?.name)).filter(Boolean)) {
    inheritAll(base, byName);
    for (const list of LISTS) {
      const own = new Set(declaration[list]?.map(({ name }) => name));
      const inherited = base[list]?.filter(({ name }) => !own.has(name)) ?? [];
      for (const item of inherited)
        (declaration[list] ??= []).push({ inheritedFrom: { name: base.name }, ...item });
    }
  }
}

/** Only a tag lists what it inherits: editors need that, and it would repeat for each stock dialog. */
function tidy(declaration) {
  const isListed = (item) => isPublic(item) && (declaration.tagName || !item.inheritedFrom);
  delete declaration.mixins;
  for (const list of LISTS) {
    declaration[list] &&= declaration[list].filter(isListed);
  }
}

/** The analyser overlooks fields that are declared as `readonly` parameters of a constructor. */
const parameterProperties = {
  name: 'parameter-properties',
  analyzePhase({ node, moduleDoc }) {
    if (!ts.isParameter(node) || !ts.isParameterPropertyDeclaration(node, node.parent)) return;
    const owner = moduleDoc.declarations.find(({ name }) => name === node.parent.parent.name.text);
    (owner.members ??= []).push({
      kind: 'field',
      name: node.name.text,
      readonly: true,
      type: { text: node.type.getText() },
      description: node.jsDoc?.[0].comment,
    });
  },
};

/** An element gains its extensions' members by an interface of its own name, which lists them as mixins. */
const mergedInterfaces = {
  name: 'merged-interfaces',
  analyzePhase({ node, moduleDoc }) {
    if (!ts.isClassDeclaration(node)) return;
    const merged = node.parent.statements?.find(
      (each) => ts.isInterfaceDeclaration(each) && each.name.text === node.name.text,
    );
    const mixins = merged?.heritageClauses?.[0].types.map(({ expression }) => ({
      name: expression.text,
    }));
    if (mixins) moduleDoc.declarations.find(({ name }) => name === node.name.text).mixins = mixins;
  },
};

/** The text of `custom-elements.json`, with the paths of the published modules. */
export function buildManifest() {
  const paths = readdirSync('src', { recursive: true }).map((path) => path.replaceAll('\\', '/'));
  const modules = paths
    .filter((path) => PUBLIC_SOURCES.test(path))
    .sort()
    .map((path) =>
      ts.createSourceFile(
        `src/${path}`,
        readFileSync(`src/${path}`, 'utf8'),
        ts.ScriptTarget.ES2022,
        true,
      ),
    );
  const manifest = create({
    modules,
    plugins: [...litPlugin(), parameterProperties, mergedInterfaces],
    context: {},
  });
  const declarations = manifest.modules.flatMap((each) => each.declarations);
  const byName = new Map(declarations.map((each) => [each.name, each]));
  for (const each of declarations) inheritAll(each, byName);
  declarations.forEach(tidy);
  const text = JSON.stringify(manifest, null, 2)
    .replace(/"\/?src\/([\w/-]+)\.[jt]s"/g, '"dist/$1.js"')
    .replace(/"dist\/playwright\/\w+\.js"/g, '"dist/playwright.js"');
  return `${text}\n`;
}
