type RowLabel = 'ok' | 'cancel' | 'yes' | 'no' | 'apply' | 'close' | 'help';
type WindowLabel =
  'restore' | 'move' | 'size' | 'minimize' | 'maximize' | 'systemMenu' | 'arrowKeys';
type DialogLabel = RowLabel | WindowLabel | 'contextHelp' | 'invalid' | 'failed';

/** The keys of the stock dialogs' built-in strings. */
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

/** The keys of a wizard's built-in strings. */
export type WizardLabel = 'backward' | 'forward' | 'finish';
/** The keys of further strings of the stock dialogs, which a language may leave out. */
export type MoreStockLabel =
  | 'skip'
  | 'find'
  | 'replace'
  | 'replaceWith'
  | 'replaceAll'
  | 'matchCase'
  | 'wholeWord'
  | 'up'
  | 'down'
  | 'about'
  | 'licence'
  | 'developers'
  | 'save'
  | 'fileName'
  | 'badColour'
  | 'artists'
  | 'translators'
  | 'docWriters'
  | 'oneFile'
  | 'emptyFolder'
  | 'badFileName';
export type ServerLabel =
  'retry' | 'unreachable' | 'signIn' | 'signedOut' | 'backToForm' | 'notUpdated' | 'sure';
type SavingLabel = 'saving' | 'noAnswer' | 'sendAgainQuestion' | 'sendAgain' | 'unreadable';
type DiscardLabel = 'discardChanges' | 'discard' | 'keepEditing';

/** Every built-in string, as a language module provides them. */
export type Locale = Record<DialogLabel | StockLabel, string> &
  // These keys are optional, so that a language that was written before they existed stays valid.
  Partial<
    Record<
      | WizardLabel
      | MoreStockLabel
      | ServerLabel
      | SavingLabel
      | DiscardLabel
      | 'tabs'
      | 'pageChanged',
      string
    >
  >;

/** Replacements for some built-in strings. A subclass may add keys of its own. */
export type Labels = Partial<Locale> & Record<string, string | undefined>;
