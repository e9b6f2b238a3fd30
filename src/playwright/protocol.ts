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

export type Report =
  | {
      type: 'enter';
      dialog: Description;
      passwordFields: string[];
      saving?: SavedFile;
      isLoaded: boolean;
    }
  | { type: 'loaded'; entry: number; dialog: Description }
  | { type: 'warning'; text: string }
  | { type: 'exit'; entry: number; id: number; fileName?: string }
  | { type: 'refused'; entry: number; errors: Record<string, string> }
  | { type: 'problem'; entry: number; problem: string };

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
