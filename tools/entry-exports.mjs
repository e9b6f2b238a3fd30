// What each entry point exports, as the compiler sees it.
import { readFileSync } from 'node:fs';
import ts from 'typescript';

const ENTRIES = [
  '.',
  './core',
  './extensions',
  './ask',
  './server',
  './pages',
  './stock',
  './resource',
  './native',
  './testing',
  './playwright',
  './react',
  './react/core',
  './vue',
  './vue/core',
];

const { exports } = JSON.parse(readFileSync('package.json', 'utf8'));
const sourceOf = (entry) =>
  (exports[entry].types ?? `./dist/${entry}/index.d.ts`)
    .replace('dist', 'src')
    .replace('.d.ts', '.ts');
const oneLine = (node) =>
  node
    ?.getText()
    .replace(/\s+/g, ' ')
    .replace(/([({<]) | ?,? ([)>])/g, '$1$2');

/** A stock dialog's own members. The manifest lacks those that come from a base that is not exported. */
function stockMembers(symbol, checker) {
  const isListed = ({ name, declarations: [first] }) =>
    !/^(#|__|(kind|label|on[A-Z]\w+|transfer\w+)$)/.test(name) &&
    first.getSourceFile().fileName.includes('src/stock/') &&
    !(ts.getCombinedModifierFlags(first) & ts.ModifierFlags.NonPublicAccessibilityModifier) &&
    !ts.getJSDocTags(first).some(({ tagName }) => tagName.text === 'internal');
  return checker
    .getDeclaredTypeOfSymbol(symbol)
    .getProperties()
    .filter(isListed)
    .map((member) => {
      const type = checker.getTypeOfSymbol(member);
      const [call] = type.getCallSignatures();
      return {
        kind: call ? 'method' : 'field',
        name: member.name,
        type: { text: checker.typeToString(type) },
        return: call && { type: { text: checker.typeToString(call.getReturnType()) } },
        parameters: call?.declaration.parameters.map(({ name, questionToken, initializer }) => ({
          name: name.getText(),
          optional: !!(questionToken ?? initializer),
        })),
        description: ts.displayPartsToString(member.getDocumentationComment(checker)),
        listed: true,
      };
    });
}

function describe(symbol, checker) {
  const target = symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  const [declaration] = target.declarations;
  const commentOf = (each) => ts.displayPartsToString(each.getDocumentationComment(checker));
  const common = { name: symbol.name, description: commentOf(target) };
  if (target.flags & ts.SymbolFlags.Class)
    return { ...common, kind: 'class', members: stockMembers(target, checker) };
  if (ts.isInterfaceDeclaration(declaration)) {
    const members = declaration.members
      .filter(({ name }) => name)
      .map((member) => ({
        name: member.name.getText() + (member.questionToken ? '?' : ''),
        type: member.parameters
          ? `(${member.parameters.map(oneLine).join(', ')}) => ${oneLine(member.type)}`
          : oneLine(member.type),
        description: commentOf(member.symbol),
      }));
    return {
      ...common,
      kind: 'interface',
      heritage: oneLine(declaration.heritageClauses?.[0]),
      members,
    };
  }
  if (ts.isTypeAliasDeclaration(declaration))
    return { ...common, kind: 'type', type: oneLine(declaration.type) };

  const type = checker.getTypeOfSymbol(target);
  const call = type.getCallSignatures().at(-1);
  if (!call || type.getProperties().length) return { ...common, kind: 'constant' };
  const textOf = (each) => checker.typeToString(each, declaration, ts.TypeFormatFlags.NoTruncation);
  return {
    ...common,
    kind: 'function',
    parameters: call.declaration.parameters.map(
      ({ name, type, questionToken, initializer, dotDotDotToken }) =>
        `${dotDotDotToken ? '...' : ''}${ts.isIdentifier(name) ? name.text : 'options'}${questionToken || initializer ? '?' : ''}${type ? `: ${oneLine(type)}` : ''}`,
    ),
    type: oneLine(call.declaration.type) ?? textOf(call.getReturnType()),
  };
}

/** The exports of each entry, by its import path. */
export function entryExports() {
  const { options } = ts.parseJsonConfigFileContent(
    ts.parseConfigFileTextToJson('', readFileSync('tsconfig.json', 'utf8')).config,
    ts.sys,
    '.',
  );
  const program = ts.createProgram(ENTRIES.map(sourceOf), options);
  const checker = program.getTypeChecker();
  // What several entries export is described once.
  const seen = new Set();
  const isNew = (symbol) => {
    const target = symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
    return !seen.has(target) && seen.add(target);
  };
  return new Map(
    ENTRIES.map((entry) => {
      const module = checker.getSymbolAtLocation(program.getSourceFile(sourceOf(entry)));
      return [
        `wx-dialog${entry.slice(1)}`,
        checker
          .getExportsOfModule(module)
          .filter(isNew)
          .map((symbol) => describe(symbol, checker)),
      ];
    }),
  );
}
