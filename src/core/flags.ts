// Buttons of a standard row.
export const OK = 0x4;
export const CANCEL = 0x10;
export const YES = 0x2;
export const NO = 0x8;
export const YES_NO = 0xa;
export const APPLY = 0x20;
export const CLOSE = 0x40;
export const HELP = 0x1000;
export const NO_DEFAULT = 0x80;
export const CANCEL_DEFAULT = -0x80000000;

// Icons of a message dialog.
export const ICON_NONE = 0x40000;
export const ICON_ERROR = 0x200;
export const ICON_WARNING = 0x100;
export const ICON_QUESTION = 0x400;
export const ICON_INFORMATION = 0x800;

// Bits of `windowStyle`. THICK_FRAME and NO_3D come from wxWidgets 2.
export const CAPTION = 0x20000000;
export const SYSTEM_MENU = 0x800;
export const CLOSE_BOX = 0x1000;
export const RESIZE_BORDER = 0x40;
export const THICK_FRAME = 0x40;
export const MINIMIZE_BOX = 0x400;
export const MAXIMIZE_BOX = 0x200;
export const STAY_ON_TOP = 0x8000;
export const DIALOG_NO_PARENT = 0x20;
export const NO_3D = 0x800000;
export const DEFAULT_DIALOG_STYLE = 0x20001800;

// Bits of `extraStyle`.
export const DIALOG_EX_CONTEXTHELP = 0x80;
export const DIALOG_EX_METAL = 0x40;

// Directions for `centre()`.
export const HORIZONTAL = 0x4;
export const VERTICAL = 0x8;
export const BOTH = 0xc;

// Other names that wx has, and defaults that need no bit.
export const ICON_EXCLAMATION = 0x100;
export const ICON_HAND = 0x200;
export const YES_DEFAULT = 0;
export const OK_DEFAULT = 0;
export const CENTRE = 0x1;
