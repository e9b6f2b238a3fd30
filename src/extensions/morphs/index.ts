// A morph makes the page match new HTML from a server. Most libraries fire no event for it, but each takes
// away the attributes that the HTML lacks, from the last to the first, before it turns to the content.
// Nothing else removes `data-wx-kind`, so that is how a dialog learns of a morph in time.

import type { DialogCore, Extension, Mixin } from '../../core/index.js';
import { extensionNamed } from '../../core/internal.js';
import { isCheckable, type Control } from '../../dom/controls.js';
import { FIELD, isEdited, rememberValue } from '../../dom/field-values.js';
import { listen } from '../../dom/listen.js';
import { overrideMember, undoAll } from '../../dom/override.js';
import type { requests } from '../requests/index.js';

const REQUESTS = extensionNamed<typeof requests>('requests');

const openedByProperty = new WeakSet<Element>();

const morphMembers: Mixin<DialogCore> = (Base) =>
  class extends Base {
    override get open(): boolean {
      return super.open;
    }

    override set open(open: boolean) {
      if (open && !this.open) openedByProperty.add(this);
      super.open = open;
    }
  };

/** Notes the fields that differ from their markup. The result puts their values back. */
function rememberFields(root: Element): () => void {
  const keyOf = (field: Control): string => field.name + (isCheckable(field) ? field.value : '');
  const fieldsNow = (): Control[] => [...root.querySelectorAll<Control>(FIELD)];
  const keys = fieldsNow().map(keyOf);
  function remember(field: Control): () => void {
    const key = keyOf(field);
    const restore = rememberValue(field);
    return () => {
      if (root.contains(field) && keyOf(field) === key) return restore(field);
      // The morph has made the field anew, or has given its element to another field.
      const [copy, second] = fieldsNow().filter((each) => each.name && keyOf(each) === key);
      if (copy && !second && keys.indexOf(key) === keys.lastIndexOf(key)) restore(copy);
    };
  }
  return undoAll(fieldsNow().filter(isEdited).map(remember));
}

/** Keeps a dialog open, with what has been entered, when Turbo, htmx, Idiomorph or Alpine morphs the page. */
export const morphs: Extension = {
  name: 'morphs',
  members: morphMembers,
  create(context) {
    const { element: dialog } = context;
    /** Whether the HTML has opened the dialog, and may therefore close it. */
    let isOpenedByMarkup = false;
    let isMorphing = false;
    /** Whether the reply to a save has the dialog closed, which stands unless the save is refused. */
    let isClosedByReply = false;
    const isSaving = (): boolean => !!context.find(REQUESTS)?.isSaving();

    function beginMorph(): void {
      const restoreFields = rememberFields(dialog);
      isMorphing = true;
      queueMicrotask(() => {
        isMorphing = false;
        if (dialog.isShown()) restoreFields();
      });
    }

    function removeAttribute(name: string): void {
      if (name === 'data-wx-kind') {
        if (dialog.isShown()) beginMorph();
      } else if (name === 'open' && isMorphing && !isOpenedByMarkup && dialog.isShown()) {
        isClosedByReply = isSaving();
      } else {
        Element.prototype.removeAttribute.call(dialog, name);
      }
    }

    /** Turbo can leave the dialog alone altogether, also if the new page lacks it or its content. */
    function beforeTurboMorph(event: Event): void {
      const { currentElement, newElement } = (event as CustomEvent).detail;
      const isAtRisk = newElement ? currentElement === dialog : currentElement.contains(dialog);
      if (isAtRisk && !isSaving()) event.preventDefault();
    }

    overrideMember(dialog, 'removeAttribute', removeAttribute);
    context.onRun((run) => {
      isOpenedByMarkup = !openedByProperty.delete(dialog) && dialog.open;
      isClosedByReply = false;
      const forgetReply = (): void => {
        isClosedByReply = false;
      };
      listen(dialog, run, { 'wx-request': forgetReply });
      listen(document, run, { 'turbo:before-morph-element': beforeTurboMorph });
    });
    context.on('shown', () => {
      // This puts the attribute after `open`.
      delete dialog.dataset.wxKind;
      dialog.dataset.wxKind = dialog.kind;
    });
    context.find(REQUESTS)?.onSent((form) => {
      if (!isClosedByReply) return;
      HTMLFormElement.prototype.reset.call(form);
      dialog.hide();
    });
  },
};
