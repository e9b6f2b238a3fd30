import { html, nothing, type TemplateResult } from 'lit';
import { slotted, textByIds } from '../shared/tree.js';
import { buttonRowTemplate } from './button-row-template.js';
import { isWayOut } from './button-rules.js';
import type { Place } from './feature.js';
import type { Runner } from './runner.js';

export const glyph = (path: string): TemplateResult =>
  html`<svg class="glyph" viewBox="0 0 16 16" aria-hidden="true"><path d=${path} /></svg>`;

/** A button of the title bar. */
export const titleBox = (
  part: string,
  label: string,
  path: string,
  act: () => unknown,
  { disabled, pressed }: { disabled?: boolean; pressed?: boolean } = {},
): TemplateResult =>
  html`<button
    class="box"
    part=${part}
    aria-label=${label}
    aria-pressed=${pressed ?? nothing}
    ?disabled=${disabled}
    @click=${act}
  >
    ${glyph(path)}
  </button>`;

const CROSS = 'm4 4 8 8m0-8-8 8';

/** A subclass draws `content` before the default slot, and arranges the `standard` buttons among its own. */
export function frameTemplate(
  runner: Runner,
  content: unknown,
  arrange: (standard: unknown) => unknown,
): TemplateResult {
  const { dialog, commands, features } = runner;
  const label = (key: string): string => dialog.label(key);
  const at = (place: Place): unknown[] =>
    features.flatMap((each) => (each.render ? [each.render(place) || nothing] : []));
  const hasBar = runner.hasTitleBar || runner.forceTitleBar;
  const slottedCaption = slotted(dialog, 'caption');
  // Ids on the element do not reach into its shadow root, so their texts are copied.
  const authorsName = textByIds(dialog, 'aria-labelledby');
  const description =
    textByIds(dialog, 'aria-describedby') || dialog.getAttribute('aria-description');
  const namedBySlot = hasBar && slottedCaption && !authorsName;
  const name =
    authorsName ||
    slottedCaption?.textContent?.trim() ||
    dialog.caption ||
    dialog.getAttribute('aria-label');
  const isAlert = dialog.frameRole === 'alertdialog';

  const closeBox = (): TemplateResult =>
    titleBox('close-box', label('close'), CROSS, () => dialog.close(), {
      disabled: !runner.canClose,
    });
  const titleBar = (): TemplateResult =>
    html`<div part="title-bar" class="chrome">
      ${at('title-start')}
      <div part="caption" id="caption">
        <slot name="caption">${dialog.caption}</slot>
        ${at('title')}
      </div>
      ${at('title-end')}${dialog.noCloseBox ? nothing : closeBox()}
    </div>`;

  // `autofocus` on the layer, which cannot take focus, keeps a raised popover from moving it.
  return html`<div class="layer" popover="manual" autofocus>
    <dialog
      part="dialog"
      closedby="none"
      tabindex="-1"
      data-dock=${runner.dock ?? nothing}
      role=${isAlert ? 'alertdialog' : nothing}
      aria-label=${(!namedBySlot && name) || nothing}
      aria-labelledby=${namedBySlot ? 'caption' : nothing}
      aria-describedby=${isAlert && !description ? 'content' : nothing}
      aria-description=${description || nothing}
      aria-busy=${commands.busy}
      @slotchange=${() => dialog.requestUpdate()}
    >
      ${hasBar ? titleBar() : nothing} ${at('above-content')}
      <div part="content" id="content">${content}<slot></slot></div>
      <div part="error" role="alert">${commands.failure || nothing}</div>
      <div part="button-row" class="row" ?hidden=${!dialog.buttons && !slotted(dialog, 'buttons')}>
        <slot name="buttons"></slot>
        ${arrange(buttonRowTemplate(dialog, dialog.buttonOrder, label, (id) => commands.busy && !(commands.canInterrupt && isWayOut({ id }, dialog))))}
      </div>
      ${at('frame-end')}
    </dialog>
  </div>`;
}
