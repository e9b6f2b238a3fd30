// The public names of the built package, as its declarations and its manifest give them.
import { readdirSync, readFileSync } from 'node:fs';
import ts from 'typescript';
import { typeCheck } from './type-check.mjs';

const LISTS = ['attributes', 'events', 'slots', 'cssParts', 'cssProperties', 'cssStates'];

const read = (path) => JSON.parse(readFileSync(path, 'utf8'));
const namesOf = (items = []) => items.map(({ name }) => name);
const filesIn = (path) => readdirSync(path).filter((name) => !name.endsWith('.d.ts'));

const isOursAndPublic = ({ name, declarations: [first] = [] }) =>
  first &&
  !/^(#|__@|prototype$)/.test(name) &&
  !first.getSourceFile().fileName.includes('node_modules') &&
  !(ts.getCombinedModifierFlags(first) & ts.ModifierFlags.Private) &&
  !ts.getJSDocTags(first).some(({ tagName }) => tagName.text === 'internal');
const membersOf = (type) => namesOf(type.getProperties().filter(isOursAndPublic));

async function exportsAndMembers() {
  const declarations = Object.entries(read('package.json').exports).flatMap(([entry, target]) => {
    const { types } = target.import ?? target;
    return types && !entry.includes('*') ? [[`wx-dialog${entry.slice(1)}`, types]] : [];
  });
  const { program } = typeCheck(declarations.map(([, path]) => path));
  const checker = program.getTypeChecker();
  const [entries, members] = [{}, {}];
  for (const [entry, path] of declarations) {
    const { values, types } = (entries[entry] = { values: [], types: [] });
    // Bundled declarations lose `export type`, so the module is asked too. React's cannot load here.
    const loaded = entry.startsWith('wx-dialog/react') ? undefined : await import(entry);
    const module = checker.getSymbolAtLocation(program.getSourceFile(path));
    for (const alias of checker.getExportsOfModule(module)) {
      const symbol = alias.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(alias) : alias;
      const isValue = loaded ? alias.name in loaded : symbol.flags & ts.SymbolFlags.Value;
      (isValue ? values : types).push(alias.name);
      if (!(symbol.flags & (ts.SymbolFlags.Class | ts.SymbolFlags.Interface))) continue;
      members[alias.name] ??= {
        instance: membersOf(checker.getDeclaredTypeOfSymbol(symbol)),
        static: isValue ? membersOf(checker.getTypeOfSymbol(symbol)) : [],
      };
    }
  }
  return { entries, members };
}

function elements() {
  const tagged = read('custom-elements.json')
    .modules.flatMap(({ declarations }) => declarations)
    .filter(({ tagName }) => tagName);
  return Object.fromEntries(
    tagged.map((element) => [
      element.tagName,
      Object.fromEntries(LISTS.map((list) => [list, namesOf(element[list])])),
    ]),
  );
}

const files = () =>
  [
    ...['locales', 'types'].flatMap((name) =>
      filesIn(`dist/${name}`).map((file) => `${name}/${file.replace('.js', '')}`),
    ),
    ...filesIn('themes').map((file) => `themes/${file}`),
    ...filesIn('dist')
      .filter((file) => /\.(min\.js|json)$/.test(file))
      .map((file) => `dist/${file}`),
  ].map((path) => `wx-dialog/${path}`);

export const publicApi = async () => ({
  ...(await exportsAndMembers()),
  elements: elements(),
  files: files(),
});
