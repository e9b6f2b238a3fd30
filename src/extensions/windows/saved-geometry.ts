import type { Rect, Size } from '../../dom/geometry.js';
import { orElse } from '../../dom/maybe-async.js';
import { checkPoint, checkSize } from './geometry-rules.js';

const VERSION = 1;

/** -1 in a coordinate or length means the default. */
export interface SavedGeometry extends Rect {
  maximized: boolean;
  /**
   * The size of the viewport, such as `1280x720`, in which the user left the window over the edge.
   */
  overhangsIn?: string;
  /** The dialog's width as a side drawer, and its height as a sheet. */
  drawer?: Size;
}

// Storage can be blocked, full or corrupt. None of that may keep a dialog from working,
// so every failure here falls back to the default geometry.

const read = (key: string): (SavedGeometry & { version: number }) | null | undefined =>
  orElse(() => JSON.parse(localStorage.getItem(`wx-dialog:${key}`)!));

export function loadGeometry(key: string): SavedGeometry | undefined {
  const saved = read(key);
  if (saved?.version !== VERSION) return;
  return orElse(() => ({
    ...checkPoint(key, saved),
    ...checkSize(key, saved),
    maximized: !!saved.maximized,
    overhangsIn: saved.overhangsIn,
    drawer: saved.drawer && checkSize(key, saved.drawer),
  }));
}

export function saveGeometry(key: string, geometry: SavedGeometry): void {
  // A newer release wrote this item, and will want it back whole.
  if ((read(key)?.version ?? 0) > VERSION) return;
  const item = JSON.stringify({ version: VERSION, ...geometry });
  orElse(() => localStorage.setItem(`wx-dialog:${key}`, item));
}
