import type { MaskedValues } from '../testing/secrets.js';
import type { Description, Reply } from '../testing/vocabulary.js';

/** The function through which a page reports to Node. */
export const BINDING = '__wxDialogReport';

/** The `Symbol.for` key under which a page keeps its agent. */
export const AGENT = 'wx-dialog.agent';

/** A match as JSON, with each RegExp as its source and flags. */
export type Query = { frame?: boolean; match: Record<string, string | [string, string]> };

/** A file that a save dialog has saved. */
export interface SavedFile {
  /** The name that the file was saved under. */
  fileName: string;
  /** The file's bytes, read as UTF-8. */
  contents: string;
}

/** How far a press has come. A page is `leaving` if the press may be why it goes away. */
export type Stage = 'filling' | 'pressed' | 'leaving' | 'finished';

export type Report =
  | { type: 'enter'; dialog: Description; saving?: SavedFile; isLoaded: boolean }
  | { type: 'loaded'; entry: number; dialog: Description }
  | { type: 'values'; entry: number; masked: MaskedValues }
  | { type: 'stage'; entry: number; stage: Stage }
  | { type: 'exit'; entry: number; id: number; fileName?: string }
  | { type: 'refused'; entry: number; errors: Record<string, string> }
  | { type: 'problem'; entry: number; problem: string; isEndedEarly?: boolean };

/** What a page's replies are still doing. */
export interface Status {
  /** The replies to wait for, each with the problem to report if it never finishes. */
  awaited: { entry?: number; problem: string }[];
  /** The entries of all its replies that run, also those that wait for the test. */
  entries: (number | undefined)[];
}

/** Node's answer to `enter`. There is none while a rule needs the dialog's page. */
export interface Instruction {
  /** The dialog's place in the transcript. */
  entry: number;
  reply?: Reply;
}

/** A file on its way into the page. */
export interface PackedFile {
  packedFile: { path: string; type: string; base64: string };
}
