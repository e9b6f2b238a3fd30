import { readdirSync, readFileSync } from 'node:fs';
import { create, ts } from '@custom-elements-manifest/analyzer';
import { litPlugin } from '@custom-elements-manifest/analyzer/src/features/framework-plugins/lit/lit.js';

const PUBLIC_SOURCES =
  /^(\w+\/(wx-|events)|shared\/(event|labels)|hooks\/modal-dialog-hook|forms\/validator|stock\/.*dialogs?\.|(resource|native|testing)\/index|resource\/xrc-(id|ctrl)|playwright\/(index|dialogs))/;

const isPublic = ({ name, privacy }) => privacy !== 'private' && !/^[#[]/.test(name);

/** Only a tag lists what it inherits: editors need that, and it would repeat for each stock dialog. */
function tidy(declaration) {
  const isListed = (item) => isPublic(item) && (declaration.tagName || !item.inheritedFrom);
  for (const list of [
    'members',
    'attributes',
    'events',
    'slots',
    'cssParts',
    'cssProperties',
    'cssStates',
  ]) {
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
  const manifest = create({ modules, plugins: [...litPlugin(), parameterProperties], context: {} });
  for (const { declarations } of manifest.modules) declarations.forEach(tidy);
  const text = JSON.stringify(manifest, null, 2)
    .replace(/"\/?src\/([\w/-]+)\.[jt]s"/g, '"dist/$1.js"')
    .replace(/"dist\/playwright\/\w+\.js"/g, '"dist/playwright.js"');
  return `${text}\n`;
}
