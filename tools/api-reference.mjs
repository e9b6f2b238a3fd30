// The pages of `docs/reference/`, as Markdown.
import { posix } from 'node:path';
import { entryExports } from './entry-exports.mjs';
import { manifest } from './manifest.mjs';

const NOTICE = '<!-- Generated from the source by `npm run generate`. -->';

const elements = manifest.modules.flatMap(({ declarations }) => declarations);
const entries = entryExports.filter(({ own, hasEffect }) => own.length || !hasEffect);

const entryFile = (name) => `${name.replace('wx-dialog/', '').replaceAll('/', '-')}.md`;
const elementFile = (tagName) => `elements/${tagName}.md`;
const code = (text) => (text ? (text.includes('`') ? `\`\` ${text} \`\`` : `\`${text}\``) : '');
const listOf = (items) => new Intl.ListFormat('en-GB').format(items);

/** Constants and extensions are rows of a table. Everything else has a heading. */
function addressOf(entry, { name, kind, tagName }) {
  if (tagName) return elementFile(tagName);
  const isRow = kind === 'constant' || kind === 'extension';
  return `${entryFile(entry.name)}#${isRow ? `${kind}s` : name.toLowerCase()}`;
}

const addresses = entries.flatMap((entry) =>
  entry.own.map((each) => ({ name: each.name, home: entry.name, path: addressOf(entry, each) })),
);

/** A property of an event map is described by the element that fires that event. */
const eventDescriptions = new Map(
  elements.flatMap(({ events }) => events).map(({ name, description }) => [name, description]),
);

function described({ name, description }) {
  const text = description || eventDescriptions.get(name);
  if (text) return text;
  throw new Error(`${name} is public, so it needs a doc comment for the reference.`);
}

function table(headings, rows) {
  if (!rows.length) return '';
  const isUsed = (_, column) => rows.some((row) => row[column]);
  const cell = (text = '') => text.replace(/\s+/g, ' ').replaceAll('|', '\\|');
  const line = (cells) =>
    `| ${headings
      .map((_, column) => cell(cells[column]))
      .filter(isUsed)
      .join(' | ')} |`;
  return [headings, headings.map(() => '---'), ...rows].map(line).join('\n');
}

const join = (...blocks) => blocks.flat().filter(Boolean).join('\n\n');

/** A heading with nothing under it is left out. */
const section = (heading, ...blocks) => join(...blocks) && join(heading, ...blocks);

const parameterText = ({ name, optional, rest, type }) =>
  `${rest ? '...' : ''}${name}${optional ? '?' : ''}: ${type.text}`;

function callText(start, parameters, end = '') {
  const texts = parameters.map(parameterText);
  const oneLine = `${start}(${texts.join(', ')})${end}`;
  if (oneLine.length <= 76 || !texts.length) return oneLine;
  return `${start}(\n${texts.map((text) => `  ${text},\n`).join('')})${end}`;
}

/** `typescript` is highlighted like `ts`, and is not checked as a whole program. */
const listing = (...lines) => `\`\`\`typescript\n${lines.join('\n')}\n\`\`\``;

/** Writes one page. Its links depend on where it is, and a name means first what its own entry exports. */
class Page {
  /** Those of the item that is being written. One may have the name of an export, as `Dialog` has. */
  typeParameters = [];

  constructor(file, entry) {
    this.file = file;
    this.entry = entry;
  }

  link(text, path) {
    const [file, anchor] = path.split('#');
    const target = file === this.file ? '' : posix.relative(posix.dirname(this.file), file);
    return target || anchor ? `[${text}](${target}${anchor ? `#${anchor}` : ''})` : text;
  }

  pathOf(name) {
    const home = this.entry.shared.find((each) => each.name === name)?.home ?? this.entry.name;
    const named = addresses.filter((each) => each.name === name);
    return (named.find((each) => each.home === home) ?? named[0])?.path;
  }

  namesIn(text) {
    const names = [...new Set(text.match(/\b[A-Z][a-z]\w+/g))];
    return names.filter((name) => this.pathOf(name) && !this.typeParameters.includes(name));
  }

  nameLink(name) {
    return this.link(code(name), this.pathOf(name));
  }

