import { html, nothing, type TemplateResult } from 'lit';
import { EDGES } from '../core/geometry.js';
import { buttonRowTemplate } from './button-row.js';
import type { DialogControllers } from './dialog-controllers.js';
import { titleBarTemplate } from './title-bar-template.js';

function resizeHandles(controllers: DialogControllers): TemplateResult[] {
  return EDGES.map(
    (edge) =>
      html`<div
        part="resize-handle"
        class="chrome ${[...edge].join(' ')}"
        data-edge=${edge}
        @pointerdown=${(event: PointerEvent) => controllers.grab(event, edge)}
      ></div>`,
  );
}

/** `content` is what a subclass draws before the default slot. */
export function dialogTemplate(controllers: DialogControllers, content: unknown): TemplateResult {
  const { dialog, commands, validation, windowState } = controllers;
  const label = (key: string): string => dialog.label(key);
  // An iconized dialog needs a bar to be restored by.
  const hasBar = controllers.hasTitleBar || windowState.iconized;
  const namedBySlot = hasBar && !!controllers.slotted('caption');
  const isAlert = dialog.frameRole === 'alertdialog';

  // `autofocus` on the layer, which cannot take focus, keeps a raised popover from moving it.
  return html`<div class="layer" popover="manual" autofocus>
    <dialog
      part="dialog"
      closedby="none"
      tabindex="-1"
      role=${isAlert ? 'alertdialog' : nothing}
      aria-label=${(!namedBySlot && (dialog.caption || dialog.ariaLabel)) || nothing}
      aria-labelledby=${namedBySlot ? 'caption' : nothing}
      aria-describedby=${isAlert ? 'content' : nothing}
      aria-busy=${commands.busy}
      @slotchange=${() => dialog.requestUpdate()}
    >
      ${hasBar ? titleBarTemplate(controllers) : nothing}
      <div part="toolbar" ?hidden=${!dialog.toolBar}><slot name="toolbar"></slot></div>
      <div part="content" id="content">${content}<slot></slot></div>
      <div part="error" role="alert">${validation.summary || nothing}</div>
      <div
        part="button-row"
        class="row"
        ?hidden=${!dialog.buttons && !controllers.slotted('buttons')}
      >
        <slot name="buttons"></slot>
        ${buttonRowTemplate(dialog, dialog.buttonOrder, label, commands.busy)}
      </div>
      ${dialog.resizeBorder && windowState.isNormal ? resizeHandles(controllers) : nothing}
      ${dialog.contextHelp ? html`<div part="help-tip" role="tooltip" aria-live="polite" popover></div>` : nothing}
    </dialog>
  </div>`;
}
