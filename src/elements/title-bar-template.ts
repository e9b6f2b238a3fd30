import { html, nothing, type TemplateResult } from 'lit';
import type { DialogLabel } from '../core/labels.js';
import { targetOf } from '../dom/tree.js';
import type { DialogControllers } from './dialog-controllers.js';

const GLYPHS = {
  systemMenu: 'M2.5 3h11v10h-11zm0 3h11',
  contextHelp: 'M5.5 5.5a2.5 2.5 0 1 1 4 2Q8 8.5 8 10m0 3h0',
  minimize: 'M3.5 11.5h9',
  maximize: 'M3.5 3.5h9v9h-9z',
  restore: 'M3 6h7v7H3zm3-3h7v7',
  close: 'm4 4 8 8m0-8-8 8',
};

const glyph = (name: keyof typeof GLYPHS): TemplateResult =>
  html`<svg class="glyph" viewBox="0 0 16 16" aria-hidden="true"><path d=${GLYPHS[name]} /></svg>`;

/** Whether a press belongs to something in the bar, not to the bar itself. */
const isOnControl = (event: Event): boolean =>
  !!targetOf(event).closest('button,a,input,select,label,[role=menu]');

function iconTemplate({ dialog }: DialogControllers, fallback: unknown): TemplateResult {
  const { icon, icons } = dialog;
  const srcset = icons?.map(({ src, size }) => `${src.replace(/\s/g, '%20')} ${size}w`).join();
  const image = html`<img
    alt=""
    sizes="16px"
    src=${icon ?? nothing}
    srcset=${srcset || nothing}
  />`;
  return html`<span part="icon"
    ><slot name="icon">${icon || srcset ? image : fallback}</slot></span
  >`;
}

function menuTemplate(controllers: DialogControllers): TemplateResult {
  const { dialog, menu, drag, windowState, canClose } = controllers;
  const { isNormal, iconized, maximized } = windowState;
  const item = (label: DialogLabel, enabled: boolean, act: () => unknown): TemplateResult =>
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

  return html`<div
    role="menu"
    part="menu"
    popover="manual"
    tabindex="-1"
    aria-label=${dialog.label('systemMenu')}
    @focusout=${({ relatedTarget }: FocusEvent) =>
      (relatedTarget as Element | null)?.closest('[role=menu]') || menu.close(false)}
  >
    ${[
      item('restore', !isNormal, () => dialog.restore()),
      item('move', isNormal, () => drag.startByKeyboard()),
      item('size', isNormal && dialog.resizeBorder, () => drag.startByKeyboard('se')),
      item('minimize', !iconized && dialog.minimizeBox, () => dialog.iconize()),
      item('maximize', !maximized && dialog.maximizeBox, () => dialog.maximize()),
      item('close', canClose, () => dialog.close()),
    ]}
  </div>`;
}

export function titleBarTemplate(controllers: DialogControllers): TemplateResult {
  const { dialog, menu, drag, help, windowState, canClose } = controllers;
  const { iconized, maximized } = windowState;
  const hasIcon = dialog.icon || dialog.icons?.length || controllers.slotted('icon');

  const box = (part: string, name: keyof typeof GLYPHS, act: () => unknown): TemplateResult =>
    html`<button
      class="box"
      part=${part}
      aria-label=${dialog.label(name)}
      aria-pressed=${name === 'contextHelp' ? help.isPointing : nothing}
      ?disabled=${name === 'close' && !canClose}
      @click=${act}
    >
      ${glyph(name)}
    </button>`;
  const systemMenu = (): TemplateResult =>
    html`<button
      class="box"
      part="system-menu"
      aria-label=${dialog.label('systemMenu')}
      aria-haspopup="menu"
      aria-expanded=${menu.isOpen}
      @click=${() => (menu.isOpen ? menu.close(true) : menu.open())}
    >
      ${iconTemplate(controllers, glyph('systemMenu'))}
    </button>`;
  const okBox = (): TemplateResult =>
    html`<button class="box" part="ok-box" @click=${() => dialog.doOK() || dialog.close()}>
      ${dialog.label('ok')}
    </button>`;
  const toggleIconized = (): void => dialog.iconize(!iconized);
  const toggleMaximized = (): void => dialog.maximize(!maximized);

  const boxes = [
    !iconized &&
      dialog.contextHelp &&
      box('help-box', 'contextHelp', () => help.setPointing(!help.isPointing)),
    !iconized && dialog.okBox && okBox(),
    (iconized || dialog.minimizeBox) &&
      box('minimize-box', iconized ? 'restore' : 'minimize', toggleIconized),
    !iconized &&
      dialog.maximizeBox &&
      box('maximize-box', maximized ? 'restore' : 'maximize', toggleMaximized),
    !dialog.noCloseBox && box('close-box', 'close', () => dialog.close()),
    menu.isOpen && menuTemplate(controllers),
  ];

  return html`<div
    part="title-bar"
    class="chrome"
    @pointerdown=${(event: PointerEvent) => isOnControl(event) || controllers.grab(event)}
    @click=${(event: Event) => iconized && !isOnControl(event) && toggleIconized()}
    @dblclick=${(event: Event) => dialog.maximizeBox && !isOnControl(event) && toggleMaximized()}
    @contextmenu=${(event: MouseEvent) => menu.open(event) && event.preventDefault()}
  >
    ${dialog.noSystemMenu ? (hasIcon ? iconTemplate(controllers, nothing) : nothing) : systemMenu()}
    <div part="caption" id="caption">
      <slot name="caption" ?hidden=${drag.byKeyboard}>${dialog.caption}</slot>
      <span role="status">${drag.byKeyboard ? dialog.label('arrowKeys') : nothing}</span>
    </div>
    ${boxes.map((each) => each || nothing)}
  </div>`;
}
