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
  WxDialog,
  type Size,
} from '../index.js';
import { adoptSheet } from '../shared/adopt-sheet.js';
import { XrcBuilder } from './builder.js';
import { make } from './elements.js';
import { bitmapUrl } from './handlers/bitmap.js';
import { xrcHandlers } from './handlers/index.js';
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
/** Styles that ask for what a browser does anyway. */
const HARMLESS =
  /^wx(TAB_TRAVERSAL|CLIP_CHILDREN|(NO_)?FULL_REPAINT_ON_RESIZE|DIALOG_MODAL|DIALOG_MODELESS|WS_EX_\w+|DIALOG_EX_\w+)$/;
/** Wider than any screen: wx does not wrap a dialog's text at a reading width. */
const ANY_WIDTH = 16_000;

const toSize = ([width, height]: [number, number]): Size => ({ width, height });

function applyFrame(object: XrcObject, builder: XrcBuilder): void {
  const { dialog } = builder;
  const flags = object.flags();
  for (const flag of flags) {
    if (!STYLE_BITS.has(flag) && !HARMLESS.test(flag))
      builder.warn(object, `has the style ${flag}, which has no effect here`);
  }
  if (flags.length)
    dialog.windowStyle = flags.reduce((bits, flag) => bits | (STYLE_BITS.get(flag) ?? 0), 0);
  const extra = [...flags, ...object.flags('exstyle')];
  dialog.contextHelp = extra.some((flag) => flag.endsWith('CONTEXTHELP'));
  dialog.metal = extra.includes('wxDIALOG_EX_METAL');
  dialog.icon = bitmapUrl(object, builder, 'icon') ?? null;
  dialog.size = toSize(object.pair('size'));
  dialog.minSize = toSize(object.pair('minsize'));
  if (!object.bool('centered')) dialog.move(...object.pair('pos'));
}

/** wx never makes a dialog smaller than its sizer needs. */
function growToFit(dialog: WxDialog): void {
  const content = dialog.shadowRoot!.querySelector('[part=content]')!;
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

export function buildDialog(object: XrcObject, baseUrl: string): [WxDialog, warnings: string[]] {
  const isPanel = object.className === 'wxPanel';
  const dialog = new WxDialog({
    title: object.text('title'),
    name: object.name || undefined,
    id: xrcId(object.name),
  });
  const builder = new XrcBuilder(dialog, xrcHandlers, baseUrl);
  const [maxWidth, maxHeight] = object.pair('maxsize');
  dialog.maxSize = { width: maxWidth < 0 ? ANY_WIDTH : maxWidth, height: maxHeight };
  dialog.dataset.xrc = '';

  if (isPanel) {
    dialog.caption = object.name;
    dialog.append(make('div', 'filled', {}, [builder.build(object)]));
  } else {
    if (object.className !== 'wxDialog') builder.warn(object, 'is loaded as a plain wxDialog');
    if (!dialog.caption) dialog.ariaLabel = object.name;
    if (object.raw('help')) dialog.dataset.wxHelp = object.text('help');
    applyFrame(object, builder);
    builder.buildChildren(object, dialog);
    if (Math.max(...object.pair('size')) >= 0)
      dialog.addEventListener('wx-show', () => growToFit(dialog), { once: true });
  }
  chooseButtons(dialog);

  dialog.addEventListener('wx-init-dialog', () => adoptSheet(dialog, xrcStyles.styleSheet!));
  return [dialog, builder.warnings];
}
