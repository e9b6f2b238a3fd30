// The flags of wxWidgets, with its names and values.

/** Adds an OK button to a standard row. */
export const OK = 0x4;
/** Adds a Cancel button to a standard row. */
export const CANCEL = 0x10;
/** Adds a Yes button to a standard row. */
export const YES = 0x2;
/** Adds a No button to a standard row. */
export const NO = 0x8;
/** Adds the Yes and No buttons to a standard row. */
export const YES_NO = 0xa;
/** Adds an Apply button to a standard row. */
export const APPLY = 0x20;
/** Adds a Close button to a standard row. */
export const CLOSE = 0x40;
/** Adds a Help button to a standard row. */
export const HELP = 0x1000;
/** Makes No the button that Enter presses. */
export const NO_DEFAULT = 0x80;
/** Makes Cancel the button that Enter presses. */
export const CANCEL_DEFAULT = -0x80000000;

/** Shows a message without an icon. */
export const ICON_NONE = 0x40000;
/** Shows a message with the icon of an error. */
export const ICON_ERROR = 0x200;
/** Shows a message with the icon of a warning. */
export const ICON_WARNING = 0x100;
/** Shows a message with a question mark. */
export const ICON_QUESTION = 0x400;
/** Shows a message with the icon for information. */
export const ICON_INFORMATION = 0x800;

/** In `windowStyle`, gives the dialog a title bar. */
export const CAPTION = 0x20000000;
/** In `windowStyle`, gives the dialog a window menu. */
export const SYSTEM_MENU = 0x800;
/** In `windowStyle`, gives the dialog a close box. */
export const CLOSE_BOX = 0x1000;
/** In `windowStyle`, lets the user resize the dialog. */
export const RESIZE_BORDER = 0x40;
/** The name that wxWidgets 2 has for `RESIZE_BORDER`. */
export const THICK_FRAME = 0x40;
/** In `windowStyle`, gives the dialog a minimize button. */
export const MINIMIZE_BOX = 0x400;
/** In `windowStyle`, gives the dialog a maximize button. */
export const MAXIMIZE_BOX = 0x200;
/** In `windowStyle`, keeps the dialog above the other modeless dialogs. */
export const STAY_ON_TOP = 0x8000;
/** In `windowStyle`, gives the dialog no owner unless it has a `parent`. */
export const DIALOG_NO_PARENT = 0x20;
/** In `windowStyle`, gives the dialog flat borders. It comes from wxWidgets 2. */
export const NO_3D = 0x800000;
/** The usual `windowStyle`, which is `CAPTION | SYSTEM_MENU | CLOSE_BOX`. */
export const DEFAULT_DIALOG_STYLE = 0x20001800;

/** In `extraStyle`, gives the dialog a `?` button for context help. */
export const DIALOG_EX_CONTEXTHELP = 0x80;
/** In `extraStyle`, gives the dialog a metallic look. */
export const DIALOG_EX_METAL = 0x40;

/** Makes `centre()` centre the dialog from left to right. */
export const HORIZONTAL = 0x4;
/** Makes `centre()` centre the dialog from top to bottom. */
export const VERTICAL = 0x8;
/** Makes `centre()` centre the dialog in both directions. */
export const BOTH = 0xc;

/** Another name for `ICON_WARNING`. */
export const ICON_EXCLAMATION = 0x100;
/** Another name for `ICON_ERROR`. */
export const ICON_HAND = 0x200;
/** Makes Yes the button that Enter presses, which it is anyway. */
export const YES_DEFAULT = 0;
/** Makes OK the button that Enter presses, which it is anyway. */
export const OK_DEFAULT = 0;
/** Is accepted for code that comes from wxWidgets. A message is centred anyway. */
export const CENTRE = 0x1;
