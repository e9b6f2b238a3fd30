// Prints a type as the source writes it, but spells out each name that a user cannot import.
import ts from 'typescript';
import {
  checker,
  isPrivate,
  isPublic,
  nodesIn,
  ourFiles,
  tagOf,
  targetOf,
} from './source-program.mjs';

const IN_FULL =
  ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.UseSingleQuotesForStringLiteralType;

/** Past this, a type that is spelled out hides the signature around it. */
const MAX_LENGTH = 120;

const isDeclaration = (node) =>
  ts.isClassDeclaration(node) || ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node);
const declarations = ourFiles.flatMap(({ statements }) => statements.filter(isDeclaration));
const symbolOf = (declaration) => checker.getSymbolAtLocation(declaration.name);

const isReference = (node) =>
  ts.isTypeReferenceNode(node) || ts.isExpressionWithTypeArguments(node);

/** What a reference names. One in an inferred type belongs to no file, and is found by its text. */
export function referredBy(node) {
  if (!isReference(node)) return undefined;
  const name = node.typeName ?? node.expression;
  if (node.getSourceFile().fileName !== 'inferred.ts')
    return targetOf(checker.getSymbolAtLocation(name));
  const named = declarations.filter((each) => each.name.text === name.getText()).map(symbolOf);
  return named.find(isPublic) ?? named[0];
}

export function parseType(text) {
  const file = ts.createSourceFile('inferred.ts', `type T = ${text}`, ts.ScriptTarget.Latest, true);
  return file.statements[0].type;
}

/** The node that the compiler would write for a type that the source leaves out. */
export const inferred = (type) => parseType(checker.typeToString(type, undefined, IN_FULL));

/** The text for each type parameter of what `reference` names. */
export function argumentsOf(reference, scope) {
  const inner = new Map(scope);
  for (const { typeParameters = [] } of referredBy(reference).declarations)
    typeParameters.forEach((parameter, index) => {
      const given = reference.typeArguments?.[index];
      const text = given ? typeText(given, scope) : typeText(parameter.default, inner);
      inner.set(symbolOf(parameter), text);
    });
  return inner;
}

export const basesOf = (symbol) =>
  symbol.declarations
    .flatMap(({ heritageClauses = [] }) => [...heritageClauses])
    .filter(({ token }) => token === ts.SyntaxKind.ExtendsKeyword)
    .flatMap(({ types }) => [...types]);

/** The name of the one public type that extends `symbol`, or that is an alias of it. */
function heirOf(symbol) {
  const isHeir = (declaration) =>
    [...basesOf(symbolOf(declaration)), declaration.type].some(
      (node) => node && referredBy(node) === symbol,
    );
  const heirs = new Set(declarations.filter(isHeir).map(symbolOf).filter(isPublic));
  return heirs.size === 1 ? [...heirs][0].name : undefined;
}

/** What a type goes by if it cannot be spelled out briefly. */
function standInFor(symbol, scope) {
  const type = checker.getDeclaredTypeOfSymbol(symbol);
  const isCallable = type.getCallSignatures().length || type.getConstructSignatures().length;
  const [base] = basesOf(symbol);
  return heirOf(symbol) ?? (base ? typeText(base, scope) : isCallable ? 'Function' : 'object');
}

/** `Omit<Props, 'x'> & { x: … }` only checks a property of its first argument more strictly. */
function isRefinement({ type, typeParameters }) {
  const start = `Omit<${typeParameters?.[0].name.text},`;
  return ts.isIntersectionTypeNode(type) && type.types[0].getText().startsWith(start);
}

/** A type that would only puzzle a reader gives a simpler one in `@shownAs`. */
function shownAs({ typeParameters = [] }, text, scope) {
  const given = new Map(typeParameters.map((each) => [each.name.text, scope.get(symbolOf(each))]));
  return typeText(parseType(text.replace(/\w+/g, (word) => given.get(word) ?? word)));
}

