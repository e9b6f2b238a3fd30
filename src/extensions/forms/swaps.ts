// Notes the forms that htmx, Turbo or rails-ujs swap into a dialog, also while the dialog is closed.

import { enclosingDialog } from '../../core/index.js';
import type { Control } from '../../dom/controls.js';
import { formOf } from '../../dom/radio-groups.js';
import { matches, targetOf } from '../../dom/tree.js';

const CONTROL = 'input,select,textarea';

const swappedForms = new WeakSet<Element>();

/** Whether a server has rendered the form, or some of its fields, since its dialog was made. */
export const isSwapped = (form: Element): boolean => swappedForms.has(form);

function noteAdded(nodes: Iterable<Node>): void {
  for (const node of nodes) {
    const dialog = node instanceof Element && enclosingDialog(node);
    if (!dialog) continue;
    const controls = matches(node, CONTROL) ? [node] : node.querySelectorAll(CONTROL);
    for (const control of controls) {
      const form = formOf(control as Control);
      if (form && !matches(form, '[method=dialog]') && enclosingDialog(control) === dialog)
        swappedForms.add(form);
    }
  }
}

/**
 * Begins to watch the page. The function that it returns notes what the current task has added, and
 * stops watching.
 */
function watchPage(): () => void {
  const observer = new MutationObserver(() => {});
  observer.observe(document, { subtree: true, childList: true });
  return () => {
    noteAdded(observer.takeRecords().flatMap(({ addedNodes }) => [...addedNodes]));
    observer.disconnect();
  };
}

function afterHtmxSwap(event: Event): void {
  const root = targetOf(event).getRootNode() as ParentNode;
  noteAdded(root.querySelectorAll('.htmx-added'));
}

function beforeHtmx4Settles(event: Event): void {
  noteAdded((event as CustomEvent).detail.newContent);
}

/** Turbo's events of a finished rendering come a frame late, when the dialog has already met the new fields. */
function beforeTurboRender(event: Event): void {
  const { detail } = event as CustomEvent;
  const { render } = detail;
  detail.render = (...parameters: unknown[]): unknown => {
    const noteChanges = watchPage();
    try {
      return render(...parameters);
    } finally {
      noteChanges();
    }
  };
}

/** rails-ujs runs the script of a reply just before `ajax:complete`. */
function beforeRailsRequest(event: Event): void {
  targetOf(event).addEventListener('ajax:complete', watchPage(), { once: true });
}

/** All dialogs share these listeners, which the browser adds only once. */
export function listenForSwaps(): void {
  addEventListener('htmx:afterSwap', afterHtmxSwap, true);
  addEventListener('htmx:before:settle', beforeHtmx4Settles, true);
  addEventListener('ajax:send', beforeRailsRequest, true);
  // These come after the listeners of the page, which may choose another `render`.
  addEventListener('turbo:before-frame-render', beforeTurboRender);
  addEventListener('turbo:before-stream-render', beforeTurboRender);
}
