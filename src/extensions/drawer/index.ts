import { DialogCore, type Extension } from '../../core/index.js';
import { declareAttributes } from '../../dom/attributes.js';
import { listen } from '../../dom/listen.js';
import { setAttribute } from '../../dom/override.js';
import { oneOf } from '../../dom/warn.js';
import { drawerStyles } from './styles.js';
import { Swipe } from './swipe.js';

const EDGES = ['start', 'end', 'top', 'bottom'] as const;
export type Placement = 'center' | (typeof EDGES)[number];

export abstract class DrawerMembers extends DialogCore {
  static {
    declareAttributes(this, { placement: 'center', phonePlacement: null });
  }

  /**
   * `center`, or a drawer at `start`, `end`, `top` or `bottom`.
   * @attr placement
   */
  declare placement: Placement;
  /**
   * The placement in a viewport up to 640 px wide. It may also be `full`.
   * @attr phone-placement
   */
  declare phonePlacement: Placement | 'full' | null;
}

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

/** Drawers and sheets. The style sheet places them; this follows the viewport and takes the swipe. */
export const drawer: Extension<{ edge(): string | undefined }, DrawerMembers> = {
  name: 'drawer',
  members: DrawerMembers,
  styles: drawerStyles,
  observe: edgeOf,
  create(context) {
    const { element: dialog } = context;
    const edge = (): string | undefined => edgeOf(dialog);
    context.on('update', () => setAttribute(context.frame, 'data-dock', edge()));
    context.onRun((run) => {
      listen(phoneQuery(), run, { change: () => dialog.requestUpdate() });
      new Swipe(context, edge).attach(run);
    });
    return { edge };
  },
};
