import { isControl } from '../shared/controls.js';
import {
  focusControl,
  focusedElement,
  focusFirst,
  isTabStop,
  rememberPlace,
} from '../shared/focus.js';
import { listen } from '../shared/listen.js';
import { shared } from '../shared/state.js';
import {
  contentOf,
  contentsOf,
  enclosingDialog,
  isWithin,
  targetOf,
  windowOf,
} from '../shared/tree.js';
import type { Buttons } from './buttons.js';
import type { Host } from './feature.js';

interface FocusHost extends Host<{ frameRole: string }> {
  readonly buttons: Pick<Buttons, 'defaultButton'>;
}

/** Where focus goes when the dialog opens, is activated again, and ends. */
export class FocusKeeper {
  readonly #host: FocusHost;
  #last?: HTMLElement;
  #returnToOpener?: () => boolean;

  constructor(host: FocusHost) {
    this.#host = host;
  }

  get isInside(): boolean {
    return isWithin(focusedElement(), this.#host.dialog);
  }

  /** Whether focus is in this dialog, and not in one nested in it. */
  get isHere(): boolean {
    const focused = focusedElement();
    return !!focused && enclosingDialog(focused) === this.#host.dialog;
  }

  attach(run: AbortSignal): void {
    const { frame } = this.#host;
    const opener = focusedElement();
    this.#last = undefined;
    this.#returnToOpener = opener && opener !== document.body ? rememberPlace(opener) : undefined;
    this.#notePageFocus(opener);

    // Moves within one component do not reach the frame, but the last `focusout` always does.
    const note = (event: FocusEvent): void => {
      if (windowOf(event) !== frame || shared().restacking) return;
      const target = targetOf(event);
      if (target !== frame && !target.closest('.chrome')) this.#last = target;
      this.#notePageFocus(event.relatedTarget as Element | null);
    };
    listen(frame, run, { focusin: note, focusout: note }, true);
  }

  /** Focuses the control that last had focus, or else the best one to start in. */
  resume(): void {
    const { dialog, frame, buttons } = this.#host;
    // An iconized dialog shows nothing but its title bar.
    const known = dialog.isIconized() ? frame.querySelector('[part=minimize-box]') : this.#last;
    if (focusFirst([known])) return;

    const contents = contentsOf(frame);
    const stops = contents.filter(
      (each) => isTabStop(each) && !each.closest('.chrome') && each !== contentOf(frame),
    );
    const controls = stops.filter(isControl);
    const chosenGroups = new Set(controls.flatMap(({ checked, name }) => (checked ? name : [])));
    const candidates = [
      ...contents.filter((each) => each.hasAttribute('autofocus')),
      // In an alert, the answer matters more than any checkbox beside it.
      ...(dialog.frameRole === 'alertdialog' ? [] : controls).filter(
        ({ type, checked, name }) => type !== 'radio' || checked || !chosenGroups.has(name),
      ),
      buttons.defaultButton(contents)?.element,
      ...stops,
      frame,
    ];
    // Measured first, as a change of focus would make the browser lay out again.
    const { scrollHeight, clientHeight } = contentOf(frame);
    const target = candidates.find((each) => each && focusControl(each));
    if (target && scrollHeight > clientHeight + 1) this.#keepInView(target);
  }

  /** Long content is read from its top, so focus starts on its scrolling box unless a field is in view. */
  #keepInView(target: HTMLElement): void {
    const content = contentOf(this.#host.frame);
    if (target.hasAttribute('autofocus')) return target.scrollIntoView({ block: 'nearest' });
    const inView = target.getBoundingClientRect().top < content.getBoundingClientRect().bottom - 8;
    if (inView && isWithin(target, content)) return;
    content.tabIndex = 0;
    focusFirst([content]);
    // Firefox has scrolled to the control that it picked by itself.
    content.scrollTop = 0;
  }

  /** Sends focus back to the opener. Tells whether it found a place. */
  giveBack(): boolean {
    const returnToOpener = this.#returnToOpener;
    this.#returnToOpener = this.#last = undefined;
    return !!returnToOpener?.();
  }

  #notePageFocus(element: Element | null): void {
    if (element instanceof Element && !enclosingDialog(element)) {
      shared().pageFocus = new WeakRef(element);
    }
  }
}
