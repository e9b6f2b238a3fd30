// Writes template typings for frameworks, and data for editors, from the manifest.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { generateJetBrainsWebTypes } from 'custom-element-jet-brains-integration';
import { generateVsCodeCustomElementData } from 'custom-element-vs-code-integration';

const manifest = JSON.parse(readFileSync('custom-elements.json', 'utf8'));
const elements = manifest.modules
  .flatMap(({ declarations }) => declarations)
  .filter(({ tagName }) => tagName);

/** These setters take more than their getters give, which the ready-made generators cannot say. */
const SETTER_TYPES = {
  affirmativeId: 'wx.IdLike',
  escapeId: 'wx.IdLike',
  page: 'wx.PageLike',
  defaultItem: 'Element | wx.IdLike | null',
  parent: 'Element | string | null',
};

function props({ name: className, attributes, members, events = [] }, listenerName) {
  const typeOf = (field) => SETTER_TYPES[field] ?? `wx.${className}['${field}']`;
  const fields = members.filter((each) => each.kind === 'field' && !each.readonly && !each.static);
  const lines = new Map([
    ...fields.map((each) => [each.name, [typeOf(each.name), each.description]]),
    ...attributes.map((each) => [each.name, [typeOf(each.fieldName), each.description]]),
    ...events.map((each) => [
      listenerName(each.name),
      [
        `(event: wx.DialogEvent<wx.${each.type.text}, wx.${className}>) => unknown`,
        each.description,
      ],
    ]),
  ]);
  return `{\n${[...lines].map(([key, [type, doc]]) => `  /** ${doc} */\n  '${key}'?: ${type};\n`).join('')}}`;
}

const each = (line) => elements.map(line).join('\n');
/** With any data, so that a ref or a binding may be declared as `WxDialog<Customer>`. */
const instanceOf = ({ name }) =>
  /^Wx(Dialog|Wizard)$/.test(name) ? `wx.${name}<any>` : `wx.${name}`;
const onEvent = (event) => `on${event}`;
const camelCase = (text) => text.replace(/-(.)/g, (_, letter) => letter.toUpperCase());

const TYPINGS = {
  react: `import type { DetailedHTMLProps, HTMLAttributes } from 'react';
declare module 'react' { namespace JSX { interface IntrinsicElements {
${each((element) => `'${element.tagName}': DetailedHTMLProps<HTMLAttributes<${instanceOf(element)}>, ${instanceOf(element)}> & ${props(element, onEvent)};`)}
} } }`,
  vue: `import type { HTMLAttributes, VNodeProps } from 'vue';
declare module 'vue' { interface GlobalComponents {
${each((element) => `'${element.tagName}': new () => ${instanceOf(element)} & { $props: HTMLAttributes & VNodeProps & ${props(element, (event) => camelCase(`on-${event}`))} };`)}
} }`,
  svelte: `import type { HTMLAttributes } from 'svelte/elements';
declare module 'svelte/elements' { interface SvelteHTMLElements {
${each((element) => `'${element.tagName}': HTMLAttributes<${instanceOf(element)}> & ${props(element, onEvent)};`)}
} }`,
};

mkdirSync('dist/types', { recursive: true });
writeFileSync(
  'dist/types/elements.d.ts',
  "export * from '../index.js';\nexport * from '../pages/index.js';\n",
);
for (const [framework, text] of Object.entries(TYPINGS)) {
  writeFileSync(
    `dist/types/${framework}.d.ts`,
    `import type * as wx from './elements.js';\n${text}\n`,
  );
  writeFileSync(`dist/types/${framework}.js`, 'export {};\n');
}

const editors = { outdir: 'dist', hideLogs: true };
generateVsCodeCustomElementData(manifest, { ...editors, cssFileName: null });
generateJetBrainsWebTypes(manifest, { ...editors, packageJson: false });
