import { css, html } from 'lit';
import { titleBox, WxDialogEvent, type DialogCore, type Extension } from '../../core/index.js';
import { CANCELABLE, popupStyles } from '../../core/internal.js';
import { withAttributes } from '../../dom/attributes.js';
import { listenToAll, swallow } from '../../dom/listen.js';
import { hidePopover, showPopoverAt } from '../../dom/popover.js';
import { keepsDrags } from '../../dom/touch.js';
import { ancestry, closest, isDisabled, targetOf } from '../../dom/tree.js';

/**
 * Fires when the user asks for help with a control. `preventDefault()` keeps the tip from being
 * shown.
 */
export class WxHelpEvent extends WxDialogEvent {
  constructor(
    /** The control that the user wants help with. */
    readonly control: Element,
    /** The control's help text. */
    readonly text: string,
  ) {
    super('wx-help', CANCELABLE);
  }
}

export interface HelpEventMap {
  'wx-help': WxHelpEvent;
}

const QUESTION_MARK = 'M5.5 5.5a2.5 2.5 0 1 1 4 2Q8 8.5 8 10m0 3h0';
const PRESS_EVENTS = ['pointerdown', 'mousedown', 'pointerup', 'mouseup', 'click'];
const TOUCH_EVENTS = ['touchstart', 'touchmove', 'touchend'];

const styles = css`
  :host(:state(help)) dialog,
  :host(:state(help)) ::slotted(*) {
    cursor: help;
  }

  .float[part='help-tip'] {
    padding-inline: 10px;
  }
`;

/**
 * What the `contextHelp` extension adds to a dialog.
 *
 * @csspart help-box - The `?` button.
 * @csspart help-tip - The tip with a control's help text.
 * @fires {WxHelpEvent} wx-help - Fires when the user asks for help with a control. `preventDefault()` skips the tip.
 */
export declare class ContextHelpMembers extends DialogCore {
  /**
   * Adds a `?` button. That button and F1 show the text in a control's `data-wx-help`. In
   * wxWidgets, this is `DIALOG_EX_CONTEXTHELP`.
   * @attr context-help
   */
  contextHelp: boolean;
}

/**
 * Adds context help, which shows a tip for the control that the user points at or presses F1 in.
 */
export const contextHelp: Extension<void, ContextHelpMembers> = {
  name: 'contextHelp',
  members: (Base) => withAttributes(Base, { contextHelp: false }),
  labels: { contextHelp: 'What’s this?' },
  styles: [popupStyles, styles],
  create(context) {
    const { element: dialog } = context;
    let pointing: AbortController | undefined;
    const tip = (): HTMLElement | null => context.frame.querySelector('[role=tooltip]');

    function explain(target: HTMLElement): void {
      const control = closest<HTMLLabelElement>(target, 'label')?.control ?? target;
      const source = ancestry(control).find((each) => each.hasAttribute('data-wx-help'));
      const text = source?.getAttribute('data-wx-help') ?? '';
      const popover = tip();
      if (!dialog.dispatchEvent(new WxHelpEvent(control, text)) || !text || !popover) return;
      popover.textContent = text;
      showPopoverAt(popover, control);
    }

    function intercept(event: Event): void {
      const target = targetOf(event);
      if (closest(target, '.chrome')) return;
      swallow(event);
      // A disabled control gets no click, and neither does a touch that has been prevented.
      if (!['touchend', isDisabled(target) ? 'pointerup' : 'click'].includes(event.type)) return;
      setPointing(false);
      explain(target);
    }

    /** A slider would follow the finger. Anywhere else, a drag still scrolls and a tap still clicks. */
    function interceptTouch(event: Event): void {
      event.stopPropagation();
      if (keepsDrags(targetOf(event))) intercept(event);
    }

    function setPointing(on: boolean): void {
      if (on === !!pointing) return;
      pointing?.abort();
      pointing = on ? new AbortController() : undefined;
      context.setState('help', on);
      dialog.requestUpdate();
      if (!pointing) return;
      listenToAll(context.frame, pointing.signal, PRESS_EVENTS, intercept);
      listenToAll(context.frame, pointing.signal, TOUCH_EVENTS, interceptTouch);
    }

    context.onKey((event) => {
      if (event.key === 'F1' && dialog.contextHelp) explain(targetOf(event));
      else if (event.key !== 'Escape' || !pointing) return false;
      setPointing(false);
      return true;
    });
    context.on('hidden', () => {
      setPointing(false);
      hidePopover(tip());
    });
    context.addView(
      'title-end',
      () =>
        dialog.contextHelp &&
        !dialog.isIconized() &&
        titleBox(
          'help-box',
          dialog.label('contextHelp'),
          QUESTION_MARK,
          () => setPointing(!pointing),
          { pressed: !!pointing },
        ),
    );
    context.addView(
      'frame-end',
      () =>
        dialog.contextHelp &&
        html`<div part="help-tip" class="float" role="tooltip" aria-live="polite" popover></div>`,
    );
  },
};