  /** A type links to the first of our names in it. */
  type(text) {
    const [name] = this.namesIn(text ?? '');
    return name ? this.link(code(text), this.pathOf(name)) : code(text);
  }

  seeAlso(text, except) {
    const names = this.namesIn(text).filter((name) => name !== except);
    return names.length ? `See ${listOf(names.map((name) => this.nameLink(name)))}.` : '';
  }

  attributes(members) {
    const rows = members
      .filter(({ attribute }) => attribute)
      .toSorted((a, b) => a.attribute.localeCompare(b.attribute, 'en'))
      .map((each) => [
        [...new Set([each.attribute, each.name])].map(code).join('<br>'),
        described(each),
        this.type(each.type.text),
        code(each.default),
      ]);
    return table(['Attribute and property', 'Description', 'Type', 'Default'], rows);
  }

  properties(members, isClass) {
    const rows = members
      .filter(({ kind }) => kind === 'field')
      .map((each) => [
        code(`${each.static ? 'static ' : ''}${each.name}${each.optional ? '?' : ''}`),
        `${described(each)}${each.readonly && isClass ? ' You cannot set it.' : ''}`,
        this.type(each.type.text),
        code(each.default),
      ]);
    return table(['Property', 'Description', 'Type', 'Default'], rows);
  }

  methods(members) {
    const rows = members
      .filter(({ kind }) => kind === 'method')
      .map((each) => {
        const modifier = each.static ? 'static ' : each.privacy ? `${each.privacy} ` : '';
        const name = `${modifier}${each.name}${each.optional ? '?' : ''}`;
        const call = `${name}(${each.parameters.map(parameterText).join(', ')})`;
        return [code(call), described(each), this.type(each.return.type.text)];
      });
    return table(['Method', 'Description', 'Returns'], rows);
  }

  /** The tables of a class, by the heading that each has on an element's page. */
  tables(
    { members, events = [], slots = [], cssParts = [], cssProperties = [], cssStates = [] },
    isClass,
  ) {
    const byName = (items) =>
      isClass ? items.toSorted((a, b) => a.name.localeCompare(b.name, 'en')) : items;
    const named = (heading, items) =>
      table(
        [heading, 'Description', 'Class', 'Default'],
        items.map((each) => [
          code(each.name) || '(default)',
          each.description,
          this.type(each.type?.text),
          code(each.default),
        ]),
      );
    const others = members.filter(({ attribute }) => !isClass || !attribute);
    return {
      Attributes: isClass && this.attributes(members),
      Properties: this.properties(byName(others), isClass),
      Methods: this.methods(byName(others)),
      Events: named('Event', events),
      Slots: named('Slot', slots),
      Parts: named('Part', cssParts),
      Tokens: named('Token', cssProperties),
      States: named('State', cssStates),
    };
  }

  bases({ bases }) {
    return bases.length
      ? `It also has the members of ${listOf(bases.map((each) => this.type(each)))}.`
      : '';
  }

  declaration(item) {
    const { name, kind, typeParameters, parameters } = item;
    if (kind === 'type') return listing(`type ${name}${typeParameters} = ${item.type};`);
    if (kind === 'component') return '';
    if (item.signatures)
      return listing(
        ...item.signatures.map((each) =>
          callText(
            `function ${name}${each.typeParameters}`,
            each.parameters,
            `: ${each.return.type.text};`,
          ),
        ),
      );
    if (parameters) return listing(callText(`new ${name}${typeParameters}`, parameters, ';'));
    return typeParameters && listing(`interface ${name}${typeParameters}`);
  }

  item(item) {
    const { name, tagName, members } = item;
    const generics = item.signatures?.[0].typeParameters ?? item.typeParameters;
    this.typeParameters = generics.match(/(?<=^<|, )\w+/g) ?? [];
    if (tagName)
      return join(
        `### ${name}`,
        `The class of ${this.link(code(`<${tagName}>`), elementFile(tagName))}, which has a page of its own.`,
      );
    const declaration = this.declaration(item);
    const props = item.kind === 'component' && item.signatures[0].parameters[0]?.type.text;
    const isClass = item.kind === 'class' || item.isMixin;
    return join(
      `### ${name}`,
      described(item),
      declaration,
      props && this.namesIn(props).length > 0 && `Its props are ${this.type(props)}.`,
      !declaration?.includes('interface ') && this.seeAlso(declaration, name),
      members && [this.bases(item), ...Object.values(this.tables(item, isClass))],
    );
  }
}