function bodyOf(declaration, scope) {
  const simpler = tagOf(declaration, 'shownAs')?.comment;
  if (simpler) return shownAs(declaration, simpler, scope);
  if (ts.isInterfaceDeclaration(declaration)) {
    const members = declaration.members.map((each) => typeText(each, scope).replace(/;$/, ''));
    const bases = basesOf(symbolOf(declaration)).map((each) => typeText(each, scope));
    return [...bases, ...(members.length ? [`{ ${members.join('; ')} }`] : [])].join(' & ');
  }
  if (isRefinement(declaration)) return scope.get(symbolOf(declaration.typeParameters[0]));
  // Of a conditional type, the last branch is the general case.
  let body = declaration.type;
  while (ts.isConditionalTypeNode(body)) body = body.falseType;
  return typeText(body, scope);
}

function spellOut(reference, symbol, outer) {
  // A type that contains itself has no end.
  if (outer.has(symbol)) return heirOf(symbol) ?? 'object';
  const scope = argumentsOf(reference, outer).set(symbol, '');
  const declaration = symbol.declarations.find(isDeclaration);
  if (ts.isClassDeclaration(declaration)) return standInFor(symbol, scope);
  const text = bodyOf(declaration, scope);
  const isReadable = text.length <= MAX_LENGTH || checker.getDeclaredTypeOfSymbol(symbol).isUnion();
  return isReadable ? text : standInFor(symbol, scope);
}

/** Brackets `text` where it would otherwise bind to its neighbours in the parent of `node`. */
function inPlaceOf({ parent }, text) {
  const type = parseType(text);
  const isTight =
    ts.isArrayTypeNode(parent) ||
    ts.isIndexedAccessTypeNode(parent) ||
    ts.isTypeOperatorNode(parent);
  const needsBrackets =
    (ts.isFunctionTypeNode(type) && (isTight || parent.types)) ||
    (ts.isUnionTypeNode(type) && (isTight || ts.isIntersectionTypeNode(parent))) ||
    (ts.isIntersectionTypeNode(type) && isTight);
  return needsBrackets ? `(${text})` : text;
}

/** Such as `(typeof WIDTHS)[number]`, which says nothing until it is worked out. */
const isLookUp = (node) =>
  (ts.isIndexedAccessTypeNode(node) || ts.isTypeOperatorNode(node) || ts.isTypeQueryNode(node)) &&
  nodesIn(node, ts.isTypeQueryNode).some(({ exprName }) => {
    const symbol = checker.getSymbolAtLocation(exprName);
    return symbol && isPrivate(targetOf(symbol));
  });

function childrenText(node, scope) {
  const children = node.getChildren().filter((child) => !ts.isJSDoc(child));
  if (!children.length) return node.getText();
  return children
    .map((child) => (child.getFullStart() < child.getStart() ? ' ' : '') + typeText(child, scope))
    .join('')
    .replace(/([(<[]) | ?,? ([)>\]])|;( })/g, '$1$2$3')
    .trim();
}

/** One line of text for a node of a type. `scope` has the text of each type parameter that is known. */
export function typeText(node, scope = new Map()) {
  if (!node) return 'unknown';
  const symbol = referredBy(node);
  if (symbol?.flags & ts.SymbolFlags.TypeParameter && scope.has(symbol))
    return inPlaceOf(node, scope.get(symbol));
  if (symbol?.name === 'NoInfer') return typeText(node.typeArguments[0], scope);
  if (symbol && isPrivate(symbol)) return inPlaceOf(node, spellOut(node, symbol, scope));
  if (isLookUp(node)) {
    const type = checker.getTypeFromTypeNode(node);
    const text = checker.typeToString(type, undefined, IN_FULL | ts.TypeFormatFlags.InTypeAlias);
    return inPlaceOf(node, text);
  }
  if (ts.isUnionTypeNode(node))
    return [...new Set(node.types.map((each) => typeText(each, scope)))].join(' | ');
  return childrenText(node, scope);
}

/** The literals of a union such as `'start' | 'end'`, also through an alias, in place of its name. */
export function choicesText(node) {
  if (ts.isUnionTypeNode(node)) return node.types.map(choicesText).join(' | ');
  const alias = referredBy(node)?.declarations.find(ts.isTypeAliasDeclaration);
  const { types } = alias ? checker.getTypeFromTypeNode(node) : {};
  return types?.every((each) => each.isStringLiteral()) ? choicesText(alias.type) : typeText(node);
}
