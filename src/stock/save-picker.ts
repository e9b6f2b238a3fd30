// Saves through the browser's own picker. The picker empties the chosen file before it answers,
// so from then on the file must be written, whatever has become of the dialog.

import { ID_CANCEL, ID_OK, type Extension } from '../core/index.js';
import { messageOf } from '../dom/errors.js';
import { catching } from '../dom/maybe-async.js';
import type { Wildcard } from './wildcard.js';

type ShowPicker = (options: object) => Promise<FileSystemFileHandle>;

/**
 * The name of the file that has been written, or the error that kept it from being written. There
 * is neither if no file was picked.
 */
export interface Saving {
  name?: string;
  error?: Error;
}

interface SaveRequest {
  contents: BlobPart;
  suggestedName: string;
  wildcard: Wildcard;
  /** Called before the dialog ends. */
  onWritten(name: string): void;
}

/** The picker throws for a suffix of any other form. */
const VALID_SUFFIX = /^\.[a-z\d+.]{0,14}[a-z\d+]$/i;

const CAUSES: Record<string, string | undefined> = {
  QuotaExceededError: 'the disk is full',
  NotAllowedError: 'permission to write it was refused',
};

const typesOf = ({ filters }: Wildcard): object[] =>
  filters.flatMap(({ description, extensions }) => {
    const suffixes = extensions.filter((each) => VALID_SUFFIX.test(each));
    // The picker offers "all files" by itself, and would add the extensions of a type that it knows.
    return suffixes.length ? { description, accept: { 'application/x-unknown': suffixes } } : [];
  });

async function write(handle: FileSystemFileHandle, contents: BlobPart): Promise<Saving> {
  const { name } = handle;
  let file: FileSystemWritableFileStream | undefined;
  try {
    file = await handle.createWritable();
    await file.write(contents);
    await file.close();
    return { name };
  } catch (cause) {
    // Frees the file's lock. A stream that has failed may refuse even that.
    await catching(
      () => file?.abort(),
      () => {},
    );
    const why = [CAUSES[(cause as Error)?.name], messageOf(cause)].filter(Boolean).join(': ');
    return { error: new Error(`wx-dialog: "${name}" could not be written; ${why}`, { cause }) };
  }
}

export const savePicker: Extension<(request: SaveRequest) => Promise<Saving>> = {
  name: 'savePicker',
  create:
    (context) =>
    async ({ contents, suggestedName, wildcard, onWritten }) => {
      const { run } = context;
      const show = (window as { showSaveFilePicker?: ShowPicker }).showSaveFilePicker;
      if (!show || !run) return {};
      const end = (id: number): void => {
        if (!run.aborted) context.end(id, 'program');
      };
      const holding = <T>(work: Promise<T>, interruptible: boolean): Promise<T> => {
        if (!run.aborted)
          void context.whileBusy(() => Promise.allSettled([work]).then(() => true), interruptible);
        return work;
      };

      const options = { suggestedName: suggestedName || undefined, types: typesOf(wildcard) };
      let handle: FileSystemFileHandle;
      try {
        handle = await holding(Promise.resolve(show.call(window, options)), true);
      } catch (error) {
        // Any other error means that there was no recent click or key, or that this is a
        // cross-origin frame. The user then types a name.
        if ((error as Error).name === 'AbortError') end(ID_CANCEL);
        return {};
      }
      const saving = await holding(write(handle, contents), false);
      if (saving.name) onWritten(saving.name);
      // A modeless dialog has no caller to reject to.
      if (saving.error && !run.aborted && context.mode === 'modeless')
        context.setError(saving.error.message);
      else end(saving.error ? ID_CANCEL : ID_OK);
      return saving;
    },
};
