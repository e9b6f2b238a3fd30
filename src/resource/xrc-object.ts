import { cssColour } from './colours.js';
import { isXrcObject, type XmlElement } from './xml.js';

/** A dialog unit is a quarter of a character's width and an eighth of its height. */
const DIALOG_UNIT = [7 / 4, 16 / 8];
const ESCAPES: Record<string, string> = { n: '\n', r: '', t: '\t', '\\': '\\' };

const NUMBER = String.raw`\s*[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?\s*`;
/** What a value of each type looks like. */
const FORMS = {
  boolean: /^(0|1|true|false)$/,
  number: new RegExp(`^${NUMBER}$`, 'i'),
  size: new RegExp(`^${NUMBER}(,${NUMBER})?d?$`, 'i'),
  list: new RegExp(`^(${NUMBER}([,:]|$))+$`, 'i'),
};

/** Something in the file that cannot be used. */
export interface Problem {
  line: number;
  text: string;
  className?: string;
  name?: string;
}

/** How text is written, which depends on the file's `version`. */
export interface Dialect {
  /** The mark before an access key. It is `_`, or `$` before version 2.3.0.1. */
  mnemonic: string;
  /** Whether `\\` means one backslash, as from version 2.5.3.0. */
  escapesBackslash: boolean;
  /** Gets each text as wx's catalogues have it, with `&` before the access key. */
  translate?(text: string): string;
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

/**
 * One `<object>` of an XRC file, with methods that read its properties. They return the fallback
 * for a value that is missing or bad.
 */
export class XrcObject {
  /** The object's `class` attribute, such as `wxButton`. */
  readonly className: string;
  /** The object's `name` attribute. */
  readonly name: string;
  /** The line of the file on which the object begins. */
  readonly line: number;
  /** The values that could not be used and have yet to be reported. The objects of one dialog share the list. */
  readonly problems: Problem[];
  /** The object that a warning names. For a property with parts, such as `<font>`, it is the one that has it. */
  readonly #subject: XrcObject;
  readonly #element: XmlElement;
  readonly #dialect: Dialect;
  readonly #properties = new Map<string, XmlElement>();
  /** The properties and styles that have been asked about. */
  readonly #heeded = new Set<string>();
  /** The properties that have a problem, each of which is noted once. */
  readonly #noted = new Set<string>();

