// Opens windows under the page's buttons, where they cover no other window.
import { $ } from './shell.js';

const GAP = 8;
const rectOf = ({ position, size }) => new DOMRect(position.x, position.y, size.width, size.height);
const overlap = (a, b) =>
  a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
const onScreen = () =>
  [...document.querySelectorAll('wx-dialog[open]')].filter((each) => !each.isIconized());

export const isRemembered = ({ persist }) => localStorage.getItem(`wx-dialog:${persist}`) !== null;

function freePlace(dialog) {
  const { width, height } = dialog.size;
  const taken = onScreen()
    .filter((each) => each !== dialog)
    .map(rectOf);
  const { left, bottom } = $('main > .actions').getBoundingClientRect();
  const xs = [innerWidth < 640 ? GAP : left, ...taken.map(({ right }) => right + GAP), GAP];
  const ys = [bottom + 2 * GAP, ...taken.map((each) => each.bottom + GAP)].sort((a, b) => a - b);
  return ys
    .flatMap((y) => xs.map((x) => new DOMRect(x, y, width, height)))
    .find(
      (rect) =>
        rect.right <= innerWidth &&
        rect.bottom <= innerHeight &&
        !taken.some((each) => overlap(rect, each)),
    );
}

/** Shows a window with its palettes, at their remembered places or at free ones. Where there is no room, the other windows are iconized. */
export function tile(...group) {
  // A phone has no room for both the windows and the page's header.
  if (innerWidth < 640) $('main > .actions').scrollIntoView();
  for (const dialog of group) {
    const isNew = !dialog.isShown() && !isRemembered(dialog);
    dialog.iconize(false);
    dialog.show();
    if (!isNew) continue;
    if (!freePlace(dialog))
      for (const other of onScreen())
        if (other.minimizeBox && !group.includes(other)) other.iconize();
    const place = freePlace(dialog);
    const { width, height } = dialog.size;
    // On a small screen, palettes go side by side along the bottom.
    const slot = Math.max(0, group.indexOf(dialog) - 1);
    dialog.move(
      place?.x ??
        Math.max(
          0,
          Math.min(GAP + slot * (width + GAP), document.documentElement.clientWidth - width),
        ),
      place?.y ?? Math.max(0, innerHeight - height - GAP),
    );
  }
  group[0].show();
}
