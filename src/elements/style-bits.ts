import {
  CAPTION,
  CLOSE_BOX,
  DEFAULT_DIALOG_STYLE,
  DIALOG_EX_CONTEXTHELP,
  DIALOG_EX_METAL,
  DIALOG_NO_PARENT,
  MAXIMIZE_BOX,
  MINIMIZE_BOX,
  NO_3D,
  RESIZE_BORDER,
  STAY_ON_TOP,
  SYSTEM_MENU,
} from '../core/index.js';

type Switches = Record<
  (typeof CLEARED_BITS | typeof STYLE_BITS | typeof EXTRA_BITS)[number][0],
  boolean
>;
type BitTable = readonly (readonly [property: keyof Switches, bit: number])[];

/** A caption sets these bits, and each of these attributes clears one of them. */
const CLEARED_BITS = [
  ['noTitleBar', CAPTION],
  ['noCloseBox', CLOSE_BOX],
  ['noSystemMenu', SYSTEM_MENU],
] as const;
const STYLE_BITS = [
  ['resizeBorder', RESIZE_BORDER],
  ['minimizeBox', MINIMIZE_BOX],
  ['maximizeBox', MAXIMIZE_BOX],
  ['stayOnTop', STAY_ON_TOP],
  ['noParent', DIALOG_NO_PARENT],
  ['no3d', NO_3D],
] as const;
export const EXTRA_BITS = [
  ['contextHelp', DIALOG_EX_CONTEXTHELP],
  ['metal', DIALOG_EX_METAL],
] as const;

export const readBits = (dialog: Switches, table: BitTable): number =>
  table.reduce((bits, [name, bit]) => (dialog[name] ? bits | bit : bits), 0);

export function writeBits(dialog: Switches, table: BitTable, bits: number): void {
  for (const [name, bit] of table) dialog[name] = !!(bits & bit);
}

export function readWindowStyle(dialog: Switches & { caption: string | null }): number {
  const captionBits = dialog.caption == null ? 0 : DEFAULT_DIALOG_STYLE;
  return (captionBits & ~readBits(dialog, CLEARED_BITS)) | readBits(dialog, STYLE_BITS);
}

export function writeWindowStyle(
  dialog: Switches & { caption: string | null },
  style: number,
): void {
  writeBits(dialog, STYLE_BITS, style);
  if (style & DEFAULT_DIALOG_STYLE) dialog.caption ??= '';
  if (dialog.caption != null) writeBits(dialog, CLEARED_BITS, ~style);
}

/** Returns those of `values` that `windowStyle` overwrites. */
export const styleSwitchesOf = (values: Partial<Switches>): Partial<Switches> =>
  Object.fromEntries([...CLEARED_BITS, ...STYLE_BITS].map(([name]) => [name, values[name]]));