function entryPage(entry) {
  const page = new Page(entryFile(entry.name), entry);
  const all = (...kinds) => entry.own.filter(({ kind }) => kinds.includes(kind));
  const items = (...kinds) =>
    all(...kinds)
      .toSorted((a, b) => a.name.localeCompare(b.name, 'en'))
      .map((each) => page.item(each));
  const homes = [...new Set(entry.shared.map(({ home }) => home))];
  const sharedWith = (home) =>
    entry.shared.filter((each) => each.home === home).map(({ name }) => page.nameLink(name));
  return join(
    `# ${entry.name}`,
    `This page describes what you can import from ${code(entry.name)}.`,
    section('## Functions', items('function')),
    section('## Components', items('component')),
    section('## Classes', items('class')),
    section('## Events', items('event')),
    section(
      '## Extensions',
      table(
        ['Extension', 'Description', 'Adds'],
        all('extension').map((each) => [code(each.name), described(each), page.type(each.adds)]),
      ),
    ),
    section(
      '## Constants',
      table(
        ['Constant', 'Description', 'Value or type'],
        all('constant').map((each) => [code(each.name), described(each), page.type(each.type)]),
      ),
    ),
    section('## Types', items('interface', 'type')),
    section(
      '## Shared with other entries',
      homes.map(
        (home) => `These are the same as in ${code(home)}: ${sharedWith(home).join(', ')}.`,
      ),
    ),
  );
}

function elementPage(element) {
  const { name, tagName, description } = element;
  const entry = entries.find(({ own }) => own.some((each) => each.tagName === tagName));
  const page = new Page(elementFile(tagName), entry);
  const { parameters, typeParameters } = entry.own.find((each) => each.tagName === tagName);
  const constructor = page.declaration({ name, typeParameters, parameters: parameters || [] });
  return join(
    `# ${code(`<${tagName}>`)}`,
    description,
    `Its class is ${code(name)}, from ${page.link(code(entry.name), entryFile(entry.name))}.`,
    constructor,
    page.seeAlso(constructor, name),
    Object.entries(page.tables(element, true)).map(([heading, rows]) =>
      section(`## ${heading}`, rows),
    ),
  );
}

function indexPage() {
  const highlights = ({ own, shared }) => {
    const callable = own.filter(({ kind }) => /^(function|component|class|extension)$/.test(kind));
    const names = (callable.length ? callable : [...own, ...shared]).map(({ name }) => code(name));
    return names.length > 5 ? `${names.slice(0, 5).join(', ')} and more` : listOf(names);
  };
  const withoutExports = entryExports.filter((entry) => !entries.includes(entry));
  return join(
    '# Reference',
    'These pages are generated from the source. To learn how to do a task, begin with the [manual](../README.md).',
    '## Elements',
    table(
      ['Element', 'Description'],
      elements.map(({ tagName, description }) => [
        `[${code(`<${tagName}>`)}](${elementFile(tagName)})`,
        description,
      ]),
    ),
    '## Entries',
    'An entry is a path that you can import. Ids and flags have the values that they have in wxWidgets.',
    table(
      ['Entry', 'Exports'],
      entries
        .toSorted((a, b) => a.name.localeCompare(b.name, 'en'))
        .map((entry) => [`[${code(entry.name)}](${entryFile(entry.name)})`, highlights(entry)]),
    ),
    `You import ${listOf(withoutExports.map(({ name }) => code(name)))} for their effect alone. [Install](../install.md#import-a-module) says what each does.`,
  );
}

/** The text of each page, by its path in `docs/reference/`. */
export const referencePages = new Map(
  [
    ['README.md', indexPage()],
    ...elements.map((element) => [elementFile(element.tagName), elementPage(element)]),
    ...entries.map((entry) => [entryFile(entry.name), entryPage(entry)]),
  ].map(([file, text]) => [file, `${NOTICE}\n\n${text}\n`]),
);
