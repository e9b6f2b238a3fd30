import type { Description, Reply } from '../testing/vocabulary.js';

/** The function through which a page reports to Node. */
export const BINDING = '__wxDialogReport';

export type Report =
  | { type: 'enter'; dialog: Description; passwordFields: string[] }
  | { type: 'exit'; entry: number; id: number }
  | { type: 'problem'; problem: string };

/** Node's answer to `enter`. */
export interface Instruction {
  /** The dialog's place in the transcript. */
  entry: number;
  reply?: Reply;
}

/** A file on its way into the page. */
export interface PackedFile {
  packedFile: { path: string; type: string; base64: string };
}
