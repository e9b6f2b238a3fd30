import { html, nothing, type TemplateResult } from 'lit';
import { titleBox, type DialogCore, type Place } from '../../core/index.js';
import { glyph } from '../../core/internal.js';
import { closest, slotted } from '../../dom/tree.js';
import type { Dragging } from './dragging.js';
import { EDGES, lengthAt } from './geometry-rules.js';
import type { SystemMenu } from './system-menu.js';
import type { WindowState } from './window-state.js';
import { screenSize } from '../../dom/viewport.js';

/** The attributes and members of the element that a window draws and calls. */
export interface WindowElement {
  readonly icon: string | null;
  readonly icons?: DialogIcon[];
  readonly noSystemMenu: boolean;
  readonly noMove: boolean;
  readonly okBox: boolean;
  readonly minimizeBox: boolean;
  readonly maximizeBox: boolean;
  readonly resizeBorder: boolean;
  doOK(): boolean;
  maximize(on?: boolean): void;
  restore(): void;
}

/** One size of a dialog's icon. */
export interface DialogIcon {
  /** The image's URL. */
  src: string;
  /** The image's width in pixels. */
  size: number;
}

interface WindowParts {
  dialog: DialogCore & WindowElement;
  state: WindowState;
  drag: Dragging;
  menu: SystemMenu;
  canClose: boolean;
  isDrawer: boolean;
  /** The boxes that the program has turned off. */
  disabled: Set<string>;
}

const GLYPHS = {
  systemMenu: 'M2.5 3h11v10h-11zm0 3h11',
  minimize: 'M3.5 11.5h9',
  maximize: 'M3.5 3.5h9v9h-9z',
  restore: 'M3 6h7v7H3zm3-3h7v7',
};

function iconTemplate(dialog: WindowElement, fallback: unknown): TemplateResult {
  const { icon, icons } = dialog;
  const srcset = icons?.map(({ src, size }) => `${src.replace(/\s/g, '%20')} ${size}w`).join();
  const image = html`<img
    alt=""
    sizes="16px"
    src=${icon ?? nothing}
    srcset=${srcset || nothing}
  />`;
  return html`<span part="icon" class="box"
    ><slot name="icon">${icon || srcset ? image : fallback}</slot></span
  >`;
}

function menuTemplate(parts: WindowParts): TemplateResult {
  const { dialog, menu, drag, state, canClose, disabled } = parts;
  const { isNormal, iconized, maximized } = state;
  const item = (label: string, enabled: boolean, act: () => unknown): TemplateResult =>
    html`<button
      role="menuitem"
      part="menu-item"
      tabindex="-1"
      ?disabled=${!enabled}
      @click=${() => {
        menu.close(true);
        act();
      }}
    >
      ${dialog.label(label)}
    </button>`;
  const closeIfLeft = ({ relatedTarget }: FocusEvent): void => {
    const staysInMenu = relatedTarget instanceof Element && closest(relatedTarget, '[role=menu]');
    if (!staysInMenu) menu.close(false);
  };

  return html`<div
    role="menu"
    part="menu"
    class="float"
    popover="manual"
    tabindex="-1"
    aria-label=${dialog.label('systemMenu')}
    @focusout=${closeIfLeft}
  >
    ${[
      item('restore', iconized || maximized, () => dialog.restore()),
      item('move', isNormal && !dialog.noMove, () => drag.startByKeyboard()),
      item('size', isNormal && dialog.resizeBorder, () => drag.startByKeyboard('se')),
      item('minimize', !iconized && dialog.minimizeBox && !disabled.has('minimize'), () =>
        dialog.iconize(),
      ),
      item('maximize', !maximized && dialog.maximizeBox && !disabled.has('maximize'), () =>
        dialog.maximize(),
      ),
      item('close', canClose, () => dialog.close()),
    ]}
  </div>`;
}

function titleStart(parts: WindowParts): unknown {
  const { dialog, menu } = parts;
  const hasIcon = dialog.icon || dialog.icons?.length || slotted(dialog, 'icon');
  // A drawer cannot be moved or sized from the menu, which would hold nothing but Close.
  const isUseless = parts.isDrawer && !dialog.minimizeBox && !dialog.maximizeBox;
  if (dialog.noSystemMenu || isUseless) return hasIcon && iconTemplate(dialog, nothing);
  const isOptional = !(hasIcon || dialog.minimizeBox || dialog.maximizeBox);
  return html`<button
    class="box ${isOptional ? 'optional' : ''}"
    part="system-menu"
    aria-label=${dialog.label('systemMenu')}
    aria-haspopup="menu"
    aria-expanded=${menu.isOpen}
    @click=${() => (menu.isOpen ? menu.dismiss(true) : menu.open())}
  >
    ${iconTemplate(dialog, glyph(GLYPHS.systemMenu))}
  </button>`;
}

function titleEnd(parts: WindowParts): unknown {
  const {
    dialog,
    menu,
    state: { iconized, maximized },
  } = parts;
  const box = (part: string, name: keyof typeof GLYPHS, act: () => unknown): TemplateResult =>
    titleBox(part, dialog.label(name), GLYPHS[name], act, { disabled: parts.disabled.has(name) });
  const accept = (): void => {
    const isHandled = dialog.doOK();
    if (!isHandled) void dialog.close();
  };
  const boxes = [
    !iconized &&
      dialog.okBox &&
      html`<button class="box" part="ok-box" @click=${accept}>${dialog.label('ok')}</button>`,
    (iconized || dialog.minimizeBox) &&
      box('minimize-box', iconized ? 'restore' : 'minimize', () => dialog.iconize(!iconized)),
    !iconized &&
      dialog.maximizeBox &&
      box('maximize-box', maximized ? 'restore' : 'maximize', () => dialog.maximize(!maximized)),
    menu.isOpen && menuTemplate(parts),
  ];
  return boxes.map((each) => each || nothing);
}

const windowEdges = (): TemplateResult[] =>
  EDGES.map(
    (edge) =>
      html`<div
        part="resize-handle"
        class="chrome ${[...edge].join(' ')}"
        data-edge=${edge}
      ></div>`,
  );

function drawerEdge({ dialog, state, drag }: WindowParts): unknown {
  const edge = state.drawerEdge;
  if (!edge) return;
  const length = lengthAt(edge);
  return html`<div
    part="resize-handle"
    class="chrome ${edge}"
    data-edge=${edge}
    role="separator"
    tabindex="0"
    aria-label=${dialog.label('size')}
    aria-orientation=${length === 'width' ? 'vertical' : 'horizontal'}
    aria-valuenow=${Math.max(0, Math.round((100 * state.geometry.rect[length]) / screenSize()[length]))}
    @keydown=${(event: KeyboardEvent) => drag.resizeByKey(event, edge)}
  ></div>`;
}

export const WINDOW_TEMPLATES: Partial<Record<Place, (parts: WindowParts) => unknown>> = {
  'title-start': titleStart,
  title: ({ dialog, drag }) =>
    html`<span role="status">${drag.byKeyboard ? dialog.label('arrowKeys') : nothing}</span>`,
  'title-end': titleEnd,
  'above-content': ({ dialog }) =>
    html`<div part="toolbar" ?hidden=${!slotted(dialog, 'toolbar')}>
      <slot name="toolbar"></slot>
    </div>`,
  'frame-end': (parts) =>
    parts.dialog.resizeBorder && (parts.state.isNormal ? windowEdges() : drawerEdge(parts)),
};
