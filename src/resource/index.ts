import { adoptSheet } from '../dom/adopt-sheet.js';
import { badArgument } from '../dom/errors.js';
import { looseRadios, makeRadioForm } from '../dom/radio-groups.js';
import { uniqueId } from '../dom/unique-id.js';
import type { WxDialog } from '../elements/wx-dialog.js';
import type { XrcSource } from './decode.js';
import { xrcStyles } from './styles.js';
import { cloneDialog, readTemplate } from './template.js';
import { buildDialog } from './xrc-dialog.js';
import { readXrc, type Platform } from './xrc-file.js';

export type { XrcBuilder, XrcHandler } from './builder.js';
export { xrcHandlers } from './handlers/index.js';
export type { XrcTreeItem } from './handlers/lists.js';
export { WxItemActivatedEvent } from './handlers/selectable-rows.js';
export { attachUnknown, xrcCtrl, type XrcCtrl } from './xrc-ctrl.js';
export { xrcId } from './xrc-id.js';
export type { XrcObject } from './xrc-object.js';

/** What a dialog can be loaded from: a `<template>`, or the text or bytes of an XRC file. */
export type ResourceSource = HTMLTemplateElement | XrcSource;

/** The options of `loadDialog`, `loadPanel` and `listDialogs`. */
export interface ResourceOptions {
  /**
   * The platform whose objects are loaded, where the file has `platform` attributes. The default is
   * the user's.
   */
  platform?: Platform;
  /**
   * The address that the file's relative bitmaps and links are resolved against. The default is the
   * page's base.
   */
  baseUrl?: string | URL;
  /**
   * Translates each text. A label comes as in the catalogues of wxWidgets, with `&` before its
   * access key.
   */
  translate?(text: string): string;
  /** Returns a URL or an element for a stock picture such as `wxART_WARNING`. */
  art?(id: string): string | Element | null | undefined;
}

/** A dialog that `loadDialog` has built. */
export type LoadedDialog = WxDialog & {
  /** What could not be carried over from the file. Each warning names its line. */
  resourceWarnings: string[];
};

const isTemplate = (source: ResourceSource): source is HTMLTemplateElement =>
  (source as Element | null)?.localName === 'template';

function pick<T>(dialogs: Map<string, T>, name: string | undefined): T {
  const found = name === undefined ? [...dialogs.values()][0] : dialogs.get(name);
  if (found) return found;
  const present = [...dialogs.keys()].map((each) => `"${each}"`).join(', ');
  const problem =
    name === undefined
      ? 'has no dialog'
      : `has no dialog named "${name}"; it has ${present || 'none'}`;
  throw new Error(`wx-dialog: the resource ${problem}`);
}

/**
 * Gives the radio groups their own form. This must happen before the dialog is attached, or its
 * radio buttons would uncheck those of every other copy.
 */
function isolateRadioGroups(root: Element): void {
  const loose = looseRadios([...root.querySelectorAll('input')]);
  const form = loose[0] && root.appendChild(makeRadioForm(uniqueId('xrc')));
  for (const radio of loose) radio.setAttribute('form', form.id);
}

/** Returns the names of the dialogs in a `<template>` or an XRC file. */
export function listDialogs(source: ResourceSource, options: ResourceOptions = {}): string[] {
  return [...(isTemplate(source) ? readTemplate(source) : readXrc(source, options)).keys()];
}

/**
 * Builds a dialog from a `<template>` or an XRC file. Without a name, it builds the first one. The
 * dialog is not in the document yet.
 */
export function loadDialog(
  source: ResourceSource,
  name?: string,
  options: ResourceOptions = {},
): LoadedDialog {
  const { dialog, warnings } = isTemplate(source)
    ? { dialog: cloneDialog(pick(readTemplate(source), name)), warnings: [] }
    : buildDialog(pick(readXrc(source, options), name)(), options);
  isolateRadioGroups(dialog);
  return Object.assign(dialog, { resourceWarnings: warnings });
}

/** Builds a top-level `wxPanel` of an XRC file, as a new element that you can put anywhere. */
export function loadPanel(
  source: XrcSource,
  name: string,
  options: ResourceOptions = {},
): HTMLElement & { resourceWarnings: string[] } {
  const object = pick(readXrc(source, options), name)();
  if (object.className !== 'wxPanel')
    throw badArgument('name', name, `that of a wxPanel, not of a ${object.className}`);
  const { dialog, warnings } = buildDialog(object, options);
  const panel = dialog.querySelector<HTMLElement>('.xrc-panel')!;
  panel.dataset.xrc = '';
  panel.append(...dialog.querySelectorAll(':scope>datalist'));
  isolateRadioGroups(panel);
  adoptSheet(document.documentElement, xrcStyles.styleSheet!);
  return Object.assign(panel, { resourceWarnings: warnings });
}
