// DOMParser will not do here: a Trusted Types policy blocks it, it expands entities before they
// can be refused, and it gives no line numbers for elements.
import { MAX_DEPTH, MAX_OBJECTS, refusal, tooDeep, tooMany } from './limits.js';

export interface XmlElement {
  /** The element's name, without a namespace prefix. */
  tag: string;
  attributes: Map<string, string>;
  children: XmlElement[];
  text: string;
  line: number;
}

const ENTITIES = new Map(Object.entries({ lt: '<', gt: '>', amp: '&', quot: '"', apos: "'" }));
const START_TAG = /<([\p{L}_][^\s<>/="']*)/uy;
const ATTRIBUTE = /\s+([^\s<>/="']+)\s*=\s*(?:"([^"<]*)"|'([^'<]*)')/y;
const TAG_END = /\s*(\/?)>/y;
const DOCTYPE_START = /<!DOCTYPE[^[>]*\[/iy;
const DOCTYPE_END = /\s*\]\s*>/y;
const END_TAG = /<\/([^\s<>]+)\s*>/y;
/** Properties such as `<font>` nest a little below the deepest object. */
const PROPERTY_DEPTH = 4;

export const isXrcObject = ({ tag }: XmlElement): boolean =>
  tag === 'object' || tag === 'object_ref';

class Parser {
  readonly #source: string;
  readonly #open: { name: string; element: XmlElement; depth: number }[] = [];
  #root?: XmlElement;
  #objects = 0;
  /** Whether the parser is between the brackets of a document type. */
  #inDoctype = false;
  #at = 0;
  #line = 1;
  #nextBreak: number;

  constructor(source: string) {
    this.#source = source;
    this.#nextBreak = source.indexOf('\n');
  }

  parse(): XmlElement {
    const source = this.#source;
    while (this.#at < source.length) {
      const startsWith = (text: string): boolean => source.startsWith(text, this.#at);
      if (this.#inDoctype && this.#match(DOCTYPE_END)) this.#inDoctype = false;
      else if (!startsWith('<')) this.#readText();
      else if (startsWith('</')) this.#readEndTag();
      else if (startsWith('<!--')) this.#readUntil('-->');
      else if (startsWith('<![CDATA['))
        this.#addText(this.#readUntil(']]>').slice('<![CDATA['.length));
      else if (startsWith('<?')) this.#readUntil('?>');
      else if (startsWith('<!')) this.#readDeclaration();
      else this.#readStartTag();
    }
    const unclosed = this.#open.at(-1);
    if (unclosed)
      throw this.#error(`<${unclosed.name}> of line ${unclosed.element.line} is never closed`);
    if (!this.#root) throw this.#error('there is no XML in the file');
    return this.#root;
  }

  #lineAt(position: number): number {
    while (this.#nextBreak >= 0 && this.#nextBreak < position) {
      this.#line++;
      this.#nextBreak = this.#source.indexOf('\n', this.#nextBreak + 1);
    }
    return this.#line;
  }

  #error(problem: string, position = this.#at): Error {
    return refusal(`malformed XML: ${problem}`, this.#lineAt(position));
  }

  #match(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.#at;
    const match = pattern.exec(this.#source);
    if (match) this.#at = pattern.lastIndex;
    return match;
  }

  #readUntil(end: string): string {
    const start = this.#at;
    const stop = this.#source.indexOf(end, start);
    if (stop < 0) throw this.#error(`"${end}" is missing`);
    this.#at = stop + end.length;
    return this.#source.slice(start, stop);
  }

  #readDeclaration(): void {
    const line = this.#lineAt(this.#at);
    if (this.#match(DOCTYPE_START)) {
      this.#inDoctype = true;
      return;
    }
    if (/<!ENTITY/i.test(this.#readUntil('>')))
      throw refusal('entity declarations are refused', line);
  }

  #unescape(text: string, start: number): string {
    return text.replace(/&(?:(#?\w+);)?/g, (reference: string, name = '', offset: number) => {
      const code = /^#(x[\da-f]+|\d+)$/i.test(name) ? Number(`0${name.slice(1)}`) : 0;
      const character = code && code <= 0x10ffff ? String.fromCodePoint(code) : ENTITIES.get(name);
      if (character) return character;
      throw this.#error(`"${reference}" is no entity; write & as &amp;`, start + offset);
    });
  }

  #readText(): void {
    const start = this.#at;
    const stop = this.#source.indexOf('<', start);
    this.#at = stop < 0 ? this.#source.length : stop;
    const text = this.#source.slice(start, this.#at);
    if (this.#open.length) return this.#addText(this.#unescape(text, start));
    // Some tools end a file with NUL or Ctrl+Z.
    // eslint-disable-next-line no-control-regex
    const stray = text.search(/[^\s\0\x1a]/);
    if (stray >= 0) throw this.#error('there is text outside the root element', start + stray);
  }

  #addText(text: string): void {
    const parent = this.#open.at(-1);
    if (parent) parent.element.text += text;
  }

  #readStartTag(): void {
    const line = this.#lineAt(this.#at);
    const name = this.#match(START_TAG)?.[1];
    if (!name) throw this.#error('"<" starts no tag; write it as &lt;');
    const tag = name.slice(name.indexOf(':') + 1);
    const element: XmlElement = { tag, attributes: new Map(), children: [], text: '', line };
    for (let match; (match = this.#match(ATTRIBUTE));) {
      element.attributes.set(match[1], this.#unescape(match[2] ?? match[3], match.index));
    }
    const end = this.#match(TAG_END);
    if (!end) throw this.#error(`<${name}> has a bad attribute or no ">"`);

    const parent = this.#open.at(-1);
    const depth = (parent?.depth ?? 0) + Number(isXrcObject(element));
    if (depth > MAX_DEPTH || this.#open.length > MAX_DEPTH + PROPERTY_DEPTH) throw tooDeep(line);
    if (isXrcObject(element) && ++this.#objects > MAX_OBJECTS) throw tooMany(line);
    if (!parent && this.#root) throw this.#error('there is a second root element');
    this.#root ??= element;
    parent?.element.children.push(element);
    if (!end[1]) this.#open.push({ name, element, depth });
  }

  #readEndTag(): void {
    const name = this.#match(END_TAG)?.[1];
    const open = this.#open.pop();
    if (!open) throw this.#error(`</${name ?? ''}> closes nothing`);
    if (name !== open.name) {
      throw this.#error(
        `</${name ?? ''}> does not close <${open.name}> of line ${open.element.line}`,
      );
    }
  }
}

export const parseXml = (source: string): XmlElement => new Parser(source).parse();
