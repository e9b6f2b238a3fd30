// Cuts TypeDoc's model of the source down to what a user of the package needs.
import * as typedoc from 'typedoc';

const { Comment, CommentTag, Converter, ReflectionKind: Kind, TypeScript: ts } = typedoc;

export const SUPPORTING = 'Supporting types';
export const tagText = (reflection, tag) => reflection.comment?.getTag(tag)?.content[0]?.text;

/** The comment that a declaration has of its own, and not from what it overrides. */
export const commentOf = (reflection) =>
  [reflection, reflection.getSignature, ...(reflection.signatures ?? [])]
    .map((each) => each?.comment)
    .find((comment) => comment?.summary.length && !comment.inheritedFromParentDeclaration);

/** The types that a declaration names, also in its members and parameters. */
export function referencesOf(reflection) {
  const found = [];
  const reference = (each) => found.push(each);
  const nested = ({ declaration }) => found.push(...referencesOf(declaration));
  const type = reflection.default ?? reflection.type;
  (type?.original ?? type)?.visit(typedoc.makeRecursiveVisitor({ reference, reflection: nested }));
  reflection.traverse((child) => void found.push(...referencesOf(child)));
  return found.filter(({ name }) => !type?.original || type.name.includes(name));
}

function groupOf({ name, kind, type, extendedTypes }) {
  if (kind === Kind.Reference) return 'Shared with other entries';
  if (kind === Kind.Class) return /Event$/.test(extendedTypes?.[0].name) ? 'Events' : 'Classes';
  if (kind & (Kind.Interface | Kind.TypeAlias)) return 'Types';
  if (/^[A-Z][a-z]/.test(name)) return 'Components';
  if (kind === Kind.Function) return 'Functions';
  return /Extension$/.test(type?.name) ? 'Extensions' : 'Constants';
}

/** The nearest public types that a type is made of. TypeDoc's own list stops at a private one. */
function basesOf(context, { declarations }) {
  const follow = (node) => {
    const name = node.typeName ?? node.expression;
    if (!name) return node.types?.flatMap(follow) ?? [];
    if (/^(Omit|Partial)$/.test(name.getText())) return follow(node.typeArguments[0]);
    const base = context.resolveAliasedSymbol(context.checker.getSymbolAtLocation(name));
    const known = context.getReflectionFromSymbol(base);
    return known?.isPublic ? [known] : basesOf(context, base);
  };
  const parts = declarations.flatMap((node) => node.type ?? node.heritageClauses?.[0] ?? []);
  return [...new Set(parts.flatMap(follow))];
}

const isOurs = (node) => !node.getSourceFile().fileName.includes('node_modules');
const isInternal = ({ tagName }) => tagName.text === 'internal';
const isComputed = (node) => ts.isConditionalTypeNode(node) || node.forEachChild(isComputed);

/** An alias for an object is shown by its members, and a computed one by its description alone. */
function simplifyAlias(context, alias, symbol) {
  const type = context.checker.getDeclaredTypeOfSymbol(symbol);
  const choices = type.types?.map(({ value }) => value && `'${value}'`);
  const members = type.isUnion() || alias.type?.type === 'tuple' ? [] : type.getProperties();
  const worked = isComputed(symbol.declarations[0])
    ? '…'
    : choices?.every(Boolean) && choices.join(' | ');
  const text = tagText(alias, '@shownAs') ?? worked;
  if (text) alias.type = Object.assign(new typedoc.UnknownType(text), { original: alias.type });
  if (text || !members.some(({ declarations }) => declarations?.some(isOurs))) return;
  Object.assign(alias, { kind: Kind.Interface, type: undefined });
  const scope = context.withScope(alias.parent).withScope(alias);
  if (!alias.children) for (const member of members) context.converter.convertSymbol(scope, member);
}

function prepare(context, item, group) {
  const symbol = context.getSymbolFromReflection(item);
  item.comment ??= new Comment();
  item.comment.blockTags.push(new CommentTag('@group', [{ kind: 'text', text: group }]));
  if (item.kind === Kind.TypeAlias) simplifyAlias(context, item, symbol);
  if (!item.kindOf(Kind.ClassOrInterface)) return;
  item.bases = basesOf(context, symbol);
  for (const member of item.children ?? []) {
    const own = context.getSymbolFromReflection(member);
    // TypeDoc finds no comment for an override, nor for an accessor that `Pick` has taken.
    member.text = ts.displayPartsToString(own?.getDocumentationComment(context.checker));
    member.isInternal = own?.declarations?.every((node) => ts.getJSDocTags(node).some(isInternal));
  }
}

/** Drops what is not for users, and what a base describes. An element's page is complete, though. */
function isDropped(member) {
  const { parent, name, flags } = member;
  const isSame = (each) => each.name === name && (!commentOf(member) || each.text === member.text);
  const has = ({ children = [], bases }) => children.some(isSame) || bases?.some(has);
  // Each stock dialog has a `kind` of its own.
  const hasOwnText = !flags.isInherited && member.defaultValue?.startsWith("'");
  const isAlwaysShown = tagText(parent, '@tag') || name === 'constructor' || hasOwnText;
  const isForeign = /^(#|\[|(add|remove)EventListener$)/.test(name);
  const isForLit = flags.isProtected || (flags.isStatic && /^(styles|properties)$/.test(name));
  if (isForeign || member.isInternal || (isForLit && !commentOf(member))) return true;
  return !isAlwaysShown && parent.bases?.some(has);
}

/** Prepares `items`, and adds the types that they name and that no entry exports. */
function shape(context, items, group) {
  for (const item of items) prepare(context, item, group ?? groupOf(item));
  for (const member of items.flatMap(({ children = [] }) => children.filter(isDropped)))
    context.project.removeReflection(member);
  const isPrinted = (item) => !/^(Extensions|Components)$/.test(tagText(item, '@group'));
  for (const item of items.filter(isPrinted)) {
    for (const { symbolId } of referencesOf(item).filter((each) => each.package === 'wx-dialog')) {
      const { locals } = context.program.getSourceFile(symbolId?.fileName ?? '') ?? {};
      const local = locals?.get(symbolId.qualifiedName);
      const symbol = local && context.checker.getExportSymbolOfSymbol(local);
      if (!symbol || symbol.valueDeclaration || context.getReflectionFromSymbol(symbol)) continue;
      context.converter.convertSymbol(context.withScope(item.parent), symbol);
      shape(context, [context.getReflectionFromSymbol(symbol)], SUPPORTING);
    }
  }
}

/** `names` are those of the entry points, in their order. */
export function shapeModel({ converter }, names) {
  const shapeAll = (context) => {
    const modules = context.project.children;
    const items = modules.flatMap(({ children = [] }) => children);
    context.setActiveProgram(context.programs[0]);
    for (const [index, module] of modules.entries()) module.name = names[index];
    for (const item of items) item.isPublic = true;
    shape(context, items);
  };
  // This comes after TypeDoc has removed what is internal, and before it makes the groups.
  converter.on(Converter.EVENT_RESOLVE_BEGIN, shapeAll, -50);
}
