import { platformOrder } from '../index.js';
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

/** A file without a version is read as a current one. */
function dialectOf(version = '9'): Dialect {
  const from = (first: string): boolean =>
    version.localeCompare(first, 'en', { numeric: true }) >= 0;
  return { mnemonic: from('2.3.0.1') ? '_' : '$', escapesBackslash: from('2.5.3.0') };
}

/** The dialogs and top-level panels of a file, by name. Each is expanded when it is asked for. */
export function readXrc(
  source: XrcSource,
  platform: Platform = PLATFORMS[platformOrder()],
): Map<string, () => XrcObject> {
  const root = parseXml(decode(source));
  if (root.tag !== 'resource')
    throw refusal(`the root element is <${root.tag}>, not <resource>`, root.line);
  dropOtherPlatforms(root, platform);
  const references = new References(root);
  const dialect = dialectOf(root.attributes.get('version')?.trim() || undefined);

  const dialogs = new Map<string, () => XrcObject>();
  for (const element of root.children.filter(isXrcObject)) {
    const name = element.attributes.get('name')?.trim() ?? '';
    // Programs register dialog classes of their own, such as wxScrollingDialog.
    if (dialogs.has(name) || !/^wx(Panel|\w*Dialog)$/.test(references.classOf(element))) continue;
    dialogs.set(name, () => new XrcObject(references.expand(element), dialect));
  }
  return dialogs;
}
