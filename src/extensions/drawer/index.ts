import type { Extension } from '../../core/index.js';
import { focusedElement } from '../../dom/focus.js';
import { listen, onAbort } from '../../dom/listen.js';
import { setAttribute } from '../../dom/override.js';
import { matches } from '../../dom/tree.js';
import { oneOf, warnOnce } from '../../dom/warn.js';
import { WxSnapEvent } from './events.js';
import { listenForSwipes } from './gesture.js';
import { describeHandle, handleTemplate } from './handle.js';
import { drawerMembers, EDGES, type DrawerMembers } from './members.js';
import { applyPoint, heightsOf, snapPointsOf, WHOLE_ROOM } from './snap-points.js';
import { drawerStyles } from './styles.js';
import { followSwipe, resetSwipe, type Sheet } from './swipe.js';

export { WxSnapEvent, type DrawerEventMap } from './events.js';
export type { DrawerMembers, Placement } from './members.js';

let phone: MediaQueryList | undefined;

function phoneQuery(): MediaQueryList {
  phone ??= matchMedia('(max-width:640px)');
  return phone;
}

function edgeOf(dialog: DrawerMembers): string | undefined {
  const allowed = ['center', ...EDGES];
  const wide = oneOf(dialog, 'placement', dialog.placement, allowed);
  const narrow = oneOf(dialog, 'phone-placement', dialog.phonePlacement, [...allowed, 'full']);
  const placement = narrow && phoneQuery().matches ? narrow : wide;
  return placement === 'center' ? undefined : placement;
}

const swipeOf = (dialog: DrawerMembers): string | undefined =>
  oneOf(dialog, 'swipe', dialog.swipe, ['none', 'handle']);

/** Whether `snapPoint` names no point, as when it was set early or the points have become fewer. */
const isPastLastPoint = (dialog: DrawerMembers): boolean =>
  dialog.snapPoint > 0 && dialog.snapPoint >= snapPointsOf(dialog).length;

export interface Drawer {
  /**
   * Returns the edge that the dialog fills on this screen, or `full`. It returns nothing if the
   * dialog floats.
   */
  edge(): string | undefined;
  hasSnapPoints(): boolean;
}

/**
 * Turns the dialog into a drawer or a sheet at an edge of the viewport, which the user can swipe
 * away.
 */
export const drawer: Extension<Drawer, DrawerMembers> = {
  name: 'drawer',
  members: drawerMembers,
  styles: drawerStyles,
  labels: { size: 'Size' },
  observe: (dialog) => [edgeOf, swipeOf, snapPointsOf].forEach((check) => check(dialog)),
  create(context) {
    const { element: dialog } = context;
    const edge = (): string | undefined => edgeOf(dialog);
    /** The snap point that the listeners of `wx-snap` know of. */
    let announced: number | undefined;

    function sheet(): Sheet | undefined {
      const dock = edge();
      if (!dock || dock === 'full') return;
      const forward = matches(dialog, ':dir(rtl)') ? -1 : 1;
      const way = {
        x: { start: -forward, end: forward }[dock] ?? 0,
        y: { top: -1, bottom: 1 }[dock] ?? 0,
      };
      const points = way.y ? snapPointsOf(dialog) : [];
      return {
        way,
        points,
        index: isPastLastPoint(dialog) ? 0 : dialog.snapPoint,
        measure() {
          const [room, ...heights] = heightsOf(context, [WHOLE_ROOM, ...points]);
          return { room, heights };
        },
        restAt(index) {
          // The points may have changed during a drag.
          if (index < snapPointsOf(dialog).length) dialog.snapPoint = index;
          context.render();
        },
      };
    }

    function draw(): void {
      const { frame, layer } = context;
      const shown = sheet();
      const point = shown?.points[shown.index];
      setAttribute(frame, 'data-dock', edge());
      context.setState('drawer', !!edge());
      frame.classList.toggle('snaps', !!point);
      // After the run, the sheet keeps its height for the exit animation.
      if (point && context.run) applyPoint(layer, point);
    }

    function announce(): void {
      const shown = sheet();
      if (shown) describeHandle(context.frame, shown);
      if (isPastLastPoint(dialog)) dialog.snapPoint = 0;
      const hasChanged = announced !== undefined && announced !== dialog.snapPoint;
      announced = dialog.snapPoint;
      if (hasChanged) dialog.dispatchEvent(new WxSnapEvent(announced));
    }

    context.on('update', () => {
      draw();
      if (dialog.isShown() && context.frame.open) announce();
    });
    context.on('showing', () => {
      if (isPastLastPoint(dialog)) {
        warnOnce(dialog, 'snapPoint', dialog.snapPoint, 'the index of one of the snap-points');
      }
      // A user who has opened a sheet with a tap wants to see it first. Focus in a field would
      // bring the keyboard up over it.
      context.frame.autofocus =
        !!edge() &&
        matchMedia('(pointer:coarse)').matches &&
        !matches(focusedElement() ?? dialog, 'button:focus-visible,a:focus-visible');
    });
    context.on('shown', announce);
    context.addView('frame-end', () => {
      const shown = sheet();
      const swipe = swipeOf(dialog);
      const isUseful =
        shown && (shown.points.length > 1 || swipe === 'handle' || (!swipe && shown.way.y));
      return isUseful && handleTemplate(shown, dialog.label('size'));
    });
    context.onRun((run) => {
      const opensAt = dialog.snapPoint;
      onAbort(run, () => {
        dialog.snapPoint = opensAt;
      });
      resetSwipe(context);
      if (edge()) context.render();
      listen(phoneQuery(), run, { change: () => dialog.requestUpdate() });
      listen(window, run, {
        // A point that is a fixed length is now another share of the viewport.
        resize: () => {
          if (dialog.snapPoints) dialog.requestUpdate();
        },
      });
      listenForSwipes(context.frame, run, (path, by) => {
        const shown = sheet();
        const swipe = swipeOf(dialog);
        const isAllowed = !swipe || (swipe === 'handle' && path[0]?.part.contains('handle'));
        return shown && isAllowed ? followSwipe(context, shown, path, by) : undefined;
      });
    });
    return { edge, hasSnapPoints: () => !!sheet()?.points.length };
  },
};
