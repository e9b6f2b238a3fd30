// A morph makes the page match new HTML from a server. Most libraries fire no event for it, but each takes
// away the attributes that the HTML lacks, from the last to the first, before it turns to the content.
// Nothing else removes `data-wx-kind`, so that is how a dialog learns of a morph in time.

import type { DialogCore, Extension, Mixin } from '../../core/index.js';
import { extensionNamed } from '../../core/internal.js';
import { listen } from '../../dom/listen.js';
import { overrideMember } from '../../dom/override.js';
import type { requests } from '../requests/index.js';
import { noteEntries } from './entries.js';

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
      const restoreEntries = noteEntries(dialog);
      isMorphing = true;
      queueMicrotask(() => {
        isMorphing = false;
        if (dialog.isShown()) restoreEntries();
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
