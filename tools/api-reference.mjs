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
      (each.description || each.listed || name.endsWith('Event')) &&
      !each.attribute &&
      each.name !== 'tag',
  );
  return [
    `### ${tagName ? `${code(`<${tagName}>`)}, ` : ''}${code(name)}\n\n${description ? `${description}\n\n` : ''}`,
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

function describeInterface({ name, heritage, description, members }) {
  const lead = [description, heritage && `It extends ${code(heritage.replace('extends ', ''))}.`]
    .filter(Boolean)
    .join(' ');
  const rows = members.map((each) => [code(each.name), code(each.type), cell(each.description)]);
  return `### ${code(name)}\n\n${lead && `${lead}\n\n`}${table(['member', 'type', 'meaning'], rows)}`;
}

function describeEntry(entry, exported, declarations) {
  const all = (kind) => exported.filter((each) => each.kind === kind);
  const classes = all('class')
    .map((each) =>
      each.members.length ? each : (declarations.find(({ name }) => name === each.name) ?? each),
    )
    .sort((a, b) => !a.events - !b.events || !a.tagName - !b.tagName);
  const plainConstants = all('constant').filter(({ description }) => !description);
  return [
    `## ${code(entry)}\n\n`,
    table(
      ['function', 'gives', 'meaning'],
      all('function').map(({ name, parameters, type, description }) => [
        code(`${name}(${parameters.join(', ')})`),
        code(type),
        cell(description),
      ]),
    ),
    table(
      ['constant', 'meaning'],
      all('constant')
        .filter(({ description }) => description)
        .map(({ name, description }) => [code(name), cell(description)]),
    ),
    plainConstants.length
      ? `Constants: ${plainConstants.map(({ name }) => code(name)).join(', ')}.\n\n`
      : '',
    table(
      ['type', 'is', 'meaning'],
      all('type').map(({ name, type, description }) => [code(name), code(type), cell(description)]),
    ),
    ...classes.map(describeClass),
    ...all('interface').map(describeInterface),
  ].join('');
}

/** `docs/api.md`, one section for each entry point. */
export function apiReference({ modules }, entries) {
  const declarations = modules
    .flatMap(({ declarations }) => declarations)
    .filter(({ kind }) => kind === 'class');
  const sections = [...entries].map(([entry, exported]) =>
    describeEntry(entry, exported, declarations),
  );
  return `# API reference\n\n\`npm run generate\` writes this page from the source. Ids and flags have wxWidgets' values. What several entries export is listed under the first.\n\n${sections.join('').trimEnd()}\n`;
}
