// The members of a class or an object type, in the shape that a custom elements manifest has for them.
import { dirname } from 'node:path';
import ts from 'typescript';
import { checker, isOurs, nodesIn, ourFiles, tagOf } from './source-program.mjs';
import { choicesText, inferred, parseType, typeText } from './type-text.mjs';

const hasModifier = (node, flag) => !!(ts.getCombinedModifierFlags(node) & flag);
const tagText = (nodes, name) => nodes.map((node) => tagOf(node, name)?.comment).find(Boolean);

/** An accessor pair repeats its comment, and an overload or an override may have one of its own. */
export function descriptionOf(symbol) {
  const own = symbol.declarations
    .flatMap(ts.getJSDocCommentsAndTags)
    .find(({ comment }) => comment);
  const text = own
    ? ts.getTextOfJSDocComment(own.comment)
    : ts.displayPartsToString(symbol.getDocumentationComment(checker));
  return text.trim();
}

/** The values that `declareAttributes()` is given beside a declaration: in its file, or else in its folder. */
function fallbackOf(declaration) {
  const own = declaration.getSourceFile();
  const neighbours = ourFiles.filter(({ fileName }) => dirname(fileName) === dirname(own.fileName));
  const isCall = (node) =>
    ts.isCallExpression(node) && node.expression.getText() === 'declareAttributes';
  return [own, ...neighbours]
    .flatMap((file) => nodesIn(file, isCall))
    .flatMap((call) => [...(call.arguments[1].properties ?? [])])
    .find(({ name }) => name?.getText() === declaration.name.getText())
    ?.initializer.getText();
}

function defaultOf(nodes, type, attribute) {
  const [first] = nodes;
  const isPlain = /^(-?[\d.]+|'.*'|true|false|null|\[\]|\{\}|[A-Z_]+)$/;
  const initial = first.initializer?.getText().match(isPlain)?.[0];
  const stated = tagText(nodes, 'default') ?? initial;
  if (stated || !attribute) return stated;
  return fallbackOf(first) ?? (type === 'boolean' ? 'false' : type.match(/\bnull$/)?.[0]);
}

function parameterOf(node, scope) {
  const name = ts.isIdentifier(node.name)
    ? node.name.text.replace(/^_/, '')
    : node.dotDotDotToken
      ? 'args'
      : 'options';
  return {
    name,
    type: { text: typeText(node.type ?? inferred(checker.getTypeAtLocation(node)), scope) },
    optional: !!(node.questionToken ?? node.initializer) || undefined,
    rest: !!node.dotDotDotToken || undefined,
  };
}

/** A rest parameter whose type is a tuple stands for one parameter for each of its elements. */
function parametersOf(node, scope) {
  const parameter = parameterOf(node, scope);
  if (!parameter.rest) return [parameter];
  const { elements } = parseType(parameter.type.text);
  if (!elements?.every(ts.isNamedTupleMember)) return [parameter];
  return elements.map(({ name, type, questionToken }) => ({
    name: name.text,
    type: { text: type.getText() },
    optional: !!questionToken || undefined,
  }));
}

export function signatureOf(signature, scope) {
  const { parameters, type } = signature.declaration;
  return {
    parameters: parameters.flatMap((each) => parametersOf(each, scope)),
    return: { type: { text: typeText(type ?? inferred(signature.getReturnType()), scope) } },
  };
}

/** A type such as `typeof Base.member` stands for the type that the member is declared with. */
function declaredAs(node) {
  if (!node || !ts.isTypeQueryNode(node) || !ts.isQualifiedName(node.exprName)) return node;
  return checker.getSymbolAtLocation(node.exprName).valueDeclaration?.type ?? node;
}

function describeField(symbol, nodes, scope) {
  const attribute = tagText(nodes, 'attr');
  const setter = nodes.find(ts.isSetAccessor);
  const getter = nodes.find(ts.isGetAccessor);
  // An attribute takes what the setter takes, which may be more than the getter gives.
  const written = attribute && setter ? setter.parameters[0].type : (getter ?? nodes[0]).type;
  const node = declaredAs(written) ?? inferred(checker.getTypeOfSymbol(symbol));
  const type = attribute ? choicesText(node).replace(' | undefined', '') : typeText(node, scope);
  const isReadOnly = getter ? !setter : hasModifier(nodes[0], ts.ModifierFlags.Readonly);
  return {
    kind: 'field',
    type: { text: type },
    default: defaultOf(nodes, type, attribute),
    attribute,
    readonly: isReadOnly || undefined,
  };
}

function isDocumented({ name, declarations = [] }) {
  return (
    !/^(#|__|prototype$|(add|remove)EventListener$)/.test(name) &&
    declarations.every(isOurs) &&
    !declarations.some(
      (node) => hasModifier(node, ts.ModifierFlags.Private) || tagOf(node, 'internal'),
    )
  );
}

function describeMember(symbol, scope) {
  const nodes = symbol.declarations ?? [];
  const [first] = nodes;
  // A mapped type makes members that are declared nowhere, such as a component's `onEnd`.
  if (!first) {
    const type = checker.getNonNullableType(checker.getTypeOfSymbol(symbol));
    // The event's own class is what a reader looks for, and `DialogEvent` only types its target.
    const text = typeText(inferred(type), scope).replace(/DialogEvent<(\w+), .*>(?=\))/, '$1');
    const event = symbol.name.replace(/^on/, 'wx').replace(/[A-Z]/g, '-$&').toLowerCase();
    const description = symbol.name.startsWith('on') ? `Listens to \`${event}\`.` : '';
    return [{ kind: 'field', name: symbol.name, description, type: { text } }];
  }
  const common = {
    name: symbol.name,
    description: descriptionOf(symbol),
    static: hasModifier(first, ts.ModifierFlags.Static) || undefined,
    privacy: hasModifier(first, ts.ModifierFlags.Protected) ? 'protected' : undefined,
  };
  if (!ts.isMethodDeclaration(first) && !ts.isMethodSignature(first))
    return [{ ...describeField(symbol, nodes, scope), ...common }];
  const type = checker.getNonNullableType(checker.getTypeOfSymbol(symbol));
  return type
    .getCallSignatures()
    .map((signature) => ({ kind: 'method', ...common, ...signatureOf(signature, scope) }));
}

/** Each member that we declare and a user may use. A method has one for each overload. */
export function membersOf(type, scope, isWanted = () => true) {
  return checker
    .getPropertiesOfType(type)
    .filter((symbol) => isDocumented(symbol) && isWanted(symbol))
    .flatMap((symbol) =>
      describeMember(symbol, scope).map((member) => ({
        ...member,
        optional: !!(symbol.flags & ts.SymbolFlags.Optional) || undefined,
      })),
    );
}
