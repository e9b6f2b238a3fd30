import {
  ID_CANCEL,
  type DialogCore,
  type Extension,
  type Mixin,
  type ShowModalOptions,
} from '../../core/index.js';
import { Blocker, followActivation, isDialog } from '../../core/internal.js';
import { declareAttributes } from '../../dom/attributes.js';
import {
  abortQuietly,
  listenToAll,
  onAbort,
  oncePerFrame,
  onMutation,
  onResize,
} from '../../dom/listen.js';
import { ancestry, elementById, isWithin } from '../../dom/tree.js';
import { warnOnce } from '../../dom/warn.js';
import { cover } from './cover.js';
import { containerStyles } from './styles.js';

/** What the `container` extension adds to a dialog. */
export declare class ContainerMembers extends DialogCore {
  /**
   * The id of an element that the dialog lies over. The dialog blocks only that element.
   * Adding or removing the attribute takes effect at the next showing.
   * @attr container
   */
  container: string | null;

  /**
   * Shows the dialog modally, unless a hook answers first. Resolves with the id that ends the
   * dialog.
   */
  override showModal(options?: ShowModalOptions): Promise<number>;
}

const containerMembers: Mixin<ContainerMembers> = (Base) =>
  class extends Base {
    static {
      declareAttributes(this, { container: null });
    }

    override showModal(options?: ShowModalOptions): Promise<number> {
      return super.showModal(containerOf(this) ? { ...options, mode: 'contained' } : options);
    }
  };

export interface Container {
  /** Returns the element that the dialog lies over during this run. */
  element(): Element | undefined;
}

function containerOf(dialog: ContainerMembers): Element | undefined {
  const id = dialog.container;
  if (!id) return;
  const found = elementById(dialog, id);
  if (found?.checkVisibility() && !isWithin(found, dialog)) return found;
  warnOnce(dialog, 'container', id, 'the id of an element that is shown, outside the dialog');
}

/** Puts the dialog over one element of the page. The frame stays in the top layer, and follows that element. */
export const container: Extension<Container, ContainerMembers> = {
  name: 'container',
  members: containerMembers,
  styles: containerStyles,
  create(context) {
    const { element: dialog, stackEntry } = context;
    const blocker = new Blocker(context);
    const followSoon = oncePerFrame(follow);
    let current: Element | undefined;
    let following: AbortController | undefined;
    let isActivating = false;

    function follow(): void {
      if (!current) return;
      if (current.checkVisibility()) cover(context, current);
      else context.end(ID_CANCEL, 'removed');
    }

    function lieIn(element?: Element): void {
      abortQuietly(following);
      blocker.release();
      current = element;
      if (!element) return;
      following = new AbortController();
      const { signal } = following;
      const ancestors = ancestry(element);
      const roots = [...new Set(ancestors.map((each) => each.getRootNode()))];
      stackEntry.keepAbove(ancestors.find(isDialog), false);
      for (const target of [window, visualViewport!, ...roots]) {
        listenToAll(target, signal, ['scroll', 'resize', 'transitionend', 'load'], followSoon);
      }
      onMutation(roots, { subtree: true, childList: true, attributes: true }, signal, followSoon);
      onResize(element, signal, follow);
      followActivation(context, signal);
      stackEntry.area = element;
      if (stackEntry.shownAt) block();
      cover(context, element);
    }

    function block(): void {
      if (current && context.mode !== 'modeless') blocker.block(current);
    }

    context.on('showing', (activates) => {
      isActivating = activates;
      const element =
        context.mode === 'contained' || context.mode === 'modeless'
          ? containerOf(dialog)
          : undefined;
      // The container was removed while a hook was being asked.
      if (!element && context.mode === 'contained') return context.end(ID_CANCEL, 'removed');
      context.layer.classList.toggle('contained', !!element);
      lieIn(element);
    });
    context.on('windowShown', block);
    context.on('shown', () => {
      // The frame can be measured only now. Focus is about to go into it, so it must be in view.
      if (!current || cover(context, current) || !isActivating) return;
      current.scrollIntoView({ block: 'nearest', inline: 'nearest', behavior: 'instant' });
      cover(context, current);
    });
    context.on('resize', () => {
      if (current) followSoon();
    });
    context.on('update', () => {
      const element = current && dialog.container !== current.id && containerOf(dialog);
      if (element) lieIn(element);
      if (current) followSoon();
    });
    context.onRun((run) => onAbort(run, () => lieIn()));
    return { element: () => current };
  },
};
