// The source as the compiler sees it: its entries, and which of its names are public.
import { readFileSync } from 'node:fs';
import ts from 'typescript';

const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));

/** An entry is a module of the source, or a bundle of the folder that has its name. */
function sourceOf(target) {
  const stem = (target.import ?? target).types.replace('./dist/', 'src/').replace('.d.ts', '');
  return [`${stem}.ts`, `${stem}/index.ts`].find(ts.sys.fileExists);
}

const { exports, sideEffects } = readJson('package.json');
const sources = Object.entries(exports)
  .filter(([path, target]) => typeof target === 'object' && !path.includes('*'))
  .map(([path, target]) => ({
    name: `wx-dialog${path.slice(1)}`,
    file: sourceOf(target),
    hasEffect: sideEffects.includes(target.default),
  }));

const { options } = ts.parseJsonConfigFileContent(readJson('tsconfig.json'), ts.sys, '.');
export const program = ts.createProgram(
  sources.map(({ file }) => file),
  options,
);
export const checker = program.getTypeChecker();

export const isOurs = (node) => !node.getSourceFile().fileName.includes('node_modules');
export const ourFiles = program.getSourceFiles().filter(isOurs);

export const targetOf = (symbol) =>
  symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;

export const tagOf = (node, name) =>
  ts.getJSDocTags(node).find(({ tagName }) => tagName.text === name);

/** The tag may be on the declaration, on the name in an `export {…}`, or on that whole statement. */
function isInternal(symbol) {
  const statements = symbol.declarations
    .filter(ts.isExportSpecifier)
    .map(({ parent }) => parent.parent);
  const nodes = [...symbol.declarations, ...statements, ...targetOf(symbol).declarations];
  return nodes.some((node) => tagOf(node, 'internal'));
}

/** Each import path, with its source file and its public exports as `{ name, symbol }`. */
export const entries = sources.map(({ name, file, hasEffect }) => ({
  name,
  file,
  hasEffect,
  exported: checker
    .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)))
    .filter((symbol) => !isInternal(symbol))
    .map((symbol) => ({ name: symbol.name, symbol: targetOf(symbol) })),
}));

const publicSymbols = new Set(
  entries.flatMap(({ exported }) => exported.map(({ symbol }) => symbol)),
);
export const isPublic = (symbol) => publicSymbols.has(symbol);

/** Whether we declare it, and a user cannot import it. */
export const isPrivate = (symbol) =>
  !isPublic(symbol) &&
  !(symbol.flags & ts.SymbolFlags.TypeParameter) &&
  !!symbol.declarations?.every(isOurs);

/** Every node under `root` that passes `test`. */
export function nodesIn(root, test) {
  const found = test(root) ? [root] : [];
  root.forEachChild((child) => {
    found.push(...nodesIn(child, test));
  });
  return found;
}
