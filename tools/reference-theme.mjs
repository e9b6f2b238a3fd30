// Lays the reference out: a page for each entry and each element, with members as rows of tables.
import { PageKind, ReflectionKind as Kind, Slugger } from 'typedoc';
import { MarkdownTheme, MarkdownThemeContext, ModuleRouter } from 'typedoc-plugin-markdown';
import { describeClass, describeEvent } from './manifest.mjs';
import { commentOf, referencesOf, SUPPORTING, tagText } from './reference-model.mjs';

const NOTICE = '<!-- Generated from the source by `npm run generate`. -->';
/** The names in these groups are rows or links, and so have no heading of their own. */
const LISTED = ['Extensions', 'Constants', 'Shared with other entries'];

const code = (text) => (text ? `\`${text}\`` : '');
const listOf = (items) => new Intl.ListFormat('en-GB').format(items);
const join = (...blocks) => blocks.flat().filter(Boolean).join('\n\n');
const byName = (a, b) => a.name.localeCompare(b.name, 'en');
const tagOf = (reflection) => tagText(reflection, '@tag');
const contentsLine = (title) => `- [${title}](#${title.toLowerCase().replaceAll(' ', '-')})`;

function nameOf({ name, flags, defaultValue, kind }) {
  const prefix = flags.isStatic ? 'static ' : flags.isProtected ? 'protected ' : '';
  const isOptional = flags.isOptional || (kind === Kind.Parameter && defaultValue);
  return `${flags.isRest ? '...' : prefix}${name.replace(/^_/, '')}${isOptional ? '?' : ''}`;
}

/** A column with nothing in it is left out. */
function table(headings, items, cellsOf) {
  const rows = items?.map(cellsOf) ?? [];
  const isUsed = (_, column) => rows.some((row) => row[column]);
  const cell = (text) => (text || '').replace(/\s+/g, ' ').replace(/\\?\|/g, '\\|');
  const line = (cells) => `| ${cells.map(cell).filter(isUsed).join(' | ')} |`;
  return rows.length ? [headings, headings.map(() => '---'), ...rows].map(line).join('\n') : '';
}

export class ReferenceRouter extends ModuleRouter {
  buildChildPages(module, pages) {
    const addPage = (model, url) => {
      this.fullUrls.set(model, url);
      pages.push({ model, url, kind: PageKind.Reflection });
    };
    const file = `${module.name.replace('wx-dialog/', '').replaceAll('/', '-')}.md`;
    const slugger = new Slugger(this.sluggerConfiguration);
    if (module.groups && !module.name.endsWith('/define')) addPage(module, file);
    for (const { title, children } of module.groups ?? []) {
      const groupAnchor = slugger.slug(title);
      for (const child of children) {
        const anchor = LISTED.includes(title) ? groupAnchor : slugger.slug(child.name);
        if (tagOf(child)) addPage(child, `elements/${tagOf(child)}.md`);
        else this.fullUrls.set(child, `${file}#${anchor}`);
      }
    }
  }
}

class PageWriter extends MarkdownThemeContext {
  type = (type) => type && this.partials.someType(type);
  link = (item) => `[${code(item.name)}](${this.urlTo(item.getTargetReflectionDeep?.() ?? item)})`;
  tagLink = (element) => `[${code(`<${tagOf(element)}>`)}](${this.urlTo(element)})`;

  /** Links the words of a type that the manifest gives as text. */
  typeText(type) {
    const all = this.page.project.children.flatMap(({ children = [] }) => children);
    const words = type?.text
      .split(' | ')
      .map((word) => all.find(({ name }) => name === word) ?? word);
    return words?.map((word) => (word.name ? this.link(word) : code(word))).join(' | ');
  }

  describe(item, fallback = item.text) {
    const comment = commentOf(item);
    const text = comment ? this.helpers.getCommentParts(comment.summary) : fallback;
    if (!text && [item, item.parent, item.parent.parent].some((each) => each?.isPublic))
      this.theme.application.logger.error(`${item.getFriendlyFullName()} needs a doc comment.`);
    return text;
  }

  declaration(item) {
    const group = tagText(item, '@group');
    const props = item.parent.getChildByName([`${item.name}Props`]);
    if (group === 'Components') return props && `Its props are ${this.link(props)}.`;
    const calls = (group === 'Classes' ? item.getChildByName(['constructor']) : item)?.signatures;
    const generics = item.typeParameters?.map(({ name }) => code(name));
    if (!calls && !item.type) return generics && `It is generic in ${listOf(generics)}.`;
    const blocks = calls?.map((each) => this.partials.signatureTitle(each, { includeType: true }));
    const text = join(blocks ?? this.partials.declarationTitle(item))
      .replaceAll('__namedParameters', 'args')
      // `typescript` is highlighted like `ts`, and is not checked as a whole program.
      .replaceAll('```ts\n', '```typescript\n');
    // A code block cannot hold links, so they follow it.
    const named = new Set((calls ?? [item]).flatMap(referencesOf).map((each) => each.reflection));
    const others = [...named].filter((each) => each && each !== item && this.router.hasUrl(each));
    return join(text, others.length && `See ${listOf(others.map(this.link))}.`);
  }

  /** `field` is what the manifest says of the property. */
  propertyRow(member, field) {
    const event = member.name.replace(/^on/, 'wx').replace(/[A-Z]/g, '-$&').toLowerCase();
    const listens = describeEvent(event) && `Listens to ${code(event)}.`;
    const text = this.describe(member, member.text || describeEvent(member.name) || listens);
    const type = this.type((member.getSignature ?? member).type);
    const description = field?.readonly ? `${text} You cannot set it.` : text;
    return [code(nameOf(member)), description, type, code(field?.default)];
  }

