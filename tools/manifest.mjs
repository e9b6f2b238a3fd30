// The custom elements manifest. Run as a script, this writes it to `custom-elements.json`.
import { writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { create, ts } from '@custom-elements-manifest/analyzer';
import { createField } from '@custom-elements-manifest/analyzer/src/features/analyse-phase/creators/createClassField.js';
import { createFunctionLike } from '@custom-elements-manifest/analyzer/src/features/analyse-phase/creators/createFunctionLike.js';
import { litPlugin } from '@custom-elements-manifest/analyzer/src/features/framework-plugins/lit/lit.js';

const TAGGED_LISTS = ['events', 'slots', 'cssParts', 'cssProperties', 'cssStates'];
const PLAIN_VALUE = /^(-?[\d.]+|'.*'|true|false|null|\[\]|\{\}|[A-Z_]+)$/;

const paths = ts.sys.readDirectory('src', ['.ts']);
// The compiler only has to follow our own names, so it is spared the types of the DOM and of Lit.
const program = ts.createProgram(paths, {
  module: ts.ModuleKind.NodeNext,
  lib: ['lib.es5.d.ts'],
  noResolve: true,
  types: [],
});
const checker = program.getTypeChecker();
const files = paths.map((path) => program.getSourceFile(path));
const sourceText = files.map(({ text }) => text).join('');

const tagOf = (node, name) => ts.getJSDocTags(node).find(({ tagName }) => tagName.text === name);

const analyses = new Map();

/** The analyzer's account of a class alone, taken before it adds what the class inherits. */
function analyse(declaration) {
  const moduleLinkPhase = ({ moduleDoc }) => {
    const own = moduleDoc.declarations.find(({ name }) => name === declaration.name.text);
    analyses.set(declaration, structuredClone(own));
  };
  const plugins = [...litPlugin(), { name: 'own members', moduleLinkPhase }];
  if (!analyses.has(declaration)) create({ modules: [declaration.getSourceFile()], plugins });
  return analyses.get(declaration);
}

/**
 * The declarations of a class, after all that it inherits from. The analyzer cannot follow these,
 * because an element takes the members of its extensions through an interface of its own name.
 */
function lineageOf(name) {
  const symbol = checker.getSymbolAtLocation(name);
  const target = symbol?.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  const declarations = target?.declarations ?? [];
  const bases = declarations
    .flatMap(({ heritageClauses = [] }) => heritageClauses)
    .filter(({ token }) => token === ts.SyntaxKind.ExtendsKeyword)
    .flatMap(({ types }) => types.flatMap(({ expression }) => lineageOf(expression)));
  return [...new Set([...bases, ...declarations])];
}

/** The value that `declareAttributes()` is given for a member, in its file or else in its folder. */
function fallbackOf(node) {
  const own = node.getSourceFile();
  const neighbours = files.filter(({ fileName }) => dirname(fileName) === dirname(own.fileName));
  const call = `declareAttributes\\(\\w+, \\{[^}]*?\\b${node.name.text}: ([^,\\s]+)`;
  return [own, ...neighbours].map(({ text }) => text.match(call)?.[1]).find(Boolean);
}

/** Spells out a union such as `Placement`, so that an editor can offer its values. */
function choicesText(node) {
  if (ts.isUnionTypeNode(node)) return node.types.map(choicesText).join(' | ');
  const { types } = checker.getTypeFromTypeNode(node);
  const isChoice = types?.every((each) => each.isStringLiteral());
  return isChoice ? types.map(({ value }) => `'${value}'`).join(' | ') : node.getText();
}

function withTypeAndDefault(field, nodes) {
  const stated = nodes.map((node) => tagOf(node, 'default')?.comment).find(Boolean);
  const initial = stated ?? nodes[0].initializer?.getText().match(PLAIN_VALUE)?.[0];
  if (!field.attribute) return { ...field, default: initial };
  // An attribute takes what the setter takes, which may be more than the getter gives.
  const written = nodes.find(ts.isSetAccessor)?.parameters[0].type ?? nodes[0].type;
  const text = written ? choicesText(written).replace(' | undefined', '') : field.type.text;
  const unset = text === 'boolean' ? 'false' : text.match(/\bnull$/)?.[0];
  return { ...field, type: { text }, default: initial ?? fallbackOf(nodes[0]) ?? unset };
}

/** The analyzer does not see that a parameter with a default is optional, nor what type it has. */
function withParameters(method, [node]) {
  const typeAt = (index) => checker.typeToString(checker.getTypeAtLocation(node.parameters[index]));
  const parameters = method.parameters?.map((each, index) => ({
    ...each,
    name: each.name.replace(/^_/, ''),
    optional: each.optional ?? (each.default && true),
    type: each.type ?? { text: typeAt(index) },
  }));
  return { ...method, parameters };
}

function membersOf(declaration) {
  const nodesOf = ({ name }) => declaration.members.filter((each) => each.name?.getText() === name);
  const members = ts.isClassDeclaration(declaration)
    ? (analyse(declaration).members ?? [])
    : declaration.members.map((node) =>
        ts.isMethodSignature(node)
          ? { ...createFunctionLike(node), kind: 'method' }
          : createField(node),
      );
  const isBodyOfOverloads = (each) =>
    each.kind === 'method' && !each.description && nodesOf(each).length > 1;
  return members
    .filter(
      (each) => each.privacy !== 'private' && nodesOf(each).length && !isBodyOfOverloads(each),
    )
    .filter((each) => !nodesOf(each).some((node) => tagOf(node, 'internal')))
    .map((each) =>
      each.kind === 'field'
        ? withTypeAndDefault(each, nodesOf(each))
        : withParameters(each, nodesOf(each)),
    );
}

/** The fallback that the style sheets give a token, if they agree on one that is plain CSS. */
function tokenDefault(name) {
  const use = new RegExp(`var\\(\\s*${name}(?:,((?:[^()]|\\([^()]*\\))+))?\\)`, 'g');
  const [value, ...others] = new Set([...sourceText.matchAll(use)].map(([, text]) => text?.trim()));
  return others.length || /\$\{|var\(/.test(value) ? undefined : value;
}

/** An override adds to what it overrides. What has no description is not for users. */
function merged(items) {
  const byName = new Map();
  for (const item of items) {
    const key = `${item.static} ${item.name}`;
    const base = byName.get(key);
    const description = item.description || base?.description;
    byName.set(key, { ...base, ...item, description, resolveInitializer: undefined });
  }
  return [...byName.values()].filter(({ description }) => description);
}

function attributeOf({ attribute, name, type, default: initial, description }) {
  return { name: attribute, fieldName: name, type, default: initial, description };
}

/** What the manifest says of the last of `declarations`, which inherits from the others. */
function describe(declarations) {
  const classes = declarations.filter(ts.isClassDeclaration).map(analyse);
  const { name, tagName, description, superclass } = classes.at(-1);
  const members = merged(declarations.flatMap(membersOf));
  const lists = Object.fromEntries(
    TAGGED_LISTS.map((list) => [list, merged(classes.flatMap((each) => each[list] ?? []))]),
  );
  for (const token of lists.cssProperties) token.default ??= tokenDefault(token.name);
  return {
    kind: 'class',
    name,
    customElement: true,
    tagName,
    description,
    superclass: superclass && { name: superclass.name, package: superclass.package },
    attributes: members.filter(({ attribute }) => attribute).map(attributeOf),
    members,
    ...lists,
  };
}

const classes = files.flatMap(({ statements }) => statements.filter(ts.isClassDeclaration));

/** Describes an element with all that it inherits, and any other class of ours alone. */
export function describeClass(name) {
  const declaration = classes.find((each) => each.name.text === name);
  return (
    declaration && describe(tagOf(declaration, 'tag') ? lineageOf(declaration.name) : [declaration])
  );
}

export const describeEvent = (name) =>
  classes
    .filter((each) => tagOf(each, 'fires'))
    .flatMap((each) => analyse(each).events)
    .find((each) => each.name === name)?.description;

function moduleOf(element) {
  const name = element.name.text;
  const path = element.getSourceFile().fileName.replace(/^src\/(.*)\.ts$/, 'dist/$1.js');
  return {
    kind: 'javascript-module',
    path,
    declarations: [describeClass(name)],
    exports: [{ kind: 'js', name, declaration: { name, module: path } }],
  };
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const modules = classes.filter((each) => tagOf(each, 'tag')).map(moduleOf);
  const manifest = { schemaVersion: '1.0.0', modules };
  writeFileSync('custom-elements.json', `${JSON.stringify(manifest, null, 2)}\n`);
}
