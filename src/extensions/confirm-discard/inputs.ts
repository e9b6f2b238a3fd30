// Finds everything in a dialog that takes the user's input, and reads and writes what it holds.
// Unlike a field of the `forms` extension, an input needs no name.

import { isDialog, LIVE } from '../../core/internal.js';
import {
  announce,
  isAriaChecked,
  isCheckable,
  isChecked,
  isControl,
  isSelect,
  isStandIn,
  writeChecked,
  writeControl,
  type Control,
} from '../../dom/controls.js';
import { hasFloatingList } from '../../dom/expanded.js';
import { sameValue } from '../../dom/snapshot.js';
import { copyOf } from '../../dom/copy.js';
import { ancestry, closest, isSealed, matches, renderedChildrenOf } from '../../dom/tree.js';

export interface Input {
  read(): unknown;
  /** Shows a value that `read` has returned. Some widgets cannot be written from outside. */
  write?(value: never): unknown;
}

/** CodeMirror marks the controls of its search panel with an empty `form`. */
const SEARCH =
  'search,[role^=search],input[form=""],:is([type=search],[inputmode=search]):not([role=combobox])';
const CHOOSER = '[role=combobox],[aria-haspopup]:not(input,textarea)';
export const SLIDER = '[role=slider],[role=spinbutton]';
/** The buttons of an editor's toolbar only reflect the text at the caret. */
const TOGGLE = '[aria-checked],[aria-pressed]:not([role=toolbar] *),[role=option]';

/** The body of a page in `designMode` is editable without the attribute. */
const isEditor = (element: Element): boolean =>
  matches(element, '[contenteditable],body') && (element as HTMLElement).isContentEditable;

export const isInSearch = (element: Element): boolean =>
  ancestry(element).some((each) => matches(each, SEARCH));

/** Returns the elements that the user sees under `root`, also in shadow roots and in iframes of this origin. */
export function elementsUnder(root: Element, found: Element[] = []): Element[] {
  const page = (root as HTMLIFrameElement).contentDocument;
  for (const child of page ? page.children : renderedChildrenOf(root)) {
    if (isDialog(child) || matches(child, SEARCH)) continue;
    found.push(child);
    if (!isControl(child) && !isEditor(child)) elementsUnder(child, found);
  }
  return found;
}

/** Returns `element` as an input, if it is one. */
export function inputOf(element: Element): Input | undefined {
  if (matches(element, CHOOSER) && !isSelect(element)) return chooser(element as Control);
  if (isControl(element) || (isSealed(element) && 'value' in element))
    return control(element as Control);
  if (isEditor(element)) return editor(element);
  if (matches(element, SLIDER)) return { read: () => element.getAttribute('aria-valuenow') };
  if (matches(element, TOGGLE)) return toggle(element as HTMLElement);
}

const isLike = (one: Element, other: Element | null): boolean =>
  one.localName === other?.localName && one.className === other.className;

/** The rows of these only offer a choice or lead somewhere. */
const NO_ROWS = 'nav,[role=listbox],[role=menu],[role=tablist],[role=grid]';

/** Returns the lists in which a press on `target` may remove or move a row. */
export function listsAround(target: Element, dialog: Element): Element[] {
  if (closest(target, NO_ROWS)) return [];
  return ancestry(target)
    .filter((each) => each !== dialog && dialog.contains(each))
    .filter(
      (each) =>
        matches(each, 'li,tr') ||
        isLike(each, each.previousElementSibling) ||
        isLike(each, each.nextElementSibling),
    )
    .map((row) => row.parentElement!);
}

/** A list holds its rows in their order. Rows that come later, such as a row's details, do not count. */
export function listOf(list: Element): Input {
  const rows = new Set(list.querySelectorAll(':scope>:not([data-wx-message])'));
  return { read: () => [...list.children].filter((each) => rows.has(each)) };
}

