import { platformOrder } from '../dom/platform.js';
import { decode, type XrcSource } from './decode.js';
import { refusal } from './limits.js';
import { References } from './references.js';
import { isXrcObject, parseXml, type XmlElement } from './xml.js';
import { XrcObject, type Dialect } from './xrc-object.js';

export type Platform = 'win' | 'mac' | 'unix';

const PLATFORMS = { windows: 'win', mac: 'mac', gtk: 'unix' } as const;
const ALIASES: Record<string, string | undefined> = { msw: 'win', osx: 'mac' };

function dropOtherPlatforms(element: XmlElement, platform: Platform): void {
  element.children = element.children.filter(({ attributes }) => {
    const names = attributes.get('platform')?.match(/\w+/g);
    return !names || names.some((name) => (ALIASES[name] ?? name) === platform);
  });
  for (const child of element.children) dropOtherPlatforms(child, platform);
}

/**
 * To wx, a file without a version is of the oldest kind, where `$` marks an access key and `_` is itself.
 * But one whose labels start words with `_`, and never use `$`, has only lost its version.
 */
function guessVersion(text: string): string {
  const labels = text.match(/<label\b[^<>]*>[^<]*/g) ?? [];
  const uses = (marker: RegExp): boolean => labels.some((label) => marker.test(label));
  return uses(/[>\s]_\p{L}/u) && !uses(/\$\p{L}/u) ? '9' : '0';
}

function dialectOf(version: string, translate?: (text: string) => string): Dialect {
  const from = (first: string): boolean =>
    version.localeCompare(first, 'en', { numeric: true }) >= 0;
  return { mnemonic: from('2.3.0.1') ? '_' : '$', escapesBackslash: from('2.5.3.0'), translate };
}

/** The dialogs and top-level panels of a file, by name. Each is expanded when it is asked for. */
export function readXrc(
  source: XrcSource,
  {
    platform = PLATFORMS[platformOrder()],
    translate,
  }: { platform?: Platform; translate?(text: string): string },
): Map<string, () => XrcObject> {
  const text = decode(source);
  const root = parseXml(text);
  if (root.tag !== 'resource')
    throw refusal(`the root element is <${root.tag}>, not <resource>`, root.line);
  dropOtherPlatforms(root, platform);
  const references = new References(root);
  const dialect = dialectOf(
    root.attributes.get('version')?.trim() || guessVersion(text),
    translate,
  );

  const byName = new Map<string, XmlElement[]>();
  for (const element of root.children.filter(isXrcObject)) {
    // Programs register dialog classes of their own, such as wxScrollingDialog.
    if (!/^wx(Panel|Wizard|\w*Dialog)$/.test(references.classOf(element))) continue;
    const name = element.attributes.get('name')?.trim() ?? '';
    if (!byName.has(name)) byName.set(name, []);
    byName.get(name)!.push(element);
  }

  function expand([first, ...namesakes]: XmlElement[]): XrcObject {
    const object = new XrcObject(references.expand(first), dialect);
    for (const element of namesakes) {
      object.problems.push({
        line: element.line,
        className: references.classOf(element),
        name: object.name,
        text: `has the same name as the one at line ${first.line}, which is loaded in its place`,
      });
    }
    return object;
  }
  return new Map([...byName].map(([name, elements]) => [name, () => expand(elements)]));
}