  /** @internal */
  constructor(element: XmlElement, dialect: Dialect, parent?: XrcObject) {
    this.problems = parent?.problems ?? [];
    this.#subject = parent && !isXrcObject(element) ? parent.#subject : this;
    this.#element = element;
    this.#dialect = dialect;
    this.className = this.attribute('class');
    this.name = this.attribute('name');
    this.line = element.line;
    for (const child of element.children) {
      if (!this.#properties.has(child.tag)) this.#properties.set(child.tag, child);
    }
  }

  /** The objects directly inside this one. */
  get children(): XrcObject[] {
    return this.#element.children.filter(isXrcObject).map((child) => this.#wrap(child));
  }

  /** The element's own text, as written. */
  get content(): string {
    return this.#element.text;
  }

  /** The `<item>` elements of a list. */
  get items(): XrcObject[] {
    const items = this.#get('content')?.children ?? [];
    return items.filter(({ tag }) => tag === 'item').map((item) => this.#wrap(item));
  }

  /** The text of an `<item>`, translated. */
  get itemText(): string {
    return this.#translate('', this.content);
  }

  /** The styles, and the properties with a value, that no handler has read. */
  get unheeded(): string[] {
    const properties = [...this.#properties.values()].filter(
      (each) =>
        !isXrcObject(each) && (each.children.length || !/^\s*(0|-1|-1,-1)?\s*$/.test(each.text)),
    );
    const styles = this.flags();
    return [...properties.map(({ tag }) => tag), ...styles].filter(
      (name) => !this.#heeded.has(name),
    );
  }

  /** Returns an XML attribute of the element, or an empty text if it is missing. */
  attribute(name: string): string {
    return this.#element.attributes.get(name)?.trim() ?? '';
  }

  /** Returns a property that has parts or attributes of its own, such as `<font>`. */
  property(name: string): XrcObject | undefined {
    const element = this.#get(name);
    return element && this.#wrap(element);
  }

  /** Returns a property as it is written, without the space around it. */
  raw(name: string): string {
    return this.#get(name)?.text.trim() ?? '';
  }

  /** Returns a text that has no access key, such as a title or a value. */
  text(name: string): string {
    const { mnemonic } = this.#dialect;
    return this.#translate(
      name,
      this.#unescape(name).replaceAll(mnemonic + mnemonic, () => mnemonic),
    );
  }

  /** Returns a text with its access key. The name `''` reads the element's own text. */
  label(name = 'label'): Label {
    const { mnemonic } = this.#dialect;
    const marker = mnemonic === '_' ? /_(\S)/g : /\$(\S)/g;
    const source = this.#unescape(name).replace(marker, (_, next) =>
      next === mnemonic ? next : `&${next}`,
    );
    return parseLabel(this.#translate(name, source));
  }

  /** Returns a property as a boolean. */
  bool(name: string, fallback = false): boolean {
    const value = this.#checked(name, 'boolean');
    return value ? value === '1' || value === 'true' : fallback;
  }

  /** Returns a property as a number. */
  number(name: string, fallback = 0): number {
    const value = parseFloat(this.#checked(name, 'number'));
    return Number.isFinite(value) ? value : fallback;
  }

  /** @internal The entries of a list such as `0,2:3`, each with its numbers. */
  numbers(name: string): number[][] {
    const entries = this.#checked(name, 'list').split(',');
    return entries.map((entry) => entry.split(':').map(parseFloat));
  }

  /** Returns the names in a list such as `wxALL | wxEXPAND`. */
  flags(name = 'style'): string[] {
    return this.raw(name).match(/\w+/g) ?? [];
  }

  /** Returns whether the `<style>` property has any of these names. */
  hasStyle(...names: string[]): boolean {
    for (const name of names) this.#heeded.add(name);
    return this.flags().some((flag) => names.includes(flag));
  }

  /** Returns a length in pixels. The file may give it in dialog units, such as `5d`. */
  dimension(name: string, fallback = 0): number {
    const [length] = this.pair(name);
    return length < 0 ? fallback : length;
  }

  /** Returns a size or a position in pixels. -1 stands for the default. */
  pair(name: string): [number, number] {
    const value = this.#checked(name, 'size');
    const parts = value.split(',').map(parseFloat);
    const scale = /d$/i.test(value) ? DIALOG_UNIT : [1, 1];
    const read = (axis: number): number =>
      parts[axis] >= 0 && parts[axis] < Infinity ? Math.round(parts[axis] * scale[axis]) : -1;
    return [read(0), read(1)];
  }

  /**
   * Returns a CSS colour. It is empty for a system colour, because the dialog's own colours take
   * that role.
   */
  colour(name: string): string {
    const text = this.raw(name);
    if (!text || text.startsWith('wxSYS_COLOUR_')) return '';
    const colour = cssColour(text);
    if (!colour) this.#note(name, `the unknown colour "${text}"`);
    return colour ?? '';
  }

  /** Gives the object another name, which later readers see. */
  rename(name: string): void {
    this.#element.attributes.set('name', name);
  }

  #get(name: string): XmlElement | undefined {
    this.#heeded.add(name);
    return this.#properties.get(name);
  }

  /** A property as written. It is noted as a problem if it is not of that type. */
  #checked(name: string, type: keyof typeof FORMS): string {
    const text = this.raw(name);
    if (text && !FORMS[type].test(text)) this.#note(name, `the bad ${type} "${text}"`);
    return text;
  }

  #note(property: string, what: string): void {
    if (this.#noted.has(property)) return;
    this.#noted.add(property);
    const { className, name } = this.#subject;
    const { line } = this.#get(property)!;
    this.problems.push({ line, className, name, text: `has ${what} as its ${property}` });
  }

  #translate(name: string, text: string): string {
    const isFixed = (name ? this.#get(name) : this.#element)?.attributes.get('translate') === '0';
    return text && !isFixed ? String(this.#dialect.translate?.(text) ?? text) : text;
  }

  #unescape(name: string): string {
    const text = name ? (this.#get(name)?.text ?? '') : this.content;
    return text.replace(/\\([nrt\\])/g, (escape, key: string) =>
      key === '\\' && !this.#dialect.escapesBackslash ? escape : ESCAPES[key],
    );
  }

  #wrap(element: XmlElement): XrcObject {
    return new XrcObject(element, this.#dialect, this);
  }
}
