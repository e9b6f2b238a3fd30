import { css } from 'lit';
import {
  activeWindow,
  BACKDROP,
  ID_CANCEL,
  isInGuest,
  setActiveWindow,
  shownWindows,
  topModal,
  windowOf,
  type Context,
  type DialogCore,
  type Extension,
  type Mixin,
  type ShowModalOptions,
} from '../../core/index.js';
import { cover } from './cover.js';
import { isDialog } from '../../compat/protocols.js';
import { declareAttributes } from '../../dom/attributes.js';
import { InertSet, everythingAround } from '../../dom/inert.js';
import {
  listenToAll,
  abortQuietly,
  oncePerFrame,
  onMutation,
  onResize,
  onAbort,
} from '../../dom/listen.js';
import { ancestry, elementById, isWithin, targetOf } from '../../dom/tree.js';
import { warnOnce } from '../../dom/warn.js';

export declare class ContainerMembers extends DialogCore {
  /**
   * The id of an element that it lies in, and blocks alone. Whether it has one is settled at each showing.
   * @attr container
   */
  container: string | null;

  /** Shows it modally, unless a hook answers. Resolves with the id that ends it. */
  override showModal(options?: ShowModalOptions): Promise<number>;
}

const containerMembers: Mixin<ContainerMembers> = (Base) =>
  class extends Base {
    static {
      declareAttributes(this, { container: null });
    }

    override showModal(options?: ShowModalOptions): Promise<number> {
      return containerOf(this)
        ? this.extension(container).showModal(options)
        : super.showModal(options);
    }
  };

export interface Container {
  /** The element that it lies in during this run. */
  element(): Element | undefined;
  showModal(options?: ShowModalOptions): Promise<number>;
}

function containerOf(dialog: ContainerMembers): Element | undefined {
  const id = dialog.container;
  if (!id) return;
  const found = elementById(dialog, id);
  if (found?.checkVisibility() && !isWithin(found, dialog)) return found;
  warnOnce(dialog, 'container', id, 'the id of an element that is shown, outside the dialog');
}

const styles = css`
  .layer.contained:popover-open:not(.backdrop) {
    inset: var(--_container-top) auto auto var(--_container-left);
    width: var(--_container-width);
    height: var(--_container-height);
    overflow: clip;
    border-radius: var(--_container-radius);
    clip-path: var(--_container-clip);
  }

  .contained:has(> .modal) {
    background: ${BACKDROP};
  }

  .layer.contained:popover-open:has(> .modal) {
    pointer-events: auto;
  }

  .layer.contained.leaving {
    background: none;
    transition: background var(--wx-dialog-duration, 0.16s);
  }

  .contained dialog {
    --_inset: 0;
    --_room-width: var(--_container-width);
    --_room-height: var(--_container-height);
  }
`;

/** A dialog that blocks no more than its container is inactive while the user works elsewhere. */
function yieldToPage({ stackEntry }: Context, run: AbortSignal): void {
  listenToAll(window, run, ['focusin', 'pointerdown'], (event) => {
    const isOnPage = !windowOf(event) && !isInGuest(targetOf(event));
    if (isOnPage && activeWindow() === stackEntry) setActiveWindow(topModal());
  });
}

/** Puts the dialog over one element of the page. The frame stays in the top layer, and follows that element. */
export const container: Extension<Container, ContainerMembers> = {
  name: 'container',
  members: containerMembers,
  styles,
  create(context) {
    const { element: dialog, stackEntry } = context;
    const blocked = new InertSet();
    let current: Element | undefined;
    let following: AbortController | undefined;

    function follow(): void {
      if (!current) return;
      if (!current.checkVisibility()) return context.end(ID_CANCEL, 'removed');
      cover(context.layer, current);
      if (context.mode === 'modeless') return;
      const frames = shownWindows()
        .map(({ frame }) => frame)
        .filter((frame) => !isWithin(current!, frame));
      blocked.set(
        everythingAround(
          current,
          [context.frame, ...frames],
          (each) => isDialog(each) || isInGuest(each),
        ),
      );
    }

    function lieIn(element?: Element): void {
      abortQuietly(following);
      blocked.set([]);
      current = element;
      if (!element) return;
      const { signal } = (following = new AbortController());
      const followSoon = oncePerFrame(follow);
      const ancestors = ancestry(element);
      const roots = [...new Set(ancestors.map((each) => each.getRootNode()))];
      stackEntry.keepAbove(ancestors.find(isDialog), false);
      for (const root of [window, ...roots])
        listenToAll(root, signal, ['scroll', 'resize', 'transitionend', 'load'], followSoon);
      onMutation(roots, { subtree: true, childList: true, attributes: true }, signal, followSoon);
      onResize(element, signal, follow);
      yieldToPage(context, signal);
      follow();
    }

    context.on('showing', () => {
      const element =
        context.mode === 'contained' || context.mode === 'modeless'
          ? containerOf(dialog)
          : undefined;
      // It has gone while a hook was asked.
      if (!element && context.mode === 'contained') return context.end(ID_CANCEL, 'removed');
      context.layer.classList.toggle('contained', !!element);
      lieIn(element);
    });
    context.on('update', () => {
      const element = current && dialog.container !== current.id && containerOf(dialog);
      if (element) lieIn(element);
    });
    context.onRun((run) => onAbort(run, () => lieIn()));
    return {
      element: () => current,
      showModal: (options) => context.showModalAs('contained', options),
    };
  },
};