  methodRow(call) {
    const parameters = call.parameters?.map((each) => `${nameOf(each)}: ${each.type}`) ?? [];
    const head = code(`${nameOf(call.parent)}(${parameters.join(', ')})`);
    return [head, this.describe(call, call.parent.text), this.type(call.type)];
  }

  /** The tables of a class or a type, by the heading that each has on an element's page. */
  tables(item) {
    const manifest = describeClass(item.name) ?? {};
    const fieldOf = ({ name }) => manifest.members?.find((each) => each.name === name);
    const members = (kind) =>
      item.getChildrenByKind(kind).filter((each) => !fieldOf(each)?.attribute);
    const named = (heading, items, typeHeading = 'Type') =>
      table([heading, 'Description', typeHeading, 'Default'], items, (each) => {
        const names = [...new Set([each.name || '(default)', each.fieldName ?? []].flat())];
        return [
          names.map(code).join('<br>'),
          each.description,
          this.typeText(each.type),
          code(each.default),
        ];
      });
    const properties = members(Kind.Property | Kind.Accessor);
    const calls = members(Kind.Method).flatMap(({ signatures }) => signatures);
    const propertyRow = (each) => this.propertyRow(each, fieldOf(each));
    return {
      Attributes: named('Attribute and property', manifest.attributes?.toSorted(byName)),
      Properties: table(['Property', 'Description', 'Type', 'Default'], properties, propertyRow),
      Methods: table(['Method', 'Description', 'Returns'], calls, (each) => this.methodRow(each)),
      Events: named('Event', manifest.events, 'Class'),
      Slots: named('Slot', manifest.slots),
      Parts: named('Part', manifest.cssParts),
      Tokens: named('Token', manifest.cssProperties),
      States: named('State', manifest.cssStates),
    };
  }

  item(item) {
    const heading = `### ${item.name}`;
    if (tagOf(item)) return join(heading, `The class of ${this.tagLink(item)}.`);
    const bases =
      item.bases?.length && `It also has the members of ${listOf(item.bases.map(this.link))}.`;
    return join(
      heading,
      this.describe(item),
      this.declaration(item),
      bases,
      Object.values(this.tables(item)),
    );
  }

  group({ title, children }) {
    const rows = (headings, last) =>
      table(headings, children, (each) => [code(each.name), this.describe(each), last(each)]);
    const adds = (each) => referencesOf(each).find(({ name }) => name.endsWith('Members'));
    if (title === 'Constants')
      return rows(['Constant', 'Description', 'Value or type'], ({ type }) => this.type(type));
    if (title === 'Extensions')
      return rows(['Extension', 'Description', 'Adds'], (each) => this.type(adds(each)));
    if (LISTED.includes(title)) return children.map(this.link).join(', ');
    const note = title === SUPPORTING && 'Other declarations name these. You cannot import them.';
    return join(
      note,
      children.map((each) => this.item(each)),
    );
  }

  entryPage({ name, groups }) {
    const line = ({ title, children }) => {
      const isShort = LISTED.includes(title) || title === SUPPORTING;
      return `${contentsLine(title)}${isShort ? '' : `: ${children.map(this.link).join(', ')}`}`;
    };
    const sections = groups.map((group) => join(`## ${group.title}`, this.group(group)));
    return join(`# ${name}`, groups.map(line).join('\n'), sections);
  }

  elementPage(element) {
    const parts = { ...this.tables(element), Constructor: this.declaration(element) };
    const headings = Object.keys(parts).filter((heading) => parts[heading]);
    return join(
      `# ${code(`<${tagOf(element)}>`)}`,
      `${this.describe(element)} Its class is ${code(element.name)}, from ${this.link(element.parent)}.`,
      headings.map(contentsLine).join('\n'),
      headings.map((heading) => join(`## ${heading}`, parts[heading])),
    );
  }

  indexPage({ children: modules }) {
    const entryRow = (module) => {
      const names = module.groups.flatMap(({ children }) =>
        children.filter((each) => each.isPublic),
      );
      const first = names.slice(0, 5).map(({ name }) => code(name));
      return [this.link(module), listOf(names.length > 5 ? [...first, 'more'] : first)];
    };
    const elements = modules.flatMap(({ children = [] }) => children.filter(tagOf)).sort(byName);
    const entries = modules.filter((each) => this.router.hasUrl(each)).sort(byName);
    const others = modules.filter((each) => !entries.includes(each)).map(({ name }) => code(name));
    return join(
      '# Reference',
      'These pages are generated from the source. To learn how to do a task, begin with the [manual](../README.md).',
      '## Elements',
      table(['Element', 'Description'], elements, (each) => [
        this.tagLink(each),
        this.describe(each),
      ]),
      '## Entries',
      'An entry is a path that you can import. Ids and flags have the values that they have in wxWidgets.',
      table(['Entry', 'Exports'], entries, entryRow),
      `You import ${listOf(others)} for their effect alone. [Install](../install.md#import-a-module) says what each does.`,
    );
  }
}

export class ReferenceTheme extends MarkdownTheme {
  render(page) {
    const writer = new PageWriter(this, page, this.application.options);
    const kind = page.model.isProject() ? 'index' : tagOf(page.model) ? 'element' : 'entry';
    return `${NOTICE}\n\n${writer[`${kind}Page`](page.model)}\n`;
  }
}
