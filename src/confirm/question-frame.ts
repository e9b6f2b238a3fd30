// Draws a question with plain DOM calls. The markup is that of the stock dialogs, whose rules it shares.

import { CROSS, frameCss } from '../core/frame/styles.js';
import { ID_CANCEL, ID_NO, ID_OK, ID_YES } from '../core/ids.js';
import { styleSheetOf } from '../dom/css.js';
import { setAttribute } from '../dom/override.js';
import { platformOrder } from '../dom/platform.js';
import { BUTTON_ORDERS, partsOfButton } from '../essentials/button-row/row-look.js';
import { rowCss } from '../essentials/button-row/row-styles.js';
import { INFORMATION } from './icons.js';
import { inputCss, messageCss, textCss } from './styles.js';

export const BUTTON_IDS = { ok: ID_OK, cancel: ID_CANCEL, yes: ID_YES, no: ID_NO };
export type ButtonName = keyof typeof BUTTON_IDS;

export interface QuestionLook {
  readonly caption: string;
  readonly message: string;
  /** Whether the message is the first thing in the dialog, in place of a caption. */
  readonly leads: boolean;
  readonly hasField: boolean;
  /** The buttons, with the affirmative one first. */
  readonly buttons: ButtonName[];
  readonly defaultButton: ButtonName;
  readonly destructive?: boolean;
  readonly buttonOrder?: string | null;
}

type Attributes = Record<string, string | false | undefined>;

function fill<E extends Element>(
  element: E,
  attributes: Attributes,
  children: (Node | string)[],
): E {
  for (const [name, value] of Object.entries(attributes))
    setAttribute(element, name, value === false ? null : value);
  element.append(...children);
  return element;
}

const make = (tag: string, attributes: Attributes, ...children: (Node | string)[]): HTMLElement =>
  fill(document.createElement(tag), attributes, children);

function icon(attributes: Attributes, size: number, d: string): Element {
  const svg = (tag: string): Element => document.createElementNS('http://www.w3.org/2000/svg', tag);
  const box = { viewBox: `0 0 ${size} ${size}`, 'aria-hidden': 'true' };
  return fill(svg('svg'), { ...attributes, ...box }, [fill(svg('path'), { d }, [])]);
}

const titleBar = ({ caption }: QuestionLook): Element =>
  make(
    'div',
    { part: 'title-bar', class: 'chrome' },
    make(
      'div',
      { part: 'caption' },
      make('span', { part: 'caption-text', role: 'heading', 'aria-level': '2' }, caption),
    ),
    make('button', { part: 'close-box', class: 'box' }, icon({ class: 'glyph' }, 16, CROSS)),
  );

function content({ message, caption, leads, hasField }: QuestionLook): Element {
  const stack = make('div', { class: 'stack' });
  if (message) {
    const text = make('p', { part: 'message', class: 'message' }, message);
    stack.append(leads ? make('div', { part: 'lead' }, text) : text);
  }
  if (hasField) {
    const name = message || caption;
    stack.append(
      make('input', { part: 'input', name: 'value', autocomplete: 'off', 'aria-label': name }),
    );
    return stack;
  }
  const attributes = { part: 'message-icon', class: 'information', 'data-implied': '' };
  return make('div', { class: 'with-icon' }, icon(attributes, 24, INFORMATION), stack);
}

function buttonRow({ buttons, defaultButton, destructive, buttonOrder }: QuestionLook): Element {
  const order = BUTTON_ORDERS[buttonOrder as 'mac'] ?? BUTTON_ORDERS[platformOrder()];
  const button = (name: ButtonName): Element => {
    const isDefault = name === defaultButton;
    const destroys = !!destructive && name === buttons[0];
    return make('button', {
      type: 'button',
      part: partsOfButton(name, { isDefault, destroys, isQuiet: !!destructive }),
      class: destructive && 'quiet',
      'data-wx-id': String(BUTTON_IDS[name]),
      'data-wx-default': isDefault && '',
      'data-wx-destructive': destroys && '',
    });
  };
  const names = buttons.toSorted((a, b) => order.indexOf(a) - order.indexOf(b));
  return make('div', { part: 'button-row', class: 'row' }, ...names.map(button));
}

let sheet: CSSStyleSheet | undefined;

/** Fills a shadow root with the frame. The buttons get their texts later, as those follow the language. */
export function drawFrame(root: ShadowRoot, look: QuestionLook): HTMLDialogElement {
  const isAlert = !look.hasField;
  const lead = look.leads && look.message;
  const frame = make(
    'dialog',
    {
      part: 'dialog',
      tabindex: '-1',
      role: isAlert && 'alertdialog',
      'aria-label': lead || look.caption,
      'aria-describedby': isAlert && !lead && 'content',
    },
    make('i', { class: 'least-width' }),
    make('div', { part: 'header', class: 'bar-only' }, titleBar(look)),
    make('div', { part: 'content', id: 'content' }, content(look)),
    buttonRow(look),
  );
  sheet ??= styleSheetOf(frameCss + rowCss + textCss + messageCss + inputCss);
  root.adoptedStyleSheets = [sheet];
  root.append(make('div', { class: 'layer', popover: 'manual', autofocus: '' }, frame));
  return frame as HTMLDialogElement;
}