function control(element: Control): Input | undefined {
  if (isCheckable(element)) {
    // The widget that a hidden checkbox belongs to is an input already, and must not be toggled twice.
    if (isStandIn(element)) return;
    return { read: () => isChecked(element), write: (on: boolean) => writeChecked(element, on) };
  }
  return {
    read: () =>
      isSelect(element)
        ? [...element.selectedOptions].map(({ value }) => value)
        : element.files
          ? [...element.files]
          : copyOf(element.value),
    write(value) {
      writeControl(element, value);
      // Some widgets read their text only when they lose focus.
      element.dispatchEvent(new FocusEvent('blur'));
    },
  };
}

function toggle(element: HTMLElement): Input | undefined {
  const list = !element.ariaChecked && closest(element, '[role=listbox][id]');
  const root = element.getRootNode() as ParentNode;
  // In the list of a combobox, the selected option is only the one that is highlighted.
  if (list && root.querySelector(`[aria-controls~="${CSS.escape(list.id)}"]`)) return;
  return {
    read: () => isAriaChecked(element),
    write(on: boolean) {
      // One of a group is turned off by turning another on.
      if (on || !matches(element, '[role$=radio],[role=option]:not([aria-multiselectable=true] *)'))
        element.click();
    },
  };
}

/** The text under `node`, without that of an open list or of a message. */
function labelIn(node: Node): string {
  if (node.nodeType !== Node.ELEMENT_NODE) return node.nodeValue!.trim();
  if (matches(node as Element, `[role=listbox],[role=menu],[data-wx-message],${LIVE}`)) return '';
  return [...node.childNodes].map(labelIn).join('');
}

/** A select of a component library may keep its choice nowhere but in the text that it shows. */
function chooser(element: Control): Input | undefined {
  const isTyped = matches(element, 'input,textarea');
  // A text box whose list is a lasting part of the content only searches that list.
  if (
    isTyped &&
    element.ariaExpanded === 'true' &&
    !hasFloatingList(element, element.parentElement ?? element)
  )
    return;
  const holdsOnlyIt = (box: Element | null): box is Element =>
    !!box && !isDialog(box) && !box.querySelectorAll('input,select,textarea')[1];
  // The choice of a text box may be shown beside it.
  let box: Element = element;
  while (isTyped && !labelIn(box) && holdsOnlyIt(box.parentElement)) box = box.parentElement;
  return {
    read() {
      const label = labelIn(box);
      // Some repeat their choice in the text box while that has focus.
      const hasOwnText = isTyped && element.type !== 'search' && element.value !== label;
      return [hasOwnText ? element.value : '', label];
    },
    write([text]: string[]) {
      if (isTyped) writeControl(element, text);
    },
  };
}

/** What each reading of an editor was made from. */
const copies = new WeakMap<string[], Node>();

function editor(element: Element): Input {
  // Editors change their classes and plain wrappers as the caret moves.
  const content = (): string[] => [
    element.textContent!,
    ...[...element.querySelectorAll(':not(span,div,p,br),[style]')].map(
      (each) => each.localName + ['style', 'src', 'href'].map((name) => each.getAttribute(name)),
    ),
  ];
  /** Asks the editor for a step through its history, and returns whether it has one of its own. */
  const step = (inputType: string): boolean =>
    !element.dispatchEvent(
      new InputEvent('beforeinput', { inputType, bubbles: true, cancelable: true }),
    );
  return {
    read() {
      const reading = content();
      copies.set(reading, element.cloneNode(true));
      return reading;
    },
    write(wanted: string[]) {
      let shown = content();
      if (!step('historyUndo')) {
        element.replaceChildren(...copies.get(wanted)!.cloneNode(true).childNodes);
        return announce(element as Control);
      }
      // Such an editor has a model behind its elements, which only it can change.
      let steps = 0;
      for (; !sameValue(content(), shown); steps++) {
        shown = content();
        if (sameValue(shown, wanted)) return;
        step('historyUndo');
      }
      // The history has passed the wanted state by, and may have undone the loading of the text.
      for (; steps; steps--) step('historyRedo');
    },
  };
}
