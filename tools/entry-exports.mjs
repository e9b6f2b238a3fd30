// Describes what each entry exports.
import { dirname, relative } from 'node:path';
import ts from 'typescript';
import { taggedIn } from './manifest.mjs';
import { descriptionOf, membersOf, signatureOf } from './members.mjs';
import { checker, entries, isOurs, isPrivate, isPublic, tagOf } from './source-program.mjs';
import { argumentsOf, basesOf, inferred, referredBy, typeText } from './type-text.mjs';

const FOREIGN =
  'The same as in the library that this entry builds on, so that one import is enough.';

const typeParametersOf = ({ typeParameters }) =>
  typeParameters?.length ? `<${typeParameters.map((each) => typeText(each)).join(', ')}>` : '';

/** Whether a reader can look a type up: it is public or the platform's, perhaps inside `Omit` or `Partial`. */
function isKnown(node) {
  const symbol = referredBy(node);
  if (!symbol || isPrivate(symbol) || symbol.name === 'Pick') return false;
  return ['Omit', 'Partial', 'Readonly'].includes(symbol.name)
    ? isKnown(node.typeArguments[0])
    : true;
}

/** The keys that `Omit` leaves out are worth reading only if they are written as a list. */
function baseText(node, scope) {
  const [whole, keys] = referredBy(node).name === 'Omit' ? node.typeArguments : [];
  return typeText(keys?.getText().includes('keyof') ? whole : node, scope);
}

/** The types that `symbol` is made of. */
const partsOf = (symbol) => {
  const alias = symbol.declarations.find(ts.isTypeAliasDeclaration)?.type;
  return alias ? [...(ts.isIntersectionTypeNode(alias) ? alias.types : [alias])] : basesOf(symbol);
};

/** The bases that a reader can look up. The members of the others count as the type's own. */
function knownBases(symbol, scope) {
  return partsOf(symbol).flatMap((part) => {
    if (isKnown(part))
      return [{ text: baseText(part, scope), type: checker.getTypeAtLocation(part) }];
    const base = referredBy(part);
    if (!base || !isPrivate(base)) return [];
    for (const [parameter, text] of argumentsOf(part, scope)) scope.set(parameter, text);
    return knownBases(base, scope);
  });
}

function describeShape(symbol) {
  const scope = new Map();
  const bases = knownBases(symbol, scope);
  const inherited = bases
    .flatMap(({ type }) => [
      type,
      ...(type.symbol?.valueDeclaration ? [checker.getTypeOfSymbol(type.symbol)] : []),
    ])
    .flatMap((type) => checker.getPropertiesOfType(type));
  const isOwn = ({ name, declarations = [] }) => {
    const overridden = inherited.find((each) => each.name === name);
    const added = declarations.filter((each) => !overridden?.declarations?.includes(each));
    // An override is worth a line only if it has a comment or a text of its own, as `kind` has.
    const saysMore = ({ jsDoc, initializer }) =>
      jsDoc?.length || (initializer && ts.isStringLiteral(initializer));
    return !overridden || added.some(saysMore);
  };
  const types = [checker.getDeclaredTypeOfSymbol(symbol)];
  if (symbol.flags & ts.SymbolFlags.Class) types.push(checker.getTypeOfSymbol(symbol));
  return {
    bases: bases.map(({ text }) => text),
    members: types
      .flatMap((type) => membersOf(type, scope, isOwn))
      .filter(({ privacy, description }) => !privacy || description),
  };
}

function describeClass(symbol) {
  const declaration = symbol.valueDeclaration;
  const shape = { ...describeShape(symbol), ...taggedIn([symbol]) };
  // A `declare class` only lists what an extension adds to an element.
  if (declaration.flags & ts.NodeFlags.Ambient)
    return { kind: 'interface', isMixin: true, ...shape };
  const [signature] = checker.getTypeOfSymbol(symbol).getConstructSignatures();
  const isConstructible = signature?.declaration && !tagOf(signature.declaration, 'internal');
  const isEvent = !!checker.getDeclaredTypeOfSymbol(symbol).getProperty('stopPropagation');
  return {
    kind: isEvent ? 'event' : 'class',
    tagName: tagOf(declaration, 'tag')?.comment,
    parameters: !isEvent && isConstructible && signatureOf(signature).parameters,
    ...shape,
  };
}

