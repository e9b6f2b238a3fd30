import type { Label } from './xrc-object.js';

/** An element with a class of the resource style sheet. Strings among `children` stay text. */
export function make<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  className = '',
  properties: Partial<HTMLElementTagNameMap[Tag]> = {},
  children: (Node | string | undefined)[] = [],
): HTMLElementTagNameMap[Tag] {
  const element = Object.assign(document.createElement(tag), properties);
  if (className) element.className = `xrc-${className}`;
  for (const child of children) if (child !== undefined) element.append(child);
  return element;
}

const SHORT_LINE = 48;

/** Appends a label's text to `element`, with its access key underlined and working. */
export function withLabel<T extends HTMLElement>(element: T, label: Label | string): T {
  const { text, mnemonicAt } = typeof label === 'string' ? { text: label, mnemonicAt: -1 } : label;
  const key = mnemonicAt < 0 ? '' : String.fromCodePoint(text.codePointAt(mnemonicAt)!);
  const parts = key
    ? [text.slice(0, mnemonicAt), make('u', '', {}, [key]), text.slice(mnemonicAt + key.length)]
    : [text];
  if (key) element.accessKey = key.toLowerCase();
  else element.removeAttribute('accesskey');
  // wx never wraps a label. Programs wrap their long ones in code, which is not in the file.
  element.classList.toggle(
    'xrc-short',
    text.split('\n').every(({ length }) => length <= SHORT_LINE),
  );
  element.append(make('span', '', { dir: 'auto' }, parts));
  return element;
}

/** A narrow screen may limit the width. */
export function setMinSize({ style }: HTMLElement, [width, height]: [number, number]): void {
  if (width >= 0) style.minWidth = `min(${width}px, var(--_xrc-widest, ${width}px))`;
  if (height >= 0) style.minHeight = `${height}px`;
}

/** Fills `parent` with more children than `append(...)` could take as arguments. */
export function fillWith(parent: Element, children: Element[]): void {
  parent.replaceChildren();
  for (const child of children) parent.append(child);
}
