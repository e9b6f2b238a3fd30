import { contentOf, contentsOf, shownWindows, topModal, windowOf } from '../../core/index.js';
import { isLifting, replaces, type FrameExtension } from '../../core/internal.js';
import { isControl } from '../../dom/controls.js';
import { focusControl, focusedElement, focusFirst, isTabStop } from '../../dom/focus.js';
import { listen, oncePerFrame } from '../../dom/listen.js';
import { closest, isRendered, isWithin, overflows, targetOf } from '../../dom/tree.js';
import { isMarkedDestructive } from '../button-row/row-look.js';
import { rememberPlace } from './opener.js';

export interface Focus {
  /** Focuses the control that last had focus, or else the best one to start in. */
  resume(): void;
  /** Focuses the best control to start in, as on opening. */
  start(): void;
}

interface FocusHints {
  defaultItem?: HTMLElement | null;
  frameRole?: string;
  findButton?(id: string): HTMLElement | null;
  isDestructiveButton?(element: HTMLElement): boolean;
}

/**
 * Focus never starts in these elements. An iframe is among them because its keys never reach the
 * dialog, so Esc could not close it.
 */
const NO_START = '.chrome,[slot=header-actions],iframe';

/** For each shown dialog, the function that gives focus back to its opener. */
const returns = new WeakMap<Element, (() => boolean) | undefined>();

/**
 * Moves focus into the dialog when it opens or becomes active, and gives focus back when it ends.
 */
export const focus: FrameExtension<Focus, FocusHints> = {
  name: 'focus',
  create(context) {
    const { element: dialog } = context;
    let last: HTMLElement | undefined;

    function resume(): void {
      const { frame } = context;
      // An iconized dialog shows nothing but its title bar.
      if (!focusFirst([dialog.isIconized() ? frame.querySelector('[part=minimize-box]') : last]))
        start();
    }

    const isDestructive = (element: HTMLElement): boolean =>
      (dialog.isDestructiveButton?.(element) ?? isMarkedDestructive(element)) ||
      // A component passes the focus on to a control of its own.
      !!element.shadowRoot?.querySelector('[data-wx-destructive]');

    /** A destructive default button leaves the focus to one by which the user backs out. */
    function firstButtons(): (HTMLElement | null | undefined)[] {
      const { defaultItem } = dialog;
      if (!defaultItem || !isDestructive(defaultItem)) return [defaultItem];
      return ['cancel', 'no', 'close'].map((id) => dialog.findButton?.(id));
    }

    function start(): void {
      const { frame } = context;
      const content = contentOf(frame);
      const contents = contentsOf(frame);
      const stops = contents.filter(
        (each) => isTabStop(each) && !closest(each, NO_START) && each !== content,
      );
      // A control that an extension draws around the content, such as "Don't ask again", is a side matter.
      const isDrawnAround = (each: Element): boolean =>
        frame.contains(each) && !content.contains(each);
      const controls = stops.filter(isControl).filter((each) => !isDrawnAround(each));
      const chosenGroups = new Set(controls.flatMap(({ checked, name }) => (checked ? name : [])));
      const candidates = [
        ...contents.filter((each) => each.hasAttribute('autofocus')),
        frame.autofocus ? frame : null,
        // In an alert, the answer matters more than any checkbox beside it.
        ...(dialog.frameRole === 'alertdialog' ? [] : controls).filter(
          ({ type, checked, name }) => type !== 'radio' || checked || !chosenGroups.has(name),
        ),
        ...firstButtons(),
        ...stops,
        frame,
      ];
      // The content is measured first, because a change of focus would make the browser lay it out
      // again.
      const isLong = content.scrollHeight > content.clientHeight + 1;
      // A control that has just been hidden may still have focus.
      const target = candidates.find(
        (each) =>
          each && isRendered(each) && !isDestructive(each as HTMLElement) && focusControl(each),
      );
      if (target && isLong) keepInView(target, content);
    }

    /** Content that scrolls must be reachable by keyboard, and Safari does not see to that. */
    function makeScrollerFocusable(): void {
      const content = contentOf(context.frame);
      if (overflows(content) && getComputedStyle(content).overflow !== 'visible')
        content.tabIndex = 0;
      else content.removeAttribute('tabindex');
    }

    context.onRun((run) => {
      const { frame } = context;
      const opener = focusedElement();
      last = undefined;
      // A dialog that a server has rendered anew takes over the opener of the old one.
      const old = shownWindows().find((each) => replaces(dialog, each.dialog))?.dialog;
      const hasOpener = opener && opener !== document.body;
      returns.set(dialog, old ? returns.get(old) : hasOpener ? rememberPlace(opener) : undefined);
      returns.delete(old!);
      // Moves within one component do not reach the frame, but the last `focusout` always does.
      const note = (event: FocusEvent): void => {
        const target = targetOf(event);
        const isOurs = windowOf(event) === frame && !isLifting();
        if (isOurs && target !== frame && !closest(target, '.chrome')) last = target;
      };
      listen(frame, run, { focusin: note, focusout: note }, true);
    });
    context.on('focus', resume);
    context.on('resize', makeScrollerFocusable);
    context.on('content', oncePerFrame(makeScrollerFocusable));
    context.on('hidden', (hadFocus) => {
      const giveBack = returns.get(dialog);
      returns.delete(dialog);
      last = undefined;
      if (hadFocus && !giveBack?.()) topModal()?.resumeFocus();
    });
    return { resume, start };
  },
};

/** Long content is read from its top, so focus starts on its scrolling box unless a field is in view. */
function keepInView(target: HTMLElement, content: HTMLElement): void {
  if (target.hasAttribute('autofocus')) return target.scrollIntoView({ block: 'nearest' });
  const inView = target.getBoundingClientRect().top < content.getBoundingClientRect().bottom - 8;
  if (inView && isWithin(target, content)) return;
  content.tabIndex = 0;
  focusFirst([content]);
  // Firefox has scrolled to the control that it picked by itself.
  content.scrollTop = 0;
}
