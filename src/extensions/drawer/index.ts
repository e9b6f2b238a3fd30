import { type DialogCore, type Extension, type Mixin } from '../../core/index.js';
import { declareAttributes } from '../../dom/attributes.js';
import { focusedElement } from '../../dom/focus.js';
import { listen } from '../../dom/listen.js';
import { setAttribute } from '../../dom/override.js';
import { oneOf, warnOnce } from '../../dom/warn.js';
import { matches } from '../../dom/tree.js';
import { listenForSwipes } from './gesture.js';
import { handleTemplate } from './handle.js';
import { drawerStyles } from './styles.js';
import { parseSnapPoints } from './swipe-rules.js';
import { followSwipe, resetSwipe, type Sheet } from './swipe.js';

const EDGES = ['start', 'end', 'top', 'bottom'] as const;
export type Placement = 'center' | (typeof EDGES)[number];

/**
 * @csspart handle - A sheet's grip.
 * @cssstate drawer - At an edge, or filling the screen.
 */
export declare class DrawerMembers extends DialogCore {
  /**
   * `center`, or a drawer at `start`, `end`, `top` or `bottom`.
   * @attr placement
   */
  placement: Placement;
  /**
   * The placement in a viewport up to 640 px wide. It may also be `full`.
   * @attr phone-placement
   */
  phonePlacement: Placement | 'full' | null;
  /**
   * The shares of the viewport's height at which a top or bottom sheet rests, such as `0.4 0.9`. It opens at the first.
   * @attr snap-points
   */
  snapPoints: string | null;
  /**
   * `none` turns swiping off, and `handle` leaves it to the grip.
   * @attr swipe
   */
  swipe: 'none' | 'handle' | null;
}

const drawerMembers: Mixin<DrawerMembers> = (Base) =>
  class extends Base {
    static {
      declareAttributes(this, {
        placement: 'center',
        phonePlacement: null,
        snapPoints: null,
        swipe: null,
      });
    }
  };

let phone: MediaQueryList | undefined;
const phoneQuery = (): MediaQueryList => (phone ??= matchMedia('(max-width:640px)'));

/** The edge that the dialog fills on this screen, or `full`. Nothing if it floats. */
function edgeOf(dialog: DrawerMembers): string | undefined {
  const allowed = ['center', ...EDGES];
  const wide = oneOf(dialog, 'placement', dialog.placement, allowed);
  const narrow = oneOf(dialog, 'phone-placement', dialog.phonePlacement, [...allowed, 'full']);
  const placement = narrow && phoneQuery().matches ? narrow : wide;
  return placement === 'center' ? undefined : placement;
}

const swipeOf = (dialog: DrawerMembers): string | undefined =>
  oneOf(dialog, 'swipe', dialog.swipe, ['none', 'handle']);

function sharesOf(dialog: DrawerMembers): number[] {
  const { snapPoints } = dialog;
  const shares = snapPoints === null ? [] : parseSnapPoints(String(snapPoints));
  if (!shares)
    warnOnce(dialog, 'snap-points', snapPoints, 'numbers above 0 and up to 1, such as "0.4 0.9"');
  return shares ?? [];
}

export interface Drawer {
  /** The edge that it fills on this screen, or `full`. Nothing if it floats. */
  edge(): string | undefined;
  hasSnapPoints(): boolean;
}

/** Drawers and sheets. The style sheet places them; this follows the viewport and takes the swipe. */
export const drawer: Extension<Drawer, DrawerMembers> = {
  name: 'drawer',
  members: drawerMembers,
  styles: drawerStyles,
  labels: { size: 'Size' },
  observe: (dialog) => [edgeOf, swipeOf, sharesOf].forEach((check) => check(dialog)),
  create(context) {
    const { element: dialog } = context;
    const edge = (): string | undefined => edgeOf(dialog);
    /** Where the user has left it in this run. */
    let chosen: number | undefined;
    const shareOf = ({ shares }: Sheet): number =>
      shares.find((each) => each === chosen) ?? shares[0];

    function sheet(): Sheet | undefined {
      const dock = edge();
      if (!dock || dock === 'full') return;
      const forward = matches(dialog, ':dir(rtl)') ? -1 : 1;
      const way = {
        x: { start: -forward, end: forward }[dock] ?? 0,
        y: { top: -1, bottom: 1 }[dock] ?? 0,
      };
      const restAt = (share: number): void => {
        chosen = share;
        context.render();
      };
      return { way, shares: way.y ? sharesOf(dialog) : [], restAt };
    }

    function draw(): void {
      const { frame } = context;
      const shown = sheet();
      const share = shown && shareOf(shown);
      setAttribute(frame, 'data-dock', edge());
      context.setState('drawer', !!edge());
      if (frame.classList.toggle('snaps', !!share))
        context.layer.style.setProperty('--_share', `${share}`);
    }

    context.on('update', draw);
    context.on('showing', () => {
      // A sheet that a tap has opened is looked at first. Focus in a field would bring the keyboard up over it.
      context.frame.autofocus =
        !!edge() &&
        matchMedia('(pointer:coarse)').matches &&
        !matches(focusedElement() ?? dialog, 'button:focus-visible,a:focus-visible');
    });
    context.addView('frame-end', () => {
      const shown = sheet();
      const swipe = swipeOf(dialog);
      const isUseful =
        shown && (shown.shares.length > 1 || swipe === 'handle' || (!swipe && shown.way.y));
      return isUseful && handleTemplate(shown, shareOf(shown), dialog.label('size'));
    });
    context.onRun((run) => {
      const { frame } = context;
      chosen = undefined;
      resetSwipe(frame);
      if (edge()) context.render();
      listen(phoneQuery(), run, { change: () => dialog.requestUpdate() });
      listenForSwipes(frame, run, (path, by) => {
        const shown = sheet();
        const swipe = swipeOf(dialog);
        const isAllowed = !swipe || (swipe === 'handle' && path[0]?.part.contains('handle'));
        return shown && isAllowed ? followSwipe(context, shown, path, by) : undefined;
      });
    });
    return { edge, hasSnapPoints: () => !!sheet()?.shares.length };
  },
};
