// The custom elements manifest. Run as a script, this writes it to `custom-elements.json`.
import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { create, ts as analyzerTs } from '@custom-elements-manifest/analyzer';
import { litPlugin } from '@custom-elements-manifest/analyzer/src/features/framework-plugins/lit/lit.js';
import { membersOf } from './members.mjs';
import { checker, entries, isOurs, ourFiles, tagOf } from './source-program.mjs';
import { basesOf, referredBy } from './type-text.mjs';

const TAGGED = /@(tag|fires|slot|csspart|cssprop|cssstate) /;
const LISTS = ['events', 'slots', 'cssParts', 'cssProperties', 'cssStates'];

/** The analyser reads each class's tags and Lit's `properties`. It has no types, so the compiler gives the rest. */
const analysed = create({
  modules: ourFiles
    .filter(({ text }) => TAGGED.test(text))
    .map(({ fileName, text }) =>
      analyzerTs.createSourceFile(fileName, text, analyzerTs.ScriptTarget.ES2022, true),
    ),
  plugins: litPlugin(),
  context: {},
}).modules.flatMap(({ declarations }) => declarations);

const analysisOf = ({ name }) => analysed.find((each) => each.name === name) ?? {};

/** A class after all that it inherits from, which includes the members of its extensions. */
function lineageOf(symbol) {
  const bases = basesOf(symbol)
    .map(referredBy)
    .filter(({ declarations }) => declarations.every(isOurs));
  return [...bases.flatMap(lineageOf), symbol];
}

/** The fallback that the style sheets give a token, if they agree on one that is plain CSS. */
function tokenDefault(name) {
  const use = new RegExp(`var\\(\\s*${name}(?:,((?:[^()]|\\([^()]*\\))+))?\\)`, 'g');
  const found = ourFiles.flatMap(({ text }) => [...text.matchAll(use)].map(([, value]) => value));
  const [value, ...others] = new Set(found.map((each) => each?.trim()));
  return others.length || /\$\{|var\(/.test(value) ? undefined : value;
}

/** The events, slots, parts, tokens and states that the comments of these classes name. */
export function taggedIn(classes) {
  const lists = LISTS.map((list) => {
    // The analyser also takes any `dispatchEvent()` for a public event, and that has no description.
    const items = classes
      .flatMap((each) => analysisOf(each)[list] ?? [])
      .filter(({ description, inheritedFrom }) => description && !inheritedFrom);
    return [list, [...new Map(items.map((item) => [item.name, item])).values()]];
  });
  const tagged = Object.fromEntries(lists);
  for (const token of tagged.cssProperties) token.default ??= tokenDefault(token.name);
  return tagged;
}

function describeElement(symbol) {
  const lineage = lineageOf(symbol);
  const members = [
    ...membersOf(checker.getDeclaredTypeOfSymbol(symbol)),
    ...membersOf(checker.getTypeOfSymbol(symbol)),
  ];
  const { tagName, description, superclass, attributes = [] } = analysisOf(symbol);
  for (const { name, fieldName } of attributes) {
    const field = members.find((each) => each.name === fieldName);
    if (field) field.attribute ??= name;
  }
  return {
    kind: 'class',
    name: symbol.name,
    customElement: true,
    tagName,
    description,
    superclass: { name: superclass.name, package: superclass.package },
    attributes: members
      .filter(({ attribute }) => attribute)
      .map((field) => ({
        name: field.attribute,
        fieldName: field.name,
        type: field.type,
        default: field.default,
        description: field.description,
      })),
    members,
    ...taggedIn(lineage),
  };
}

function describeModule(symbol) {
  const { fileName } = symbol.valueDeclaration.getSourceFile();
  const path = fileName.replace(/^(.*\/)?src\/(.*)\.ts$/, 'dist/$2.js');
  const element = describeElement(symbol);
  const declaration = { name: element.name, module: path };
  return {
    kind: 'javascript-module',
    path,
    declarations: [element],
    exports: [{ kind: 'js', name: element.name, declaration }],
  };
}

const elements = entries
  .flatMap(({ exported }) => exported.map(({ symbol }) => symbol))
  .filter(({ valueDeclaration }) => valueDeclaration && tagOf(valueDeclaration, 'tag'));

export const manifest = {
  schemaVersion: '1.0.0',
  modules: [...new Set(elements)].map(describeModule),
};

if (process.argv[1] === fileURLToPath(import.meta.url))
  writeFileSync('custom-elements.json', `${JSON.stringify(manifest, null, 2)}\n`);
