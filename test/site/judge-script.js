// Finds out whether an example's script is the lightest that it works on.
import { CLASSIC_SCRIPTS } from '../../tools/classic-scripts.mjs';
import { tryExample } from './try-example.js';

const SCRIPTS = Object.keys(CLASSIC_SCRIPTS);
const offers = new Map();

/** Runs a script, and gives its globals, its elements, and the members and attributes of those. */
async function offerOf(page, script) {
  if (offers.has(script)) return offers.get(script);
  await page.goto('about:blank');
  await page.evaluate(() => {
    const { define } = customElements;
    window.tags = [];
    customElements.define = (tag, ...rest) => {
      window.tags.push(tag);
      define.call(customElements, tag, ...rest);
    };
  });
  await page.addScriptTag({ path: `dist/${CLASSIC_SCRIPTS[script]}` });
  const offer = await page.evaluate(() => {
    const membersOf = (object) =>
      object === HTMLElement.prototype
        ? []
        : [...Object.getOwnPropertyNames(object), ...membersOf(Object.getPrototypeOf(object))];
    return [
      ...Object.keys(window.wxd).map((name) => `wxd.${name}`),
      ...window.tags.flatMap((tag) => [
        `<${tag}>`,
        ...membersOf(customElements.get(tag).prototype).map((name) => `<${tag}>.${name}`),
      ]),
    ];
  });
  offers.set(script, offer);
  return offer;
}

/** What an example's code names, in the form that `offerOf` gives. An attribute counts as its property. */
function namesIn(code) {
  const captured = (text, pattern) => [...text.matchAll(pattern)].map(([, name]) => name);
  const camelCase = (name) => name.replace(/-(.)/g, (_, letter) => letter.toUpperCase());
  const members = captured(code, /\.(\w+)/g);
  return [
    ...captured(code, /\b(wxd\.\w+)/g),
    ...[...code.matchAll(/<(wx-[\w-]+)([^>]*)>/g)].flatMap(([, tag, attributes]) => {
      const own = captured(attributes.replace(/"[^"]*"/g, ''), /([\w-]+)/g).map(camelCase);
      return [`<${tag}>`, ...[...own, ...members].map((name) => `<${tag}>.${name}`)];
    }),
  ];
}

/** What the example names and the script lacks, or else what goes wrong when it runs on that script. */
async function problemsOn(context, script, { address, code }) {
  const page = await context.newPage();
  const everything = await offerOf(page, SCRIPTS.at(-1));
  const offer = await offerOf(page, script);
  const lacking = namesIn(code).filter(
    (name) => everything.includes(name) && !offer.includes(name),
  );
  if (lacking.length) return [`${script} lacks ${lacking[0]}`];
  await page.route('/static/*', (route) =>
    route.fulfill({ path: `dist/${CLASSIC_SCRIPTS[script]}` }),
  );
  return tryExample(page, address);
}

/** Gives what is wrong with an example on its script, or with the choice of that script. */
export async function judge(context, example) {
  const problems = await problemsOn(context, example.script, example);
  const lighter = SCRIPTS[SCRIPTS.indexOf(example.script) - 1];
  if (problems.length || !lighter) return problems;
  const isNeeded = (await problemsOn(context, lighter, example)).length > 0;
  return isNeeded ? [] : [`it works on the lighter script "${lighter}" too`];
}
