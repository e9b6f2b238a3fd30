import { ID_CANCEL, type Extension } from '../../core/index.js';
import { listen, onAbort } from '../../dom/listen.js';
import { ancestry } from '../../dom/tree.js';

/**
 * Ends a modal dialog when an ancestor hides it, because it would block the page without being
 * seen.
 */
export const endWhenHidden: Extension = {
  name: 'endWhenHidden',
  create(context) {
    const { element: dialog } = context;
    function check(): void {
      const { frame } = context;
      const isBlocking = dialog.isModal() && dialog.isConnected && frame.open;
      if (isBlocking && !frame.checkVisibility()) context.end(ID_CANCEL, 'removed');
    }
    context.on('resize', check);
    context.onRun((run) => {
      const observer = new IntersectionObserver(check);
      observer.observe(context.frame);
      onAbort(run, () => observer.disconnect());
      for (const each of ancestry(dialog))
        if (each.localName === 'details') listen(each, run, { toggle: check });
    });
  },
};
