import {
  CAPTION,
  CLOSE_BOX,
  DEFAULT_DIALOG_STYLE,
  DIALOG_NO_PARENT,
  MAXIMIZE_BOX,
  MINIMIZE_BOX,
  NO_3D,
  RESIZE_BORDER,
  STAY_ON_TOP,
  SYSTEM_MENU,
} from '../core/index.js';
import { adoptSheet } from '../dom/adopt-sheet.js';
import type { Size } from '../dom/geometry.js';
import { WxDialog } from '../elements/wx-dialog.js';
import { WxWizard } from '../pages/wx-wizard.js';
import { XrcBuilder } from './builder.js';
import { make } from './elements.js';
import { renameUnusableFields } from './field-names.js';
import { bitmapUrl } from './handlers/bitmap.js';
import { buildPage, notebook } from './handlers/books.js';
import { xrcHandlers } from './handlers/index.js';
import { keepMainButtonsInView } from './main-buttons.js';
import { xrcStyles } from './styles.js';
import { xrcId } from './xrc-id.js';
import type { XrcObject } from './xrc-object.js';

const STYLE_BITS = new Map(
  Object.entries({
    wxCAPTION: CAPTION,
    wxCLOSE_BOX: CLOSE_BOX,
    wxSYSTEM_MENU: SYSTEM_MENU,
    wxRESIZE_BORDER: RESIZE_BORDER,
    wxTHICK_FRAME: RESIZE_BORDER,
    wxMINIMIZE_BOX: MINIMIZE_BOX,
    wxMAXIMIZE_BOX: MAXIMIZE_BOX,
    wxSTAY_ON_TOP: STAY_ON_TOP,
    wxDIALOG_NO_PARENT: DIALOG_NO_PARENT,
    wxNO_3D: NO_3D,
    wxDEFAULT_DIALOG_STYLE: DEFAULT_DIALOG_STYLE,
    wxDEFAULT_FRAME_STYLE: DEFAULT_DIALOG_STYLE | RESIZE_BORDER | MINIMIZE_BOX | MAXIMIZE_BOX,
  }),
);
/** Wider than any screen: wx does not wrap a dialog's text at a reading width. */
const ANY_WIDTH = 16_000;

const toSize = ([width, height]: [number, number]): Size => ({ width, height });

function applyFrame(object: XrcObject, builder: XrcBuilder): void {
  const { dialog } = builder;
  const flags = object.flags();
  if (flags.length)
    dialog.windowStyle = flags.reduce(
      (bits, flag) =>
        bits | (STYLE_BITS.has(flag) && object.hasStyle(flag) ? STYLE_BITS.get(flag)! : 0),
      0,
    );
  const extra = [...flags, ...object.flags('exstyle')];
  dialog.contextHelp = extra.some((flag) => flag.endsWith('CONTEXTHELP'));
  dialog.metal = extra.includes('wxDIALOG_EX_METAL');
  dialog.icon = bitmapUrl(object, builder, 'icon') ?? null;
  dialog.size = toSize(object.pair('size'));
  dialog.minSize = toSize(object.pair('minsize'));
  const position = object.pair('pos');
  if (!object.bool('centered')) dialog.move(...position);
}

const contentOf = (dialog: WxDialog): Element =>
  dialog.shadowRoot!.querySelector('[part=content]')!;

/**
 * A file's widths were chosen for a desktop, so the largest give way until the content fits the
 * screen. If that does not help, they stay and the content scrolls.
 */
function narrowToScreen(dialog: WxDialog): void {
  const content = contentOf(dialog);
  for (const share of [null, 90, 80, 70, 60, 50, 40, 30, null]) {
    dialog.style.setProperty('--_xrc-widest', share ? `${share}vw` : '');
    if (content.scrollWidth <= content.clientWidth) return;
  }
}

/** wx never makes a dialog smaller than its sizer needs. */
function growToFit(dialog: WxDialog): void {
  const content = contentOf(dialog);
  for (const [side, scroll, client] of [
    ['width', 'scrollWidth', 'clientWidth'],
    ['height', 'scrollHeight', 'clientHeight'],
  ] as const) {
    const missing = content[scroll] - content[client];
    if (missing > 0) dialog.size = { ...dialog.size, [side]: dialog.size[side] + missing };
  }
}

function chooseButtons(dialog: WxDialog): void {
  const present = (name: string): Element | null => dialog.querySelector(`button[name=${name}]`);
  const affirmative = ['wxID_OK', 'wxID_YES', 'wxID_SAVE', 'wxID_CLOSE'].find(present);
  if (!affirmative) return;
  dialog.affirmativeId = xrcId(affirmative);
  if (affirmative !== 'wxID_CLOSE' && !dialog.querySelector('[data-wx-default]')) {
    present(affirmative)!.toggleAttribute('data-wx-default', true);
  }
}

function fillWizard(object: XrcObject, builder: XrcBuilder): void {
  for (const each of object.children.filter(({ className }) =>
    className.startsWith('wxWizardPage'),
  )) {
    const page = builder.dialog.appendChild(buildPage(each, builder));
    if (each.name) page.dataset.xrcName = each.name;
  }
}

function fillPropertySheet(object: XrcObject, builder: XrcBuilder): void {
  const { dialog } = builder;
  const names = object
    .flags('buttons')
    .map((flag) => flag.slice(2).toLowerCase().replace('yes_no', 'yes no').replace('_', '-'));
  dialog.buttons = names.join(' ');
  dialog.append(make('div', 'filled', {}, [notebook(object, builder)]));
}

/** Builds a new dialog, and returns its builder, which has the content and the warnings. */
export function buildDialog(
  object: XrcObject,
  { baseUrl, art }: { baseUrl?: string | URL; art?: XrcBuilder['art'] },
): XrcBuilder {
  const { className, name } = object;
  const dialog = new (className === 'wxWizard' ? WxWizard : WxDialog)({
    title: object.text('title'),
    name: name || undefined,
    id: xrcId(name),
  });
  const base = baseUrl ? new URL(baseUrl, document.baseURI).href : document.baseURI;
  const builder = new XrcBuilder(dialog, xrcHandlers, base, art);
  renameUnusableFields(object, builder);
  const [maxWidth, maxHeight] = object.pair('maxsize');
  dialog.maxSize = { width: maxWidth < 0 ? ANY_WIDTH : maxWidth, height: maxHeight };
  dialog.dataset.xrc = '';
  dialog.addEventListener('wx-init-dialog', () => adoptSheet(dialog, xrcStyles.styleSheet!));

  if (className === 'wxPanel') {
    dialog.caption = name;
    dialog.append(make('div', 'filled', {}, [make('div', 'item', {}, [builder.build(object)])]));
  } else {
    if (!dialog.caption) dialog.ariaLabel = name;
    if (object.raw('help')) dialog.dataset.wxHelp = object.text('help');
    applyFrame(object, builder);
    if (className === 'wxWizard') fillWizard(object, builder);
    else if (className === 'wxPropertySheetDialog') fillPropertySheet(object, builder);
    else builder.buildChildren(object, dialog);
    if (!/^wx(Wizard|(PropertySheet)?Dialog)$/.test(className))
      builder.warn(object, 'is loaded as a plain wxDialog');
    builder.warnOfUnheeded(object);
    if (Math.max(...object.pair('size')) >= 0)
      dialog.addEventListener('wx-show', () => growToFit(dialog), { once: true });
  }
  dialog.addEventListener('wx-show', () => narrowToScreen(dialog));
  if (!dialog.buttons) chooseButtons(dialog);
  keepMainButtonsInView(dialog);
  return builder;
}
