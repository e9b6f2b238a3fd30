import { uniqueId } from '../dom/unique-id.js';
import { WxButtonSizer } from '../elements/wx-button-sizer.js';
import { WxDialog } from '../elements/wx-dialog.js';

const ID_REFERENCES = [
  'for',
  'list',
  'form',
  'popovertarget',
  'commandfor',
  'aria-labelledby',
  'aria-describedby',
  'aria-controls',
];

/** The dialogs of a template, by `id` or else `name`. */
export function readTemplate(template: HTMLTemplateElement): Map<string, Element> {
  const outermost = [...template.content.querySelectorAll('wx-dialog:not(wx-dialog *)')];
  return new Map(
    outermost.map((element) => [element.id || (element.getAttribute('name') ?? ''), element]),
  );
}

export function cloneDialog(original: Element): WxDialog {
  // Constructing registers the elements, in case `wx-dialog/define` was not imported.
  if (!customElements.get('wx-dialog')) new WxDialog();
  if (!customElements.get('wx-button-sizer')) new WxButtonSizer();
  const dialog = document.importNode(original, true) as WxDialog;
  dialog.addEventListener('wx-init-dialog', () => renameClashingIds(dialog));
  return dialog;
}

/** With two copies in the page, the labels of both would lead to the first one's controls. */
function renameClashingIds(dialog: WxDialog): void {
  const root = dialog.getRootNode() as Document;
  for (const target of dialog.querySelectorAll('[id]')) {
    const old = target.id;
    if (!old || root.querySelectorAll(`#${CSS.escape(old)}`).length < 2) continue;
    const fresh = uniqueId('xrc');
    for (const attribute of ID_REFERENCES) {
      for (const source of dialog.querySelectorAll(`[${attribute}~="${CSS.escape(old)}"]`)) {
        const ids = source.getAttribute(attribute)!.split(/\s+/);
        source.setAttribute(attribute, ids.map((id) => (id === old ? fresh : id)).join(' '));
        target.id = fresh;
      }
    }
  }
}
