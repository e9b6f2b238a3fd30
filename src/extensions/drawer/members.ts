import type { PropertyDeclarations } from 'lit';
import type { DialogCore, Mixin } from '../../core/index.js';
import { declareAttributes } from '../../dom/attributes.js';
import { badArgument } from '../../dom/errors.js';
import { snapPointsOf } from './snap-points.js';

export const EDGES = ['start', 'end', 'top', 'bottom'] as const;
/** Where a dialog lies: in the middle of the viewport, or at one of its edges. */
export type Placement = 'center' | (typeof EDGES)[number];

/**
 * What the `drawer` extension adds to a dialog.
 *
 * @csspart handle - The grip of a sheet.
 * @cssstate drawer - The dialog is at an edge, or fills the screen.
 * @fires {WxSnapEvent} wx-snap - Fires when the sheet has moved to another snap point.
 */
export declare class DrawerMembers extends DialogCore {
  /**
   * Where the dialog lies. Any value but `center` makes it a drawer at that edge.
   * @attr placement
   */
  placement: Placement;
  /**
   * The placement in a viewport that is up to 640 px wide. `full` fills the screen.
   * @attr phone-placement
   */
  phonePlacement: Placement | 'full' | null;
  /**
   * The heights at which a top or bottom sheet rests, such as `148px 0.9`. Each is a CSS length,
   * or a share of the viewport's height.
   * @attr snap-points
   */
  snapPoints: string | null;
  /**
   * Where the user can swipe the drawer. `none` turns swiping off, and `handle` allows it only on
   * the grip.
   * @attr swipe
   */
  swipe: 'none' | 'handle' | null;

  /**
   * The index of the snap point at which the sheet rests. Setting it moves a shown sheet.
   * If it is set while the dialog is closed, the sheet opens at that point from then on.
   * @default 0
   */
  get snapPoint(): number;
  set snapPoint(index: number);
}

export const drawerMembers: Mixin<DrawerMembers> = (Base) =>
  class extends Base {
    static override properties: PropertyDeclarations = {
      snapPoint: { attribute: false, noAccessor: true },
    };

    static {
      declareAttributes(this, {
        placement: 'center',
        phonePlacement: null,
        snapPoints: null,
        swipe: null,
      });
    }

    #snapPoint = 0;

    override get snapPoint(): number {
      return this.#snapPoint;
    }

    override set snapPoint(value: number) {
      // A framework unsets a property with `undefined`.
      const index = value ?? 0;
      // Until the dialog is shown, `snap-points` may still be set later.
      const count = this.isShown() ? Math.max(1, snapPointsOf(this).length) : Infinity;
      if (!Number.isInteger(index) || index < 0 || index >= count) {
        throw badArgument(
          'snapPoint',
          index,
          'the index of one of the snap-points, counted from 0',
        );
      }
      const old = this.#snapPoint;
      this.#snapPoint = index;
      this.requestUpdate('snapPoint', old);
    }
  };
