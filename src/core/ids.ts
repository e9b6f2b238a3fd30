// The stock ids of wxWidgets, with its names and values.

/** Stands for no id in particular. As `escapeId`, it lets the dialog pick the button. */
export const ID_ANY = -1;
/**
 * Stands for no id at all. It turns Esc off as `escapeId`, and lets a dialog be shown as a hook's
 * answer.
 */
export const ID_NONE = -3;
/** The lower end of the range that is kept for stock ids. */
export const ID_LOWEST = 4999;
/** The upper end of the range that is kept for stock ids. Number your own buttons above it. */
export const ID_HIGHEST = 5999;
/** The id of an Open button. */
export const ID_OPEN = 5000;
/** The id of the Close button. */
export const ID_CLOSE = 5001;
/** The id of a New button. */
export const ID_NEW = 5002;
/** The id of a Save button. */
export const ID_SAVE = 5003;
/** The id of a Save As button. */
export const ID_SAVEAS = 5004;
/** The id of a Revert button. */
export const ID_REVERT = 5005;
/** The id of a Quit button. */
export const ID_EXIT = 5006;
/** The id of the Help button. */
export const ID_HELP = 5009;
/** The id of a Print button. */
export const ID_PRINT = 5010;
/** The id of an About button. */
export const ID_ABOUT = 5014;
/** The id of a Delete button. */
export const ID_DELETE = 5038;
/** The id of a Find button. */
export const ID_FIND = 5035;
/** The id of a Replace button. */
export const ID_REPLACE = 5039;
/** The id of a Replace All button. */
export const ID_REPLACE_ALL = 5040;
/** The id of an Add button. */
export const ID_ADD = 5118;
/** The id of a Remove button. */
export const ID_REMOVE = 5119;
/** The id of the OK button. */
export const ID_OK = 5100;
/** The id of the Cancel button. */
export const ID_CANCEL = 5101;
/** The id of the Apply button. */
export const ID_APPLY = 5102;
/** The id of the Yes button. */
export const ID_YES = 5103;
/** The id of the No button. */
export const ID_NO = 5104;
/** The id of a control that nothing refers to, such as a label. */
export const ID_STATIC = 5105;
/** The id of a wizard's Next and Finish button. */
export const ID_FORWARD = 5106;
/** The id of a wizard's Back button. */
export const ID_BACKWARD = 5107;
/** The id of a button that restores the defaults. */
export const ID_DEFAULT = 5108;
/** The id of a More button. */
export const ID_MORE = 5109;
/** The id of a Setup button. */
export const ID_SETUP = 5110;
/** The id of a Reset button. */
export const ID_RESET = 5111;
/** The id of a button for context help. */
export const ID_CONTEXT_HELP = 5112;
/** The id of a Yes to All button. */
export const ID_YESTOALL = 5113;
/** The id of a No to All button. */
export const ID_NOTOALL = 5114;
/** The id of an Abort button. */
export const ID_ABORT = 5115;
/** The id of a Retry button. */
export const ID_RETRY = 5116;
/** The id of an Ignore button. */
export const ID_IGNORE = 5117;
