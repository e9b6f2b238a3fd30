import type { Control } from '../dom/controls.js';
import { dotted } from '../dom/data-path.js';
import { overrideAttribute, undoAll } from '../dom/override.js';
import { areOnOneLine, childrenOf, closest, positionOf } from '../dom/tree.js';
import { uniqueId } from '../dom/unique-id.js';
import { enclosingDialog } from './content.js';
import { DANGER } from './tokens.js';

// The style is inline, because no style sheet of the dialog reaches this deep into the author's
// content.
const STYLE = `display:block;grid-column:1/-1;flex-basis:100%;font-size:.875em;color:${DANGER}`;

const INNER =
  'input:not([type=hidden]),select,textarea,[contenteditable],[role=combobox],[role=listbox],[role=textbox]';

/**
 * Returns the elements that take focus inside a custom control. They are what a screen reader
 * describes.
 */
export const innerControlsOf = (control: Element): Element[] =>
  [control, control.shadowRoot].flatMap((root) => [...(root?.querySelectorAll(INNER) ?? [])]);

/**
 * Returns whether the element lays its children out side by side on one line, as an input group
 * does.
 */
function isOneRow(element: Element): boolean {
  const { display, flexDirection, flexWrap } = getComputedStyle(element);
  if (!/flex/.test(display) || !/row/.test(flexDirection)) return false;
  const children = childrenOf(element);
  return flexWrap === 'nowrap' || (children.length > 1 && areOnOneLine(children));
}

/**
 * Returns whether the element lays icons, steppers or a label over its one control. They would
 * slide if the element grew.
 */
function hasOverlays(element: Element): boolean {
  return (
    positionOf(element) === 'relative' &&
    element.querySelectorAll(INNER).length === 1 &&
    childrenOf(element).some((each) => positionOf(each) === 'absolute')
  );
}

const hasNoRoom = (element: Element): boolean => isOneRow(element) || hasOverlays(element);

/**
 * Finds where a field's message belongs, and returns a function that puts it there. This reads
 * layout, so find all places before you fill any.
 */
export function placeOfMessage(controls: Control[], name = ''): (message: Element) => void {
  const last = controls.at(-1)!;
  const dialog = enclosingDialog(last);
  const named = [dialog, dialog?.shadowRoot]
    .flatMap((root) => [...(root?.querySelectorAll('[data-wx-message-for]') ?? [])])
    .find(
      (each) =>
        dotted(each.getAttribute('data-wx-message-for')!) === dotted(name) &&
        enclosingDialog(each) === dialog,
    );
  if (named) return (message) => named.append(message);

  // Inside a label, the message would become part of the control's name.
  const next = last.nextElementSibling;
  let before: Element =
    closest(last, 'label') ?? ((next as HTMLLabelElement | null)?.control === last ? next! : last);
  while (before.parentElement && hasNoRoom(before.parentElement)) before = before.parentElement;
  return (message) => {
    before.after(message);
    hideMessagesFromAlpine(before);
  };
}

/**
 * Alpine's morph pairs children by their position, so a message would make it replace every field
 * after that. It passes over what an element has rendered after itself, as `x-if` does.
 */
function hideMessagesFromAlpine(element: Element): void {
  const lastMessageAfter = ({ nextElementSibling: next }: Element): Element | undefined =>
    next?.hasAttribute('data-wx-message') ? (lastMessageAfter(next) ?? next) : undefined;
  const get = (): unknown => lastMessageAfter(element);
  Reflect.defineProperty(element, '_x_lastRenderedEl', { get, configurable: true });
}

/** Shows a message at a field, and ties it to the field's controls for screen readers. */
export function showFieldMessage(
  controls: Control[],
  text: string,
  place = placeOfMessage(controls),
): { message: HTMLElement; isIntact(): boolean; hide(): void } {
  const message = document.createElement('span');
  message.role = 'alert';
  message.dataset.wxMessage = '';
  message.style.cssText = STYLE;
  // The text keeps its own direction, while its line follows that of the page.
  const words = message.appendChild(document.createElement('bdi'));
  words.textContent = text;
  // WebKit takes no description from an alert itself.
  words.id = uniqueId('message');
  place(message);

  const describe = (control: Element): (() => void) => {
    // An id does not reach into a shadow root.
    if (control.getRootNode() !== message.getRootNode())
      return overrideAttribute(control, 'aria-description', text);
    const ids = `${control.getAttribute('aria-describedby') ?? ''} ${words.id}`.trim();
    return overrideAttribute(control, 'aria-describedby', ids);
  };
  const described = controls.flatMap((control) => [control, ...innerControlsOf(control)]);
  const undos = described.flatMap((control) => [
    overrideAttribute(control, 'aria-invalid', 'true'),
    describe(control),
  ]);
  return {
    message,
    // A morph removes the attributes that the server's HTML lacks.
    isIntact: () =>
      message.isConnected && described.every((each) => each.hasAttribute('aria-invalid')),
    hide: undoAll([() => message.remove(), ...undos]),
  };
}
