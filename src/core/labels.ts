/** The built-in strings of `<wx-dialog>`. */
export const DIALOG_LABELS = {
  ok: 'OK',
  cancel: 'Cancel',
  yes: 'Yes',
  no: 'No',
  apply: 'Apply',
  close: 'Close',
  help: 'Help',
  restore: 'Restore',
  move: 'Move',
  size: 'Size',
  minimize: 'Minimize',
  maximize: 'Maximize',
  systemMenu: 'Window menu',
  contextHelp: 'What’s this?',
  arrowKeys: 'Use the arrow keys, then Enter',
  invalid: 'This value is not valid.',
  failed: 'Something went wrong.',
};

export type DialogLabel = keyof typeof DIALOG_LABELS;

/** The strings of the stock dialogs. Their English is in the stock entry, to keep it out of the core. */
export type StockLabel =
  | 'message'
  | 'input'
  | 'choose'
  | 'colour'
  | 'progress'
  | 'details'
  | 'filter'
  | 'noMatches'
  | 'chooseFile'
  | 'chooseFolder'
  | 'wrongFileType'
  | 'elapsed'
  | 'remaining';

/** Every built-in string, as a language module gives them. */
export type Locale = Record<DialogLabel | StockLabel, string>;

/** Replacements for some built-in strings. A subclass may add keys of its own. */
export type Labels = Partial<Locale> & Record<string, string | undefined>;
