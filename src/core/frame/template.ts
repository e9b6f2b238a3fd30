import { html, nothing, type TemplateResult } from 'lit';
import { hasOrIs, slotted, textByIds } from '../../dom/tree.js';
import type { Busy } from '../busy.js';
import type { Place, Services } from '../context.js';
import { CROSS } from './styles.js';

export const glyph = (path: string): TemplateResult =>
  html`<svg class="glyph" viewBox="0 0 16 16" aria-hidden="true"><path d=${path} /></svg>`;

/** Returns the template of a button for the title bar. */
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

/**
 * The controls in the title bar that keep a press for themselves. A press anywhere else starts a
 * drag.
 */
export const TITLE_BAR_CONTROL = 'button,a,input,select,label,[role=menu],[part=header-actions]';

const HEADING = 'h1,h2,h3,h4,h5,h6,[role=heading]';

/** What the frame shows of its element. */
export interface Framed extends HTMLElement {
  readonly caption: string | null;
  readonly frameRole: string;
  /** The text that stands in place of the caption, and so names the dialog. */
  readonly lead?: string;
  /** What an alert says after its lead. */
  readonly remarks?: string;
  readonly noCloseBox: boolean;
  label(key: string): string;
  close(): unknown;
  isBusy(): boolean;
  isIconized(): boolean;
  requestUpdate(): void;
}

/** `content` is what a subclass draws before the default slot. */
export function frameTemplate(
  { element, hasTitleBar, canClose, busy }: Services<Framed> & { busy: Busy },
  at: (place: Place) => unknown,
  content: unknown,
): TemplateResult {
  // A minimized dialog needs a title bar, so that the user can restore it.
  const hasBar = hasTitleBar || element.isIconized();
  const slottedCaption = slotted(element, 'caption');
  // Ids on the element do not reach into its shadow root, so their texts are copied.
  const authorsName = textByIds(element, 'aria-labelledby');
  const { lead } = element;
  const description =
    textByIds(element, 'aria-describedby') ||
    element.getAttribute('aria-description') ||
    (lead && element.remarks);
  const namedBySlot = hasBar && slottedCaption && !authorsName;
  const name =
    authorsName ||
    slottedCaption?.textContent?.trim() ||
    lead ||
    element.caption ||
    element.getAttribute('aria-label');
  const isAlert = element.frameRole === 'alertdialog';

  const hasDescription = !!slotted(element, 'description');
  const describedBy = hasDescription ? 'description' : isAlert && !lead ? 'content' : nothing;
  // A heading of the author's keeps its own level.
  const isHeading = slottedCaption ? !hasOrIs(slottedCaption, HEADING) : !!element.caption;

  const slotBox = (name: string): unknown =>
    html`<div part=${name} id=${name} ?hidden=${!slotted(element, name)}>
      <slot name=${name}></slot>
    </div>`;
  const closeBox = (): TemplateResult =>
    titleBox('close-box', element.label('close'), CROSS, () => element.close(), {
      disabled: !canClose,
    });
  // The caption is no fallback of its slot, because Chromium ignores `touch-action` on such a text.
  const titleBar = (): TemplateResult =>
    html`<div part="title-bar" class="chrome">
      ${at('title-start')}
      <div part="caption" id="caption">
        <span
          part="caption-text"
          role=${isHeading ? 'heading' : nothing}
          aria-level=${isHeading ? 2 : nothing}
          ><slot name="caption"></slot>${slottedCaption ? nothing : element.caption}</span
        >
        ${at('title')}
      </div>
      ${slotBox('header-actions')}${at('title-end')}${element.noCloseBox ? nothing : closeBox()}
    </div>`;

  // Without its role, the holder of a closed dialog would be an empty section to screen readers.
  // `autofocus` on the layer, which cannot take focus, keeps a raised popover from moving it.
  return html`<div class="holder" role="none">
    <div class="layer" popover="manual" autofocus>
      ${at('behind-frame')}
      <dialog
        part="dialog"
        tabindex="-1"
        role=${isAlert ? 'alertdialog' : nothing}
        aria-label=${(!namedBySlot && name) || nothing}
        aria-labelledby=${namedBySlot ? 'caption' : nothing}
        aria-describedby=${description ? nothing : describedBy}
        aria-description=${description || nothing}
        aria-busy=${busy.isBusy && !busy.isOverdue}
        @slotchange=${() => element.requestUpdate()}
      >
        <i class="least-width"></i>
        <div
          part="header"
          class=${hasBar && !hasDescription ? 'bar-only' : nothing}
          ?hidden=${!hasBar && !hasDescription}
        >
          ${hasBar ? titleBar() : nothing}${slotBox('description')}
        </div>
        ${at('above-content')}
        <div part="content" id="content">${content}<slot></slot></div>
        <div part="error" role="alert">${busy.message || nothing}</div>
        <div class="unseen">
          <div aria-live="polite" aria-busy="false">${busy.status || nothing}</div>
        </div>
        ${at('above-buttons')}${at('below-content')}${at('frame-end')}
      </dialog>
    </div>
  </div>`;
}
