import { isXrcObject, type XmlElement } from './xml.js';

/** A dialog unit is a quarter of a character's width and an eighth of its height. */
const DIALOG_UNIT = [7 / 4, 16 / 8];
const ESCAPES: Record<string, string> = { n: '\n', r: '', t: '\t', '\\': '\\' };

/** How text is written, which depends on the file's `version`. */
export interface Dialect {
  /** `_`, or `$` before version 2.3.0.1. */
  mnemonic: string;
  /** Whether `\\` means one backslash, as from version 2.5.3.0. */
  escapesBackslash: boolean;
}

export interface Label {
  text: string;
  /** The index of the access key in `text`, or -1. */
  mnemonicAt: number;
}

/** Reads wx's own markers in a label: `&` before the access key, and `&&` for itself. */
export function parseLabel(source: string): Label {
  let mnemonicAt = -1;
  let dropped = 0;
  const text = source.replace(/&(\S)/g, (_, next: string, offset: number) => {
    if (next !== '&' && mnemonicAt < 0) mnemonicAt = offset - dropped;
    dropped++;
    return next;
  });
  return { text, mnemonicAt };
}

/** One `<object>`, with readers for XRC's types. A missing or bad value gives the fallback. */
export class XrcObject {
  readonly className: string;
  readonly name: string;
  readonly line: number;
  readonly #element: XmlElement;
  readonly #dialect: Dialect;
  readonly #properties = new Map<string, XmlElement>();

  constructor(element: XmlElement, dialect: Dialect) {
    this.#element = element;
    this.#dialect = dialect;
    this.className = this.attribute('class');
    this.name = this.attribute('name');
    this.line = element.line;
    for (const child of element.children) {
      if (!this.#properties.has(child.tag)) this.#properties.set(child.tag, child);
    }
  }

  get children(): XrcObject[] {
    return this.#element.children.filter(isXrcObject).map((child) => this.#wrap(child));
  }

  /** The element's own text, as written. */
  get content(): string {
    return this.#element.text;
  }

  /** The `<item>`s of a list. */
  get items(): XrcObject[] {
    const items = this.#properties.get('content')?.children ?? [];
    return items.filter(({ tag }) => tag === 'item').map((item) => this.#wrap(item));
  }

  attribute(name: string): string {
    return this.#element.attributes.get(name)?.trim() ?? '';
  }

  /** A property that has parts or attributes of its own, such as `<font>`. */
  property(name: string): XrcObject | undefined {
    const element = this.#properties.get(name);
    return element && this.#wrap(element);
  }

  /** A property as written, without the space around it. */
  raw(name: string): string {
    return this.#properties.get(name)?.text.trim() ?? '';
  }

  /** Text that has no access key, such as a title or a value. */
  text(name: string): string {
    const { mnemonic } = this.#dialect;
    return this.#unescape(name).replaceAll(mnemonic + mnemonic, () => mnemonic);
  }

  /** Text with an access key. `''` reads the element's own text. */
  label(name = 'label'): Label {
    const { mnemonic } = this.#dialect;
    const marker = mnemonic === '_' ? /_(\S)/g : /\$(\S)/g;
    return parseLabel(
      this.#unescape(name).replace(marker, (_, next) => (next === mnemonic ? next : `&${next}`)),
    );
  }

  bool(name: string, fallback = false): boolean {
    const value = this.raw(name);
    return value ? value === '1' || value === 'true' : fallback;
  }

  number(name: string, fallback = 0): number {
    const value = parseFloat(this.raw(name));
    return Number.isFinite(value) ? value : fallback;
  }

  /** The names in a list such as `wxALL | wxEXPAND`. */
  flags(name = 'style'): string[] {
    return this.raw(name).match(/\w+/g) ?? [];
  }

  hasStyle(...names: string[]): boolean {
    return this.flags().some((flag) => names.includes(flag));
  }

  /** A length in pixels. It may be written in dialog units, as `5d`. */
  dimension(name: string, fallback = 0): number {
    const [length] = this.pair(name);
    return length < 0 ? fallback : length;
  }

  /** A size or position in pixels. -1 stands for the default. */
  pair(name: string): [number, number] {
    const value = this.raw(name);
    const parts = value.split(',').map(parseFloat);
    const scale = /d$/i.test(value) ? DIALOG_UNIT : [1, 1];
    const read = (axis: number): number =>
      parts[axis] >= 0 && parts[axis] < Infinity ? Math.round(parts[axis] * scale[axis]) : -1;
    return [read(0), read(1)];
  }

  /** A CSS colour, or `''` for a system colour, which the dialog's own colours stand for. */
  colour(name: string): string {
    const value = this.raw(name).replace(/\s+/g, '');
    return /^(#[\da-f]{6}|rgba?\([\d.,]+\)|[a-z]+)$/i.test(value) ? value : '';
  }

  #unescape(name: string): string {
    const text = name ? (this.#properties.get(name)?.text ?? '') : this.content;
    return text.replace(/\\([nrt\\])/g, (escape, key: string) =>
      key === '\\' && !this.#dialect.escapesBackslash ? escape : ESCAPES[key],
    );
  }

  #wrap(element: XmlElement): XrcObject {
    return new XrcObject(element, this.#dialect);
  }
}
