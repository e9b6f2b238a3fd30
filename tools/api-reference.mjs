const cell = (text = '') => text.replace(/\s+/g, ' ').replaceAll('|', '\\|').trim();
const code = (text) => (text ? `\`${cell(text)}\`` : '');

function table(headings, rows) {
  if (!rows?.length) return '';
  const line = (cells) => `| ${cells.join(' | ')} |\n`;
  return `${line(headings)}${line(headings.map(() => '---'))}${rows.map(line).join('')}\n`;
}

function signature({ name, parameters = [] }) {
  const names = parameters.map(
    (each) =>
      each.name.replace(/^_/, '').replace(/^\{.*/, 'options') +
      (each.optional || each.default ? '?' : ''),
  );
  return `${name}(${names.join(', ')})`;
}

function memberRow(member) {
  const name = member.kind === 'field' ? member.name : signature(member);
  const type = member.kind === 'field' ? member.type : member.return?.type;
  return [
    code(member.static ? `static ${name}` : name),
    code(type?.text),
    cell(member.description),
  ];
}

function describeClass({
  name,
  tagName,
  description,
  members = [],
  attributes,
  events,
  slots,
  cssParts,
  cssProperties,
  cssStates,
}) {
  const named = (heading, items) =>
    table(
      [heading, 'meaning'],
      items?.map((item) => [code(item.name) || 'default', cell(item.description)]),
    );
  const own = members.filter(
    (each) =>
      (each.description || name.endsWith('Event')) && !each.attribute && each.name !== 'tag',
  );
  return [
    `### ${tagName ? `${code(`<${tagName}>`)}, ` : ''}${code(name)}\n\n${description}\n\n`,
    tagName &&
      table(
        ['attribute', 'property', 'meaning'],
        attributes.map((each) => [code(each.name), code(each.fieldName), cell(each.description)]),
      ),
    table(['member', 'type', 'meaning'], own.map(memberRow)),
    tagName &&
      table(
        ['event', 'class', 'when'],
        events?.map((each) => [code(each.name), code(each.type?.text), cell(each.description)]),
      ),
    tagName &&
      named('slot', slots) +
        named('part', cssParts) +
        named('token', cssProperties) +
        named('state', cssStates),
  ]
    .filter(Boolean)
    .join('');
}

/** `docs/api.md`, one section for each entry point. */
export function apiReference({ modules }) {
  const entryOf = ({ path }) =>
    `wx-dialog${/\/(stock|pages|resource|native|testing|playwright)/.exec(path)?.[0] ?? ''}`;
  const entries = [...new Set(modules.map(entryOf))].sort();
  const sections = entries.map((entry) => {
    const declarations = modules
      .filter((module) => entryOf(module) === entry)
      .flatMap(({ declarations }) => declarations)
      .filter(
        ({ name, description }) =>
          description &&
          !/^(sheetFor|askListeners|PAGE_UPDATE|redrawShownDialogs|labelFor|stockLabel|ask|StockDialog|EntryDialog|PickerDialog)$/.test(
            name,
          ),
      );
    const classes = declarations
      .filter(({ kind }) => kind === 'class')
      .sort((a, b) => !a.events - !b.events || !a.tagName - !b.tagName);
    const rest = declarations.filter(({ kind }) => kind !== 'class');
    return `## ${code(entry)}\n\n${table(
      ['function', 'gives', 'meaning'],
      rest.map((each) => memberRow(each.kind === 'variable' ? { ...each, kind: 'field' } : each)),
    )}${classes.map(describeClass).join('')}`;
  });
  return `# API reference\n\n\`npm run generate\` writes this page from \`custom-elements.json\`.\n\n${sections.join('').trimEnd()}\n`;
}