function describeType(symbol) {
  const alias = symbol.declarations.find(ts.isTypeAliasDeclaration);
  const type = checker.getDeclaredTypeOfSymbol(symbol);
  const isRecord =
    type.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection) &&
    !checker.isArrayLikeType(type) &&
    !type.getCallSignatures().length;
  const shape = isRecord && describeShape(symbol);
  if (!alias || shape.members?.length)
    return { kind: 'interface', bases: [], members: [], ...shape };
  // How a conditional type is worked out tells a reader less than its description does.
  return { kind: 'type', type: ts.isConditionalTypeNode(alias.type) ? '…' : typeText(alias.type) };
}

/** A type parameter is left out if the signature, as it is printed, does not use it. */
function describeCall(signature) {
  const call = signatureOf(signature);
  const words = [...call.parameters, call.return].flatMap(({ type }) => type.text.split(/\W+/));
  const used = signature.declaration.typeParameters?.filter(({ name }) =>
    words.includes(name.text),
  );
  return { ...call, typeParameters: typeParametersOf({ typeParameters: used }) };
}

function describeValue(symbol) {
  const type = checker.getTypeOfSymbol(symbol);
  const signatures = type.getCallSignatures();
  if (signatures.length && !type.getProperties().length)
    return {
      kind: /^[A-Z][a-z]/.test(symbol.name) ? 'component' : 'function',
      signatures: signatures.map(describeCall),
    };
  const written = symbol.valueDeclaration.type;
  if (written && referredBy(written)?.name === 'Extension') {
    const members = written.typeArguments?.[1];
    const parts = members?.types ?? (members ? [members] : []);
    const [own] = parts.map(referredBy).filter(isPublic);
    return { kind: 'extension', adds: own?.name };
  }
  const [construct] = type.getConstructSignatures();
  if (construct) return { kind: 'component', signatures: [describeCall(construct)] };
  // A bit mask is a plain number to the compiler, so its expression says more.
  const isMask = type.flags & ts.TypeFlags.Number;
  return {
    kind: 'constant',
    type: isMask
      ? typeText(symbol.valueDeclaration.initializer)
      : typeText(written ?? inferred(type)),
  };
}

function describe({ name, symbol }) {
  const { Class, Value } = ts.SymbolFlags;
  const describer =
    symbol.flags & Class ? describeClass : symbol.flags & Value ? describeValue : describeType;
  return {
    name,
    typeParameters: typeParametersOf(symbol.declarations[0]),
    description: symbol.declarations.every(isOurs) ? descriptionOf(symbol) : FOREIGN,
    ...describer(symbol),
  };
}

/** What several entries export is described by the one whose folder has its source, or else by the first. */
function homeOf(symbol) {
  const exporters = entries.filter(({ exported }) =>
    exported.some((each) => each.symbol === symbol),
  );
  const source = relative('.', symbol.declarations[0].getSourceFile().fileName).replaceAll(
    '\\',
    '/',
  );
  const isAround = ({ file }) => dirname(file) !== 'src' && source.startsWith(`${dirname(file)}/`);
  return exporters.find(isAround) ?? exporters[0];
}

/** Each entry, with the exports that it describes itself, and where each of the others is described. */
export const entryExports = entries.map((entry) => ({
  name: entry.name,
  hasEffect: entry.hasEffect,
  own: entry.exported.filter(({ symbol }) => homeOf(symbol) === entry).map(describe),
  shared: entry.exported
    .map(({ name, symbol }) => ({ name, home: homeOf(symbol).name }))
    .filter(({ home }) => home !== entry.name),
}));
