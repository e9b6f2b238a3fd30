import { readdirSync, readFileSync } from 'node:fs';
import { create, ts } from '@custom-elements-manifest/analyzer';
import { litPlugin } from '@custom-elements-manifest/analyzer/src/features/framework-plugins/lit/lit.js';

const PUBLIC_SOURCES =
  /^(elements\/(wx-|dialog-attributes|dialog-window)|dom\/(events|modal-dialog-hook|labels)|core\/validator|stock\/.*dialogs?\.|(resource|native|testing)\/index|resource\/xrc-id|playwright\/(index|dialogs))/;

const isPublic = ({ name, privacy }) => privacy !== 'private' && !/^[#[]/.test(name);

/** The analyser takes each of Lit's declared properties for an attribute; these have none. */
const PROPERTIES_ONLY = /^(data|position|size|minSize|maxSize|message)$/;

function tidy(declaration) {
  declaration.members &&= declaration.members.filter(isPublic);
  declaration.attributes &&= declaration.attributes.filter(
    ({ name }) => !PROPERTIES_ONLY.test(name),
  );
  for (const member of declaration.members ?? [])
    if (PROPERTIES_ONLY.test(member.name)) delete member.attribute;
}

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
  const manifest = create({ modules, plugins: litPlugin(), context: {} });
  for (const { declarations } of manifest.modules) declarations.forEach(tidy);
  const text = JSON.stringify(manifest, null, 2)
    .replace(/"\/?src\/([\w/-]+)\.[jt]s"/g, '"dist/$1.js"')
    .replace(/"dist\/playwright\/\w+\.js"/g, '"dist/playwright.js"');
  return `${text}\n`;
}
