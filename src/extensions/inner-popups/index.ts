import { contentOf, type Extension } from '../../core/index.js';
import { listenToAll, oncePerFrame, onMutation } from '../../dom/listen.js';
import { setAttribute } from '../../dom/override.js';
import { childrenOf, floats, overflows, renderedChildrenOf } from '../../dom/tree.js';
import { screenSize } from '../../dom/viewport.js';
import { revealOffsetParents } from './offset-parents.js';

const WATCHED = {
  subtree: true,
  childList: true,
  attributeFilter: ['class', 'style', 'hidden', 'open', 'aria-expanded'],
};

/**
 * Lets a list that hangs from a field reach beyond the frame's edge, also when a script positions
 * the list.
 */
export const innerPopups: Extension = {
  name: 'innerPopups',
  styles: '#content.spill{overflow:visible}',
  create(context) {
    const { element: dialog } = context;
    function fit(): void {
      if (!dialog.isShown()) return;
      const content = contentOf(context.frame);
      const sticksOut = overflows(content);
      const spills = content.classList.toggle('spill', sticksOut && canSpill(content));
      setAttribute(content, 'tabindex', sticksOut && !spills ? '0' : null);
    }
    const fitSoon = oncePerFrame(fit);

    context.on('resize', fit);
    context.onRun((run) => {
      // A list can open without a change in the frame's size.
      onMutation([dialog], WATCHED, run, (records) => {
        if (records.every(({ target, type }) => target === dialog && type !== 'childList')) return;
        revealOffsetParents(dialog, run);
        fitSoon();
      });
      revealOffsetParents(dialog, run);
      listenToAll(contentOf(context.frame), run, ['keyup', 'click', 'input'], fitSoon);
    });
  },
};

/** Whether all that sticks out floats, as a list under its field does, and has room on the screen. */
function canSpill(content: HTMLElement): boolean {
  const { top, left, bottom, right } = content.getBoundingClientRect();
  const screen = screenSize();
  if (top + content.scrollHeight > screen.height || left + content.scrollWidth > screen.width)
    return false;
  let hangs = false;
  const fits = (element: Element): boolean => {
    if (floats(element)) {
      hangs = true;
      return true;
    }
    const box = element.getBoundingClientRect();
    const inner =
      getComputedStyle(element).overflow === 'visible' ? renderedChildrenOf(element) : [];
    return box.bottom + content.scrollTop <= bottom && box.right <= right && inner.every(fits);
  };
  return childrenOf(content).every(fits) && hangs;
}
